package org.swathe.engine.chromatogram;

import java.util.Arrays;
import java.util.List;
import org.swathe.base.Workers;
import org.swathe.rtnorm.Quantiles;

/**
 * Makes a null from targets where no decoys were measured. Once a true peak is cut out, what is
 * left of its traces is noise and interference. Only the clearer half of the targets serve, because
 * from an absent one the cut would take the very interference that is to be counted.
 */
final class Backgrounds {
  /** How far a peak and its tail reach, in widths at half height. */
  private static final double CUT_WIDTHS = 2.5;

  /** A shorter rest, in the run's peak widths, could hold neither a peak nor a baseline. */
  private static final double MIN_REST_WIDTHS = 4;

  private Backgrounds() {}

  /** For each target; {@link TransitionGroup#NONE} for those that do not serve. */
  static List<TransitionGroup> of(List<TransitionGroup> targets, Workers workers) {
    double width = PeakWidth.of(targets);
    TransitionGroup[] rests = new TransitionGroup[targets.size()];
    double[] evidence = new double[rests.length];
    Arrays.fill(rests, TransitionGroup.NONE);
    workers.forEachInBatches(
        rests.length,
        i -> {
          List<PeakGroup> peaks = PeakGroupPicker.pick(targets.get(i), width);
          if (!peaks.isEmpty()) {
            PeakGroup best = peaks.get(0);
            double reach = CUT_WIDTHS * best.widthSeconds();
            evidence[i] = best.get(TraceScore.EVIDENCE);
            if (targets.get(i).lengthSeconds() - 2 * reach >= MIN_REST_WIDTHS * width) {
              rests[i] =
                  targets.get(i).without(best.apexSeconds() - reach, best.apexSeconds() + reach);
            }
          }
        });
    double median = Quantiles.median(evidence);
    Arrays.setAll(rests, i -> evidence[i] >= median ? rests[i] : TransitionGroup.NONE);
    return List.of(rests);
  }
}
