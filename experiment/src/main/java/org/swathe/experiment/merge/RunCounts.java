package org.swathe.experiment.merge;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.confidence.EntrapmentCount;

/** Counts what one run found. */
final class RunCounts {
  private static final double LOOSE_Q = 0.05;
  private static final double[] ENTRAPMENT_THRESHOLDS = {0.001, 0.005, 0.01, 0.02, 0.05};

  private RunCounts() {}

  /** The ratios are those of the whole library, and 0 if it has no entrapment. */
  static RunSummary summary(
      SearchedRun run,
      RunResult result,
      Contenders library,
      Confidence confidence,
      double entrapmentRatio,
      double nearMissRatio) {
    Confidence.Scope scope = confidence.within(result);
    int withPeak = 0;
    int loose = 0;
    int precursors = 0;
    BitSet peptides = new BitSet();
    BitSet groups = new BitSet();
    for (Identification found : result.identifications()) {
      int assay = found.assay();
      if (library.isDecoy(assay) || library.entrapment().get(assay)) {
        continue;
      }
      withPeak++;
      loose += found.qValue() <= LOOSE_Q ? 1 : 0;
      if (found.qValue() <= CONFIDENT_Q) {
        QLevels q = scope.levels(assay, found.qValue());
        precursors++;
        if (q.peptide() <= CONFIDENT_Q) {
          peptides.set(confidence.peptideOf(assay));
        }
        if (q.group() <= CONFIDENT_Q) {
          groups.set(confidence.proteins().groupOf(assay));
        }
      }
    }
    return new RunSummary(
        run,
        result.calibration(),
        result.classifier(),
        result.notes(),
        result.searchedTargets(),
        result.uncoveredTargets(),
        withPeak,
        loose,
        entrapmentRatio > 0
            ? entrapment(result, library, scope, entrapmentRatio, nearMissRatio)
            : List.of(),
        precursors,
        peptides.cardinality(),
        groups.cardinality());
  }

  /** By the q-values that are reported, which a built library's errors may have raised. */
  private static List<EntrapmentCount> entrapment(
      RunResult result,
      Contenders library,
      Confidence.Scope scope,
      double ratio,
      double nearMissRatio) {
    List<EntrapmentCount> counts = new ArrayList<>();
    for (double threshold : ENTRAPMENT_THRESHOLDS) {
      int passed = 0;
      int entrapped = 0;
      int nearMisses = 0;
      for (Identification found : result.identifications()) {
        if (found.qValue() <= threshold
            && !library.isDecoy(found.assay())
            && scope.levels(found.assay(), found.qValue()).precursor() <= threshold) {
          passed++;
          entrapped += library.entrapment().get(found.assay()) ? 1 : 0;
          nearMisses += library.isNearMiss(found.assay()) ? 1 : 0;
        }
      }
      counts.add(
          new EntrapmentCount(
              threshold,
              passed - entrapped,
              entrapped - nearMisses,
              ratio,
              nearMisses,
              nearMissRatio));
    }
    return counts;
  }
}
