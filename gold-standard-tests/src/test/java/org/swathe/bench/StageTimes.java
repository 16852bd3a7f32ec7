package org.swathe.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.experiment.Search;
import org.swathe.experiment.SearchInputs;
import org.swathe.experiment.SearchSettings;
import org.swathe.experiment.merge.Experiment;
import org.swathe.report.Reports;

/** Prints the wall time of each stage of one search. */
public final class StageTimes implements Progress {
  private String current = "Starting";
  private long since = System.nanoTime();

  /** The arguments are a library, a run, and an empty folder. */
  public static void main(String[] args) {
    Path run = Path.of(args[1]);
    Path out = Path.of(args[2]);
    Workers workers = Workers.allCores();
    StageTimes times = new StageTimes();
    SearchInputs inputs = SearchInputs.of(Path.of(args[0]), List.of(run));
    Experiment experiment = Search.run(inputs, SearchSettings.DEFAULTS, out, workers, times);
    times.stage("Writing the tables and the report", 0);
    Reports.write(experiment, out, 0.01, workers);
    times.stage("", 0);
  }

  @Override
  public synchronized void stage(String name, long steps) {
    long now = System.nanoTime();
    System.out.printf(Locale.ROOT, "%6.2f s  %s%n", (now - since) / 1e9, current);
    current = name;
    since = now;
  }
}
