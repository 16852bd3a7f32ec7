package org.swathe.app;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.swathe.app.Status.Step;
import org.swathe.base.Progress;
import org.swathe.spectra.SpectrumFile;

/** Follows a search, and estimates the time left from the passes that it has timed. */
final class StatusTracker implements Progress {
  private static final int MESSAGES_KEPT = 200;

  /** Less of a stage is no ground for an estimate. */
  private static final double TELLING_SHARE = 0.05;

  private final DoubleSupplier clockSeconds;
  private final Map<Path, Step[]> runs = new LinkedHashMap<>();
  private final Deque<String> messages = new ArrayDeque<>();
  private List<String> passes = List.of();
  private double[] timedSeconds = {};
  private int[] timedRuns = {};
  private double passStart;
  private double stageStart;
  private String stage = "Checking the inputs";
  private long stageSteps;
  private long stepsDone;

  /** The clock starts at zero. */
  StatusTracker(DoubleSupplier clockSeconds) {
    this.clockSeconds = clockSeconds;
  }

  @Override
  public synchronized void plan(List<String> planned, List<Path> files) {
    passes = planned;
    timedSeconds = new double[passes.size()];
    timedRuns = new int[passes.size()];
    for (Path file : files) {
      runs.put(file, passes.stream().map(pass -> Step.WAITING).toArray(Step[]::new));
    }
  }

  @Override
  public synchronized void passBegins(String pass, Path run) {
    // A run that was passed over has no end.
    runs.values().forEach(steps -> replace(steps, Step.RUNNING, Step.LEFT_OUT));
    stepsOf(run)[passes.indexOf(pass)] = Step.RUNNING;
    passStart = clockSeconds.getAsDouble();
    stageSteps = 0;
  }

  @Override
  public synchronized void passEnds(String pass, Path run) {
    Step[] steps = stepsOf(run);
    int place = passes.indexOf(pass);
    if (steps[place] == Step.RUNNING) {
      timedSeconds[place] += clockSeconds.getAsDouble() - passStart;
      timedRuns[place]++;
    }
    steps[place] = steps[place] == Step.RUNNING ? Step.DONE : Step.STORED;
  }

  @Override
  public synchronized void leftOut(Path run) {
    replace(stepsOf(run), Step.RUNNING, Step.LEFT_OUT);
    replace(stepsOf(run), Step.WAITING, Step.LEFT_OUT);
  }

  @Override
  public synchronized void stage(String name, long steps) {
    stage = name;
    stageSteps = steps;
    stepsDone = 0;
    stageStart = clockSeconds.getAsDouble();
  }

  @Override
  public synchronized void advance(long steps) {
    stepsDone += steps;
  }

  @Override
  public synchronized void note(String message) {
    // The table of runs shows these, and in a cohort they would crowd out every warning.
    if (passes.stream().anyMatch(pass -> message.startsWith(pass + ", run "))
        || messages.contains(message)) {
      return;
    }
    messages.add(message);
    if (messages.size() > MESSAGES_KEPT) {
      messages.remove();
    }
  }

  synchronized Status status() {
    List<Status.Run> rows =
        runs.entrySet().stream()
            .map(run -> new Status.Run(SpectrumFile.name(run.getKey()), List.of(run.getValue())))
            .toList();
    return new Status(
        passes,
        rows,
        stage,
        stageSteps > 0 ? Double.valueOf(stageShare()) : null,
        (long) clockSeconds.getAsDouble(),
        secondsLeft(),
        List.copyOf(messages),
        null);
  }

  private double stageShare() {
    return stageSteps > 0 ? Math.min(1, (double) stepsDone / stageSteps) : 0;
  }

  /** A pass that has not been timed is taken to be as long as the one before it. */
  private @Nullable Long secondsLeft() {
    double now = clockSeconds.getAsDouble();
    double each = Double.NaN;
    double left = 0;
    for (int pass = 0; pass < passes.size(); pass++) {
      boolean running = count(pass, Step.RUNNING) > 0;
      if (timedRuns[pass] > 0) {
        each = timedSeconds[pass] / timedRuns[pass];
      } else if (running && Double.isNaN(each) && stageShare() > TELLING_SHARE) {
        each = stageStart - passStart + (now - stageStart) / stageShare();
      }
      long waiting = count(pass, Step.WAITING);
      left += waiting > 0 ? waiting * each : 0;
      left += running ? Math.max(0, each - (now - passStart)) : 0;
    }
    return left > 0 ? Long.valueOf((long) Math.ceil(left)) : null;
  }

  private long count(int pass, Step step) {
    return runs.values().stream().filter(steps -> steps[pass] == step).count();
  }

  private Step[] stepsOf(Path run) {
    return Objects.requireNonNull(runs.get(run));
  }

  private static void replace(Step[] steps, Step from, Step to) {
    Arrays.setAll(steps, pass -> steps[pass] == from ? to : steps[pass]);
  }
}
