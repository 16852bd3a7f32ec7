package org.swathe.simulator;

/**
 * An analyte's tailing peak in one run: the exponential-Gaussian hybrid of Lan and Jorgenson,
 * exp(−d² / (2σ² + τd)) at a distance d from the apex.
 *
 * @param apexIons ions in a scan at the apex
 */
record Elution(
    Analyte analyte, double apexSeconds, double sigmaSeconds, double tauSeconds, double apexIons) {

  /** Under this many ions a whole precursor gives no peak. */
  private static final double NEGLIGIBLE_IONS = 2;

  double ionsAt(double seconds) {
    double distance = seconds - apexSeconds;
    double spread = 2 * sigmaSeconds * sigmaSeconds + tauSeconds * distance;
    return spread <= 0 ? 0 : apexIons * Math.exp(-distance * distance / spread);
  }

  /** When the peak rises through this share of its height. */
  double startSeconds(double share) {
    return crossing(share, -1);
  }

  /** When it has fallen to this share. */
  double stopSeconds(double share) {
    return crossing(share, 1);
  }

  /** Whether it leaves any trace between two times. */
  boolean reaches(double fromSeconds, double toSeconds) {
    return ionsAt(Math.max(fromSeconds, Math.min(apexSeconds, toSeconds))) > NEGLIGIBLE_IONS;
  }

  private double crossing(double share, int side) {
    double depth = -Math.log(share);
    double shift = depth * tauSeconds / 2;
    double reach = Math.sqrt(shift * shift + 2 * depth * sigmaSeconds * sigmaSeconds);
    return apexSeconds + shift + side * reach;
  }
}
