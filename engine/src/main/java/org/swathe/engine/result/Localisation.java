package org.swathe.engine.result;

import java.util.List;
import org.swathe.chem.Peptide.Site;
import org.swathe.traml.Fragment;

/**
 * Where a peak's variable modifications are, given that its peptide is right.
 *
 * @param confidence the probability that the row's whole placement is right
 * @param sites every residue that could carry one, in order of position
 * @param ions those that most set the placement apart from the next likeliest
 * @param decoys those that would have won this peak
 */
public record Localisation(
    float confidence, List<SiteProbability> sites, List<DecidingIon> ions, List<DecoySite> decoys) {

  /** The probability that one residue carries one modification. */
  public record SiteProbability(Site site, float probability) {}

  /**
   * A site-determining ion.
   *
   * @param evidence the log odds that it is there
   * @param trace on the time axis of the row's {@link Chromatogram}
   */
  public record DecidingIon(Fragment ion, float evidence, float[] trace) {}

  /**
   * A site on a residue that cannot be modified, which stood in for a wrong real one.
   *
   * @param confidence what it would have been reported with
   * @param falseRows how many wrong rows it stands for
   */
  public record DecoySite(float confidence, float falseRows) {}

  /** The same, shown by other ions. */
  public Localisation withIons(List<DecidingIon> others) {
    return new Localisation(confidence, sites, others, decoys);
  }
}
