package org.swathe.experiment.mbr;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.RtAlignment;

/**
 * Brings the runs onto one RT scale. Each run's own calibration rests on library RTs, which are
 * noisy; the precursors' mean times over all runs are not, so an alignment to those shows what the
 * calibration left over.
 */
final class CommonRtScale {
  /** Fewer shared precursors than this add more noise than they remove. */
  private static final int MIN_SHARED = 30;

  private final double[] sums;
  private final int[] counts;
  private final ToDoubleFunction<Peak> time;

  /** If some run has no RT model, the common scale is seconds instead of the library's. */
  CommonRtScale(int assays, boolean onLibraryScale) {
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
    if (shared.size() < MIN_SHARED) {
      return time;
    }
    double[] own = shared.stream().map(Identification::peak).mapToDouble(time).toArray();
    double[] means =
        shared.stream().mapToDouble(one -> sums[one.assay()] / counts[one.assay()]).toArray();
    Curve toMeans = RtAlignment.segmented(own, means).forward();
    return peak -> toMeans.at(time.applyAsDouble(peak));
  }
}
