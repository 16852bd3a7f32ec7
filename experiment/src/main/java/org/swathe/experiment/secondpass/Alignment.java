package org.swathe.experiment.secondpass;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.Lowess;

/**
 * Brings the runs onto one time scale. Each run's own calibration rests on library times, which are
 * noisy; the precursors' mean times over all runs are not, so a LOWESS curve against those shows
 * what the calibration left over.
 */
final class Alignment {
  /** A tenth of the gradient follows a column's wobble and still averages many peptides. */
  private static final double SPAN = 0.1;

  /** Fewer points than this in a local fit add more noise than they remove. */
  private static final int MIN_NEIGHBOURS = 30;

  private final double[] sums;
  private final int[] counts;
  private final ToDoubleFunction<Peak> time;

  /** If some run has no time model, the common scale is seconds instead of the library's. */
  Alignment(int assays, boolean onLibraryScale) {
    sums = new double[assays];
    counts = new int[assays];
    time = onLibraryScale ? Peak::observedIrt : Peak::apexSeconds;
  }

  void add(RunResult run) {
    for (Identification found : run.identifications()) {
      if (found.qValue() <= Evidence.CONFIDENT_Q) {
        sums[found.assay()] += time.applyAsDouble(found.peak());
        counts[found.assay()]++;
      }
    }
  }

  /** From a peak of this run to the common scale, once all runs have been added. */
  ToDoubleFunction<Peak> of(RunResult run) {
    List<Identification> shared =
        run.identifications().stream()
            .filter(found -> found.qValue() <= Evidence.CONFIDENT_Q && counts[found.assay()] > 1)
            .toList();
    if (shared.size() < MIN_NEIGHBOURS) {
      return time;
    }
    double[] times = new double[shared.size()];
    double[] shifts = new double[shared.size()];
    for (int i = 0; i < times.length; i++) {
      int assay = shared.get(i).assay();
      times[i] = time.applyAsDouble(shared.get(i).peak());
      shifts[i] = sums[assay] / counts[assay] - times[i];
    }
    Curve shift = Lowess.of(times, shifts, Math.max(SPAN, (double) MIN_NEIGHBOURS / times.length));
    return peak -> time.applyAsDouble(peak) + shift.at(time.applyAsDouble(peak));
  }
}
