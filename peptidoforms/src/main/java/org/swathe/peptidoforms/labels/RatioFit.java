package org.swathe.peptidoforms.labels;

import java.util.ArrayList;
import java.util.List;
import org.swathe.engine.WindowReader;

/**
 * A channel's amount over the lead's, from every fragment and precursor isotope that both have. An
 * ion that is too weak to show counts as below the floor, not as zero and not as missing, so a
 * faint channel is neither lifted nor lost. An ion that disagrees with the others loses its say.
 */
final class RatioFit {
  private static final int ROUNDS = 12;

  /** Even the strongest ions differ from the true ratio by about this share. */
  private static final double RELATIVE_SD = 0.06;

  /** In standard deviations: where an ion gets half its weight. */
  private static final double OUTLIER = 2.5;

  /** No round moves the ratio by more than this factor. */
  private static final double MOST_STEP = 2;

  /**
   * One ion in both channels, in the detection floors of the partner's scans.
   *
   * @param lead its height in the lead channel, and {@code leadError} the relative variance of that
   * @param leak what the lead's isotopes add to the partner's trace, over {@code lead}
   */
  record Ion(double lead, double leadError, double leak, float[] trace, float[] profile) {}

  private RatioFit() {}

  /** The window's look-ups must stand at the partner's peak. */
  static double of(
      ChannelPattern lead,
      List<ChannelIon> partner,
      double[] leaks,
      double start,
      WindowReader window) {
    List<Ion> ions = new ArrayList<>();
    for (int i = 0; i < partner.size(); i++) {
      ChannelIon ion = partner.get(i);
      if (Double.isFinite(lead.errors()[i]) && ion.scans(window).covers(ion.mz())) {
        ions.add(
            new Ion(
                lead.intensities()[i] / ion.floor(),
                lead.errors()[i],
                leaks[i],
                ion.trace(window),
                ion.scans(window).profile()));
      }
    }
    return of(ions, start);
  }

  /** Iteratively reweighted least squares from a first guess, which stands if there is no ion. */
  static double of(List<Ion> ions, double start) {
    double ratio = start;
    for (int round = 0; round < ROUNDS; round++) {
      double sum = 0;
      double precision = Double.MIN_NORMAL;
      for (Ion ion : ions) {
        double expected = (ratio + ion.leak()) * ion.lead();
        IonHeight seen = IonHeight.fit(ion.trace(), ion.profile(), expected);
        double variance =
            seen.variance() + expected * expected * (ion.leadError() + RELATIVE_SD * RELATIVE_SD);
        double residual = seen.height() - expected;
        double weight =
            ion.lead() / variance * IonHeight.trust(seen.height(), expected, variance, OUTLIER);
        sum += weight * residual;
        precision += weight * ion.lead();
      }
      ratio = Math.max(ratio / MOST_STEP, Math.min(ratio * MOST_STEP, ratio + sum / precision));
    }
    return ratio;
  }
}
