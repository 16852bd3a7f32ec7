package org.swathe.experiment.quant;

/**
 * Learns over the whole experiment what share of its precursor each fragment is and how far to
 * trust it, so that every run is quantified against the same pattern. Show it every confident peak
 * first, then ask for quantities. Where a peak comes without qualities, all are taken as good.
 */
public final class FragmentChoice {
  /** A fragment that follows the peak this much worse than the best one has interference. */
  private static final double QUALITY_MARGIN = 0.2;

  /** Keeps a weighted mean defined when no fragment follows the peak at all. */
  private static final double LEAST_QUALITY = 1e-3;

  private final FragmentSums[] tallies;

  /** Sums over the runs, by fragment. */
  private static final class FragmentSums {
    final int[] timesSeen;
    final double[] qualities;
    final double[] weightedAreas;
    final double[] weightedLogShares;
    final double[] weights;
    int runs;

    FragmentSums(int fragments) {
      timesSeen = new int[fragments];
      qualities = new double[fragments];
      weightedAreas = new double[fragments];
      weightedLogShares = new double[fragments];
      weights = new double[fragments];
    }
  }

  public FragmentChoice(int precursors) {
    tallies = new FragmentSums[precursors];
  }

  /** Counts one run's peak. */
  public void add(int precursor, float[] areas, float[] qualities) {
    if (tallies[precursor] == null) {
      tallies[precursor] = new FragmentSums(areas.length);
    }
    FragmentSums tally = tallies[precursor];
    tally.runs++;
    double total = sum(areas);
    // Interference in one fragment distorts every share of the total, so the whole peak counts
    // less.
    double purity = 0;
    for (int f = 0; f < areas.length; f++) {
      purity += areas[f] > 0 ? quality(qualities, f) * areas[f] / total : 0;
    }
    for (int f = 0; f < Math.min(areas.length, tally.weights.length); f++) {
      if (areas[f] > 0) {
        double quality = quality(qualities, f);
        tally.timesSeen[f] += quality > LEAST_QUALITY ? 1 : 0;
        tally.qualities[f] += quality;
        tally.weightedAreas[f] += quality * areas[f];
        double weight = quality * quality * purity * purity;
        tally.weightedLogShares[f] += weight * Math.log(areas[f] / total);
        tally.weights[f] += weight;
      }
    }
  }

  /**
   * The summed area of all the fragments, estimated from each as its area over its typical share.
   * The estimates' geometric mean weighs a fragment by the root of its share, between counting
   * noise and a constant relative error, and by its squared quality in this run and on average. For
   * a precursor of one run that is the plain sum. NaN if there is no signal.
   */
  public double quantity(int precursor, float[] areas, float[] qualities) {
    FragmentSums tally = tallies[precursor];
    if (tally == null || tally.runs == 1) {
      return sum(areas);
    }
    double logSum = 0;
    double weightSum = 0;
    for (int f = 0; f < Math.min(areas.length, tally.weights.length); f++) {
      if (areas[f] > 0 && tally.weights[f] > 0) {
        double logShare = tally.weightedLogShares[f] / tally.weights[f];
        double trust = quality(qualities, f) * tally.qualities[f] / tally.runs;
        double weight = Math.exp(logShare / 2) * trust * trust;
        logSum += weight * (Math.log(areas[f]) - logShare);
        weightSum += weight;
      }
    }
    return Math.exp(logSum / weightSum);
  }

  /** The sum of the fragments that DIA-Umpire's Top6fra rule chooses; NaN if there is no signal. */
  public double topSix(int precursor, float[] areas) {
    FragmentSums tally = tallies[precursor];
    double sum = 0;
    if (tally != null) {
      for (int f : TopSix.choose(tally.timesSeen, tally.weightedAreas, tally.runs)) {
        sum += f < areas.length && areas[f] > 0 ? areas[f] : 0;
      }
    }
    return sum > 0 ? sum : Double.NaN;
  }

  /** Whether any run gave the fragment an area. */
  public boolean wasMeasured(int precursor, int fragment) {
    FragmentSums tally = tallies[precursor];
    return tally != null && fragment < tally.weights.length && tally.weights[fragment] > 0;
  }

  /** Whether a fragment follows the peak well over the runs, for programs that weigh all alike. */
  public boolean isWellBehaved(int precursor, int fragment) {
    FragmentSums tally = tallies[precursor];
    if (tally == null || fragment >= tally.qualities.length) {
      return false;
    }
    double best = 0;
    for (double quality : tally.qualities) {
      best = Math.max(best, quality);
    }
    return tally.qualities[fragment] >= best - QUALITY_MARGIN * tally.runs;
  }

  private static double quality(float[] qualities, int fragment) {
    boolean known = fragment < qualities.length && !Float.isNaN(qualities[fragment]);
    return known ? Math.max(qualities[fragment], LEAST_QUALITY) : 1;
  }

  /** NaN if there is no signal. */
  public static double sum(float[] areas) {
    double sum = 0;
    for (float area : areas) {
      sum += area > 0 ? area : 0;
    }
    return sum > 0 ? sum : Double.NaN;
  }
}
