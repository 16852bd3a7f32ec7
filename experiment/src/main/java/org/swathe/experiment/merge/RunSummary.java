package org.swathe.experiment.merge;

import java.util.List;
import org.swathe.engine.result.RunCalibration;
import org.swathe.experiment.confidence.EntrapmentCount;

/**
 * How one run went. The last three counts are at a q-value of 1% within the run.
 *
 * @param withPeak targets that have any candidate peak
 * @param atFivePercent precursors at a q-value of 5%
 * @param entrapment counts at rising thresholds; none if the library has no entrapment
 */
public record RunSummary(
    SearchedRun run,
    RunCalibration calibration,
    String classifier,
    List<String> notes,
    int searchedTargets,
    int uncoveredTargets,
    int withPeak,
    int atFivePercent,
    List<EntrapmentCount> entrapment,
    int precursors,
    int peptides,
    int proteinGroups) {}
