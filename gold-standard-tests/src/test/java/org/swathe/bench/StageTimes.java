package org.swathe.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.swathe.base.Progress;
import org.swathe.base.TaskTimes;
import org.swathe.base.Workers;
import org.swathe.experiment.Search;
import org.swathe.experiment.SearchInputs;
import org.swathe.experiment.SearchSettings;
import org.swathe.experiment.merge.Experiment;
import org.swathe.report.Reports;

/** Prints the times of each stage of one search, as measured or as projected for many threads. */
public final class StageTimes implements Progress {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int PROJECTED_THREADS = 64;

  private final List<LongSupplier> clocks;
  private final long[] since;
  private final long[] total;
  private String current = "Starting";

  private StageTimes(String header, LongSupplier... clocks) {
    this.clocks = List.of(clocks);
    since = this.clocks.stream().mapToLong(LongSupplier::getAsLong).toArray();
    total = new long[clocks.length];
    System.out.println(header);
  }

  /** The arguments are a library, a run, an empty folder, and a thread count or "projection". */
  public static void main(String[] args) {
    if (args[3].equals("projection")) {
      TaskTimes.record(THREADS::getCurrentThreadCpuTime, times -> project(times, args));
      return;
    }
    StageTimes times =
        new StageTimes(
            "    wall  Swathe compile collect",
            System::nanoTime,
            () -> ThreadTimes.process() - ThreadTimes.compiling() - ThreadTimes.collecting(),
            ThreadTimes::compiling,
            ThreadTimes::collecting);
    times.search(args, new Workers(Integer.parseInt(args[3])), times);
  }

  private static void project(TaskTimes tasks, String[] args) {
    StageTimes times = new StageTimes("    work longest path", tasks::work, tasks::longestPath);
    Progress outsideLoops =
        new Progress() {
          @Override
          public void stage(String name, long steps) {
            if (!tasks.isInLoop()) {
              times.stage(name, steps);
            }
          }
        };
    times.search(args, new Workers(PROJECTED_THREADS), outsideLoops);
    double work = tasks.work();
    double path = tasks.longestPath();
    System.out.printf(
        Locale.ROOT,
        "Serial share %.1f%%, longest path %.1f%%.%n",
        100 * tasks.serial() / work,
        100 * path / work);
    for (int threads = 2; threads <= PROJECTED_THREADS; threads *= 2) {
      // Brent's bound on the time that a greedy schedule takes.
      System.out.printf(
          Locale.ROOT,
          "Projected for %d threads: %.1f times as fast.%n",
          threads,
          work / (path + (work - path) / threads));
    }
  }

  private void search(String[] args, Workers workers, Progress progress) {
    Path out = Path.of(args[2]);
    SearchInputs inputs = SearchInputs.of(Path.of(args[0]), List.of(Path.of(args[1])));
    Experiment experiment = Search.run(inputs, SearchSettings.DEFAULTS, out, workers, progress);
    stage("Writing the tables and the report", 0);
    Reports.write(experiment, out, 0.01, workers);
    stage("", 0);
    print(total, "In all");
  }

  @Override
  public synchronized void stage(String name, long steps) {
    long[] taken = new long[since.length];
    for (int i = 0; i < taken.length; i++) {
      taken[i] = clocks.get(i).getAsLong() - since[i];
      since[i] += taken[i];
      total[i] += taken[i];
    }
    print(taken, current);
    current = name;
  }

  private static void print(long[] nanos, String name) {
    for (long value : nanos) {
      System.out.printf(Locale.ROOT, "%8.2f", value / 1e9);
    }
    System.out.println("  " + name);
  }
}
