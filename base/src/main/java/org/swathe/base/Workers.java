package org.swathe.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * Runs numbered tasks on a fixed number of threads, the caller's among them. Results come in task
 * order, so they do not depend on the thread count as long as the tasks themselves do not.
 */
public record Workers(int threads) {
  /** Everything on the caller's thread. */
  public static final Workers SERIAL = new Workers(1);

  private static final int BATCH = 2048;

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

  /** Starts tasks in order, waits for them, and rethrows the failure of the lowest-numbered. */
  public void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReferenceArray<Throwable> failures = new AtomicReferenceArray<>(count);
    Runnable drain =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              task.accept(i);
            } catch (RuntimeException | Error e) {
              failures.set(i, e);
              next.set(count);
            }
          }
        };
    List<Thread> started = new ArrayList<>();
    for (int t = 1; t < Math.min(threads, count); t++) {
      Thread thread = new Thread(drain, "swathe-worker-" + t);
      thread.setDaemon(true);
      thread.start();
      started.add(thread);
    }
    drain.run();
    started.forEach(Workers::join);
    for (int i = 0; i < count; i++) {
      if (failures.get(i) instanceof RuntimeException e) {
        throw e;
      }
      if (failures.get(i) instanceof Error e) {
        throw e;
      }
    }
  }

  private static void join(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for a worker", e);
    }
  }
}
