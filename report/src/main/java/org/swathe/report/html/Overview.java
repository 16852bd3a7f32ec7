package org.swathe.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swathe.experiment.Version;
import org.swathe.experiment.confidence.EntrapmentCount;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.report.export.Design;

/**
 * What the report shows of the whole experiment.
 *
 * @param libraryFree whether all that was found has an assay made from these runs
 * @param conditions how many sets of replicates the design names; 0 without a design
 */
record Overview(
    String version,
    boolean secondPass,
    boolean libraryFree,
    int precursors,
    int proteinGroups,
    List<Judged> runs,
    List<Failure> failures,
    List<Entrapment> entrapment,
    int conditions,
    Agreement precursorAgreement,
    Agreement proteinAgreement,
    Correlations correlations) {

  /** A run with what is odd about it. */
  record Judged(RunFigures figures, List<String> flags) {}

  record Failure(String name, String message) {}

  /** The error measured at one threshold: in all runs together, and its range over the runs. */
  record Entrapment(double claimed, double measured, double lowest, double highest) {}

  /** {@code pointsPerPeak} has each run's median. */
  static Overview of(Experiment experiment, @Nullable Design design, double[] pointsPerPeak) {
    int runCount = experiment.runs().size();
    List<float[]> precursors = new PrecursorMatrix(experiment);
    List<float[]> proteins = experiment.proteins().stream().map(p -> p.amounts().maxLfq()).toList();
    Correlations correlations = Correlations.of(precursors, runCount);
    List<RunFigures> figures = new ArrayList<>();
    Map<String, List<Integer>> replicates = new LinkedHashMap<>();
    for (SearchedRun run : experiment.runs()) {
      figures.add(
          RunFigures.of(
              experiment.summary(run),
              pointsPerPeak[run.column()],
              experiment.normalisationFactor(run),
              correlations.withTypical()[run.column()]));
      String condition = design == null ? "" : design.replicateKey(run.name());
      if (condition != null) {
        replicates.computeIfAbsent(condition, c -> new ArrayList<>()).add(run.column());
      }
    }
    RunChecks checks = new RunChecks(figures);
    return new Overview(
        Version.NUMBER,
        experiment.hasSecondPass(),
        !precursors.isEmpty() && experiment.precursors().stream().allMatch(experiment::hasOwnAssay),
        precursors.size(),
        proteins.size(),
        figures.stream().map(run -> new Judged(run, checks.flags(run))).toList(),
        experiment.failures().stream().map(run -> new Failure(run.name(), run.message())).toList(),
        entrapment(figures),
        design == null ? 0 : replicates.size(),
        Agreement.of(runCount > 1 ? precursors : List.of(), runCount, replicates.values()),
        Agreement.of(runCount > 1 ? proteins : List.of(), runCount, replicates.values()),
        correlations);
  }

  private static List<Entrapment> entrapment(List<RunFigures> runs) {
    List<Entrapment> points = new ArrayList<>();
    for (int level = 0; level < runs.get(0).entrapment().size(); level++) {
      EntrapmentCount pooled = null;
      double lowest = Double.POSITIVE_INFINITY;
      double highest = 0;
      for (RunFigures run : runs) {
        EntrapmentCount count = run.entrapment().get(level);
        if (count.targets() + count.entrapped() > 0) {
          pooled = pooled == null ? count : pooled.plus(count);
          lowest = Math.min(lowest, count.measured());
          highest = Math.max(highest, count.measured());
        }
      }
      if (pooled != null) {
        points.add(new Entrapment(pooled.claimed(), pooled.measured(), lowest, highest));
      }
    }
    return points;
  }
}
