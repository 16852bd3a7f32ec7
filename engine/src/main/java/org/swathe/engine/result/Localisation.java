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
 */
public record Localisation(
    float confidence, List<SiteProbability> sites, List<DecidingIon> ions, DecoySites decoys) {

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
   * The outcome when residues that cannot be modified compete as well.
   *
   * @param confidence that of the winner; NaN if there was no such competition
   * @param falseRows 0 if a real site won; otherwise how many wrong rows the decoy stands for
   */
  public record DecoySites(float confidence, float falseRows) {
    public static final DecoySites NONE = new DecoySites(Float.NaN, 0);
  }

  /** The same, shown by other ions. */
  public Localisation withIons(List<DecidingIon> others) {
    return new Localisation(confidence, sites, others, decoys);
  }
}
