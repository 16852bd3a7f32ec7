package org.swathe.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Runs numbered tasks on a fixed number of threads, the caller's among them. Results come in task
 * order, so they do not depend on the thread count as long as the tasks themselves do not. A task
 * may start loops of its own, which share the same threads.
 */
public record Workers(int threads) {
  /** Everything on the caller's thread. */
  public static final Workers SERIAL = new Workers(1);

  private static final int BATCH = 512;

  public Workers {
    if (threads < 1) {
      throw new BadInputException("The thread count must be at least 1, not " + threads + ".");
    }
  }

  /** One thread for each core. */
  public static Workers allCores() {
    return new Workers(Runtime.getRuntime().availableProcessors());
  }

  /** The results of tasks 0 to {@code count - 1}, in that order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    forEach(count, i -> results.set(i, task.apply(i)));
    return results;
  }

  /** As {@link #forEach}, for a great many tasks that are too short to hand out singly. */
  public void forEachInBatches(int count, IntConsumer task) {
    forEach(
        (count + BATCH - 1) / BATCH,
        batch -> {
          for (int i = batch * BATCH; i < Math.min(count, (batch + 1) * BATCH); i++) {
            task.accept(i);
          }
        });
  }

  /** A task over the numbers from one to below another. */
  public interface RangeTask<T> {
    T apply(int from, int to);
  }

  /** The results for successive ranges of at most {@code size} numbers, from 0 to the count. */
  public <T> List<T> mapRanges(int count, int size, RangeTask<T> task) {
    return map(
        (count + size - 1) / size, i -> task.apply(i * size, Math.min(count, (i + 1) * size)));
  }

  /** As {@link #mapRanges}, with the results joined. */
  public <T> List<T> flatMapRanges(int count, int size, RangeTask<List<T>> task) {
    List<T> joined = new ArrayList<>();
    mapRanges(count, size, task).forEach(joined::addAll);
    return joined;
  }

  /** Starts tasks in order, waits for them, and rethrows the failure of the lowest-numbered. */
  public void forEach(int count, IntConsumer task) {
    TaskTimes times = TaskTimes.active();
    if (threads == 1 || count <= 1) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
    } else if (times != null) {
      times.forEach(count, task);
    } else {
      Team.forEach(threads, count, task);
    }
  }

  /** Does these jobs side by side. */
  public void together(Runnable... jobs) {
    forEach(jobs.length, job -> jobs[job].run());
  }
}
