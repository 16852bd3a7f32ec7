package org.swathe.experiment.merge;

import java.util.List;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.quant.Fraction;
import org.swathe.experiment.quant.Normalisation;

/**
 * The settings that bear only on the merge, and so on no stored result.
 *
 * @param proteinQ the q-value up to which a protein group is listed, and has an amount in a run
 * @param fractions the runs that are fractions of a sample
 */
public record MergeSettings(
    Normalisation normalisation, double proteinQ, List<Fraction> fractions) {
  public static final MergeSettings DEFAULTS =
      new MergeSettings(Normalisation.RT, Evidence.CONFIDENT_Q, List.of());

  public MergeSettings {
    fractions = List.copyOf(fractions);
  }

  /** The same, but without normalisation unless {@code normalise}. */
  public MergeSettings normalisingIf(boolean normalise) {
    return normalise ? this : new MergeSettings(Normalisation.NONE, proteinQ, fractions);
  }
}
