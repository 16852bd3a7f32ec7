package org.swathe.umpire.signal;

import org.swathe.umpire.PseudoSpectrum.Tier;

/**
 * An ion that fragments may be grouped with.
 *
 * @param halfWidthMz how far the real monoisotopic m/z may lie from {@code mz}
 * @param charge 0 if unknown
 * @param isotopeCorrelation of the first two isotopes' curves; 0 if there are not two
 * @param isotopeFit the probability of the isotope pattern; 0 for a lone peak, NaN if there is no
 *     peak
 */
public record PrecursorFeature(
    double mz,
    double halfWidthMz,
    int charge,
    Tier tier,
    IonElution elution,
    float isotopeCorrelation,
    float isotopeFit) {

  public double apexSeconds() {
    return elution.apexSeconds();
  }

  /** Whether it was seen in the survey scans. */
  public boolean inSurvey() {
    return tier != Tier.Q3 && !isUnseen();
  }

  /** Whether only its fragments were seen, so that its m/z is the isolation window's. */
  public boolean isUnseen() {
    return Float.isNaN(isotopeFit);
  }
}
