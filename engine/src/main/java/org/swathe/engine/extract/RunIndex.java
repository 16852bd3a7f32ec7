package org.swathe.engine.extract;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.swathe.base.Workers;
import org.swathe.spectra.Run;

/**
 * The indexes of a run. Those of all windows together would take twice the run's memory, so each is
 * built when it is needed, in the arrays of one that no longer is.
 */
public final class RunIndex {
  private final Run run;
  private final Workers workers;
  private final PeakIndex survey;
  private final Queue<PeakIndex> retired = new ConcurrentLinkedQueue<>();

  public RunIndex(Run run) {
    this(run, Workers.SERIAL);
  }

  public RunIndex(Run run, Workers workers) {
    this.run = run;
    this.workers = workers;
    survey = new PeakIndex(run.survey(), null, workers);
  }

  public Run run() {
    return run;
  }

  public PeakIndex survey() {
    return survey;
  }

  /** Lends a window's index to some work, which must not keep it. Any thread may call this. */
  public <T> T withWindow(int window, Function<PeakIndex, T> work) {
    PeakIndex index = new PeakIndex(run.scans(window), retired.poll(), workers);
    T result = work.apply(index);
    retired.add(index);
    return result;
  }
}
