package org.swathe.experiment.merge;

import java.util.List;
import org.swathe.base.BadInputException;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.quant.Fraction;
import org.swathe.experiment.quant.Normalisation;
import org.swathe.peptidoforms.labels.Labelling;

/**
 * The settings that bear only on the merge, and so on no stored result.
 *
 * @param proteinQ the q-value up to which a protein group is listed, and has an amount in a run
 * @param fractions the runs that are fractions of a sample
 * @param siteConfidence the probability from which a modified site has an amount in a run
 * @param labels those that the runs were searched with
 */
public record MergeSettings(
    Normalisation normalisation,
    double proteinQ,
    List<Fraction> fractions,
    double siteConfidence,
    Labelling labels) {
  public static final MergeSettings DEFAULTS =
      new MergeSettings(Normalisation.RT, Evidence.CONFIDENT_Q, List.of(), 0.75, Labelling.NONE);

  public MergeSettings {
    fractions = List.copyOf(fractions);
    if (!(siteConfidence >= 0 && siteConfidence <= 1)) {
      throw new BadInputException(
          "--site-confidence is a probability from 0 to 1, not " + siteConfidence + ".");
    }
  }

  /** The same, but without normalisation unless {@code normalise}. */
  public MergeSettings normalisingIf(boolean normalise) {
    return normalise
        ? this
        : new MergeSettings(Normalisation.NONE, proteinQ, fractions, siteConfidence, labels);
  }

  public MergeSettings withLabels(Labelling channels) {
    return new MergeSettings(normalisation, proteinQ, fractions, siteConfidence, channels);
  }
}
