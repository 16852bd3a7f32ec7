package org.swathe.report.export;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.result.RunResult;
import org.swathe.engine.result.RunResult.ScoreWeight;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.SearchedRun;

/**
 * The first pass's subscores as columns that all runs share. Another classifier must not be given
 * the second pass, whose library was fitted to the runs and whose errors its decoys alone miss.
 */
final class Subscores {
  private final Experiment experiment;
  private final List<String> names;

  Subscores(Experiment experiment) {
    this.experiment = experiment;
    Set<String> all = new LinkedHashSet<>();
    experiment.runs().forEach(run -> all.addAll(namesIn(result(run))));
    names = List.copyOf(all);
  }

  /** In lower case, of letters, digits and underscores, without PyProphet's prefix. */
  List<String> names() {
    return names;
  }

  RunResult result(SearchedRun run) {
    return experiment.firstPass().results().result(run.name());
  }

  /** For each of {@link #names}, its place in this run's subscores; -1 if it has none. */
  int[] placesIn(RunResult result) {
    return names.stream().mapToInt(namesIn(result)::indexOf).toArray();
  }

  /** PyProphet drops a row with a missing score, so one that was not measured is 0. */
  static double value(Identification found, int place) {
    float[] values = found.subscores();
    return values != null && place >= 0 && Float.isFinite(values[place]) ? values[place] : 0;
  }

  /** The summed corrected area of the fragments with signal; 0 if the peak was not quantified. */
  static double intensity(Identification found) {
    Quantities areas = found.quantities();
    double sum = 0;
    for (float area : areas == null ? new float[0] : areas.measured()) {
      sum += area > 0 ? area : 0;
    }
    return sum;
  }

  private static List<String> namesIn(RunResult result) {
    List<String> names = new ArrayList<>();
    for (ScoreWeight score : result.scoreWeights()) {
      names.add(score.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_"));
    }
    return names;
  }
}
