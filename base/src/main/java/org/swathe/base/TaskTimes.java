package org.swathe.base;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Times every task of some work on one thread, to tell what many threads would make of it. All
 * figures are in the clock's unit, and count from the start.
 */
public final class TaskTimes {
  private static final ThreadLocal<@Nullable TaskTimes> ACTIVE = new ThreadLocal<>();

  private final LongSupplier clock;
  private final long start;

  /** What unlimited threads would save of the task that is running, or of the whole. */
  private long spared;

  private long inLoops;
  private int depth;

  private TaskTimes(LongSupplier clock) {
    this.clock = clock;
    start = clock.getAsLong();
  }

  /** Runs the work on this thread, whatever its workers. The work may read the figures so far. */
  public static void record(LongSupplier clock, Consumer<TaskTimes> work) {
    TaskTimes times = new TaskTimes(clock);
    ACTIVE.set(times);
    try {
      work.accept(times);
    } finally {
      ACTIVE.remove();
    }
  }

  static @Nullable TaskTimes active() {
    return ACTIVE.get();
  }

  /** Runs a step that other threads overlap, for code that shares work out by its own locks. */
  public static void overlapped(Runnable step) {
    TaskTimes times = active();
    long before = times == null ? 0 : times.work();
    step.run();
    if (times != null) {
      times.spared += times.work() - before;
    }
  }

  void forEach(int count, IntConsumer task) {
    long outerSpared = spared;
    long before = work();
    long longest = 0;
    depth++;
    for (int i = 0; i < count; i++) {
      spared = 0;
      long begun = work();
      task.accept(i);
      longest = Math.max(longest, work() - begun - spared);
    }
    long whole = work() - before;
    spared = outerSpared + whole - longest;
    inLoops += --depth == 0 ? whole : 0;
  }

  /** Whether a task is running, so that the other figures are incomplete. */
  public boolean isInLoop() {
    return depth > 0;
  }

  public long work() {
    return clock.getAsLong() - start;
  }

  /** The work that lies in no parallel loop. */
  public long serial() {
    return work() - inLoops;
  }

  /** The longest chain of steps that wait for each other: the time with unlimited threads. */
  public long longestPath() {
    return work() - spared;
  }
}
