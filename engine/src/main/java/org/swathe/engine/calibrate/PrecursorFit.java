package org.swathe.engine.calibrate;

import java.util.List;
import org.swathe.base.Sorted;
import org.swathe.engine.model.PrecursorModel;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.Subscore;
import org.swathe.rtnorm.Quantiles;

/** Measures the {@link PrecursorModel} on the anchors. */
final class PrecursorFit {
  private static final int MIN_ANCHORS = 10;

  /** Transmission is measured between these distances from the window's edge, and beyond them. */
  private static final double[] ROOM_STEPS = {-0.25, 0, 0.25, 0.5, 1};

  private static final int MIN_PER_STEP = 5;

  private PrecursorFit() {}

  static PrecursorModel of(List<Candidate> anchors) {
    if (anchors.size() < MIN_ANCHORS) {
      return PrecursorModel.UNMEASURED;
    }
    double[] ratios =
        anchors.stream()
            .mapToDouble(
                a ->
                    Math.expm1(a.get(Subscore.MS1_HEIGHT))
                        / Math.exp(a.get(Subscore.INTENSITY_HEIGHT)))
            .toArray();
    double[] shares = new double[ROOM_STEPS.length + 1];
    for (int step = 0; step < shares.length; step++) {
      shares[step] = transmission(anchors, step);
    }
    return new PrecursorModel((float) Quantiles.median(ratios), room -> shares[stepOf(room)]);
  }

  private static double transmission(List<Candidate> anchors, int step) {
    double[] seen =
        anchors.stream()
            .filter(a -> stepOf(a.get(Subscore.ISOTOPE_ROOM)) == step)
            .mapToDouble(Candidate::isotopeShare)
            .filter(Double::isFinite)
            .toArray();
    return seen.length < MIN_PER_STEP
        ? PrecursorModel.UNMEASURED
            .isotopeTransmission()
            .at(ROOM_STEPS[Math.min(step, ROOM_STEPS.length - 1)])
        : Quantiles.median(seen);
  }

  private static int stepOf(double room) {
    return Sorted.countBelow(ROOM_STEPS, room);
  }
}
