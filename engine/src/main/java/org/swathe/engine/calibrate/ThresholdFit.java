package org.swathe.engine.calibrate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.swathe.engine.model.QuickScores;
import org.swathe.engine.model.Thresholds;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.Subscore;
import org.swathe.rtnorm.Quantiles;
import org.swathe.traml.Assay;

/** Measures a run's {@link Thresholds} on a sample of its targets and decoys. */
final class ThresholdFit {
  /** Over the whole run, only a peak with this much can become an anchor. */
  static final Thresholds FOR_ANCHORS =
      new Thresholds(QuickScores.upTo(4), Anchors.MIN_MAIN_SCORE, Anchors.MIN_MAIN_SCORE);

  /** Fewer peaks than these do not show where chance ends. */
  private static final int MIN_HOPEFUL = 150;

  private static final int MIN_DECOYS = 100;

  private static final double BEYOND_CHANCE = 0.995;

  /** Of the hopeful peaks, at each quick score, if nearly all of the library is absent. */
  private static final double STOPPED_SHARE = 0.01;

  /** With less absent, as in match between runs, even the faintest peaks are mostly right. */
  private static final double LEAST_ABSENT = 0.3;

  private ThresholdFit() {}

  /**
   * Unless the sample was searched under a calibration, it shows too few of the faint peaks. The
   * first {@code unlimited} candidates show what chance gives.
   */
  static Thresholds of(
      List<Candidate> candidates,
      int unlimited,
      List<Assay> assays,
      double decoysPerTarget,
      boolean calibrated) {
    List<Candidate> hopeful = Anchors.hopeful(candidates, assays, decoysPerTarget);
    List<Candidate> likely = Anchors.likely(candidates, assays, decoysPerTarget);
    double[] chance =
        candidates.subList(0, unlimited).stream()
            .filter(c -> assays.get(c.assay()).decoy())
            .mapToDouble(c -> c.ions().evidence())
            .toArray();
    if (!calibrated
        || hopeful.size() < MIN_HOPEFUL
        || likely.isEmpty()
        || chance.length < MIN_DECOYS) {
      return new Thresholds(
          QuickScores.upTo(QuickScores.LEAST_PRESCORE),
          FOR_ANCHORS.likely(),
          FOR_ANCHORS.beyondChance());
    }
    double absent =
        1 - Math.min(1, likely.size() / (double) assays.stream().filter(a -> !a.decoy()).count());
    return new Thresholds(
        absent < LEAST_ABSENT
            ? QuickScores.upTo(QuickScores.LEAST_PRESCORE)
            : least(hopeful, STOPPED_SHARE * absent),
        likely.get(likely.size() - 1).get(Subscore.START),
        (float) Quantiles.of(chance, BEYOND_CHANCE));
  }

  /**
   * The more of a library is absent, the better a peak must be to pass, and the more peaks can be
   * spared full scoring. The bar is set below nearly all peaks that stand a chance.
   */
  static QuickScores least(List<Candidate> hopeful, double stopped) {
    return new QuickScores(
        lowest(hopeful, stopped, QuickScores::presence),
        lowest(hopeful, stopped, QuickScores::traces),
        Math.max(QuickScores.LEAST_PRESCORE, lowest(hopeful, stopped, QuickScores::prescore)));
  }

  private static float lowest(
      List<Candidate> peaks, double stopped, ToDoubleFunction<QuickScores> score) {
    double[] values = peaks.stream().map(Candidate::quickScores).mapToDouble(score).toArray();
    return (float) Quantiles.of(values, stopped);
  }
}
