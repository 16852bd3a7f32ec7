package org.swathe.report.html;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.experiment.Version;
import org.swathe.experiment.confidence.EntrapmentCount;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.sites.LocalisationErrors;
import org.swathe.report.export.Design;
import org.swathe.spectra.AcquisitionTime;

/**
 * What the report shows of the whole experiment.
 *
 * @param libraryFree whether all that was found has an assay made from these runs
 * @param conditions none without a design
 * @param order the runs in the order of acquisition; empty unless their files tell it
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
    List<LocalisationErrors.Rate> siteErrors,
    List<Condition> conditions,
    List<Integer> order,
    Agreement precursorAgreement,
    Agreement proteinAgreement,
    Correlations correlations,
    PrincipalComponents components,
    Changes changes) {

  /** A run with what is odd about it, and when it began if that is known. */
  record Judged(RunFigures figures, List<String> flags, String acquired) {}

  record Failure(String name, String message) {}

  /** The error measured at one threshold: in all runs together, and its range over the runs. */
  record Entrapment(double claimed, double measured, double lowest, double highest) {}

  /** {@code pointsPerPeak} has each run's median. */
  static Overview of(
      Experiment experiment,
      @Nullable Design design,
      double[] pointsPerPeak,
      RunDrift drift,
      Changes changes) {
    int runCount = experiment.runs().size();
    List<float[]> precursors = new PrecursorMatrix(experiment);
    List<float[]> proteins = experiment.proteins().stream().map(p -> p.amounts().maxLfq()).toList();
    Correlations correlations = Correlations.of(precursors, runCount);
    double[] signals = drift.signals();
    double[] rtShifts = drift.rtShiftsSeconds();
    List<RunFigures> figures = new ArrayList<>();
    Map<String, List<Integer>> replicates = new LinkedHashMap<>();
    for (SearchedRun run : experiment.runs()) {
      figures.add(
          RunFigures.of(
              experiment.summary(run),
              pointsPerPeak[run.column()],
              experiment.normalisationFactor(run),
              correlations.withTypical()[run.column()],
              signals[run.column()],
              rtShifts[run.column()]));
      String condition = design == null ? "" : design.replicateKey(run.name());
      if (condition != null) {
        replicates.computeIfAbsent(condition, c -> new ArrayList<>()).add(run.column());
      }
    }
    RunChecks checks = new RunChecks(figures);
    List<String> times =
        experiment.runs().stream()
            .map(run -> AcquisitionTime.of(run.file()).map(LocalDateTime::toString).orElse(""))
            .toList();
    List<String> names = figures.stream().map(RunFigures::name).toList();
    return new Overview(
        Version.NUMBER,
        experiment.hasSecondPass(),
        !precursors.isEmpty() && experiment.precursors().stream().allMatch(experiment::hasOwnAssay),
        precursors.size(),
        proteins.size(),
        IntStream.range(0, runCount)
            .mapToObj(
                run -> new Judged(figures.get(run), checks.flags(figures.get(run)), times.get(run)))
            .toList(),
        experiment.failures().stream().map(run -> new Failure(run.name(), run.message())).toList(),
        entrapment(figures),
        experiment.sites().errors(),
        Condition.of(design == null ? List.of() : design.layout(names), precursors, proteins),
        order(times),
        Agreement.of(runCount > 1 ? precursors : List.of(), runCount, replicates.values()),
        Agreement.of(runCount > 1 ? proteins : List.of(), runCount, replicates.values()),
        correlations,
        PrincipalComponents.of(proteins, runCount),
        changes);
  }

  private static List<Integer> order(List<String> times) {
    return times.contains("") || times.stream().distinct().count() < 2
        ? List.of()
        : IntStream.range(0, times.size())
            .boxed()
            .sorted(Comparator.comparing(times::get))
            .toList();
  }

  /** Each run's notes and flags, under its name. */
  List<String> warnings() {
    return runs.stream()
        .flatMap(
            run ->
                Stream.concat(run.figures().notes().stream(), run.flags().stream())
                    .map(text -> run.figures().name() + ": " + text))
        .toList();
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
