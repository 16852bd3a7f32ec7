package org.swathe.peptidoforms.labels;

import java.util.List;

/**
 * How well a channel's ions repeat the lead channel's pattern, at the ratio that suits them best.
 *
 * @param values in the order of {@link #NAMES}
 */
record PartnerScores(float[] values, double ratio) {
  /** The first starts the learning. */
  static final List<String> NAMES =
      List.of(
          "evidence",
          "fragments",
          "fragments_but_one",
          "isotopes",
          "isotopes_but_one",
          "absent",
          "doubted",
          "second_isotopes",
          "run_model",
          "ratio",
          "height",
          "lead");

  private static final double LOWEST_RATIO = 1 / 128.0;
  private static final double HIGHEST_RATIO = 32;
  private static final double RATIO_STEP = Math.sqrt(2);

  /** An ion that is expected lower than this, over the floor, says nothing. */
  private static final double LEAST_HEIGHT = 0.04;

  /** An ion must be this many times what the lead's isotopes put there. */
  private static final double ABOVE_LEAK = 3;

  static PartnerScores of(ChannelPattern lead, List<ChannelIon> ions, double[] leaks) {
    double best = 1;
    double most = Double.NEGATIVE_INFINITY;
    for (double ratio = LOWEST_RATIO; ratio <= HIGHEST_RATIO; ratio *= RATIO_STEP) {
      double sum = 0;
      for (int i = 0; i < ions.size(); i++) {
        sum += evidence(ions.get(i), lead.intensities()[i], ratio, leaks[i]);
      }
      best = sum > most ? ratio : best;
      most = Math.max(most, sum);
    }
    return new PartnerScores(values(lead, ions, leaks, best), best);
  }

  private static double evidence(ChannelIon ion, double inLead, double ratio, double leak) {
    if (ratio * inLead < LEAST_HEIGHT * ion.floor()) {
      return 0;
    }
    double evidence = ion.evidence((ratio + leak) * inLead);
    return ion.seen().height() * ion.floor() < ABOVE_LEAK * leak * inLead
        ? Math.min(0, evidence)
        : evidence;
  }

  private static float[] values(
      ChannelPattern lead, List<ChannelIon> ions, double[] leaks, double ratio) {
    double[] sums = new double[2];
    double[] tops = new double[2];
    double absent = 0;
    double doubted = 0;
    double secondIsotopes = 0;
    double byRun = 0;
    double height = 0;
    for (int i = 0; i < ions.size(); i++) {
      ChannelIon ion = ions.get(i);
      double evidence = evidence(ion, lead.intensities()[i], ratio, leaks[i]);
      int kind = ion.isFragment() ? 0 : 1;
      sums[kind] += evidence;
      tops[kind] = Math.max(tops[kind], evidence);
      absent += Math.min(0, evidence);
      if (evidence > 0 && (ion.isFragment() || i == 0 || ions.get(i - 1).isFragment())) {
        doubted += evidence * ion.seen().doubt();
      }
      if (ion.isFragment()) {
        secondIsotopes += evidence > 0 ? ion.seen().isotopeEvidence() : 0;
        byRun +=
            evidence == 0
                ? 0
                : ion.seen()
                    .evidence(
                        (float) (ratio * lead.intensities()[i] / ion.floor()), ion.residues());
        height = Math.max(height, lead.intensities()[i] / ion.floor());
      }
    }
    return new float[] {
      root(sums[0] + sums[1]),
      root(sums[0]),
      root(sums[0] - tops[0]),
      root(sums[1]),
      root(sums[1] - tops[1]),
      root(absent),
      root(doubted),
      root(secondIsotopes),
      root(byRun),
      (float) Math.log(ratio),
      (float) Math.log1p(ratio * height),
      (float) Math.log1p(height)
    };
  }

  /** Keeps the strongest peaks from setting a linear classifier's weights. */
  private static float root(double value) {
    return (float) (Math.signum(value) * (Math.sqrt(1 + Math.abs(value)) - 1));
  }
}
