package org.swathe.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one parallel loop, which also serve the loops that its tasks start. So a thread
 * that finds no window left helps with another's, and the thread count is never exceeded.
 *
 * <p>A fork-join pool would do this too, but its caller only waits, and it adds threads in place of
 * waiting ones, each of which would hold a window's index.
 */
final class Team {
  /** The loop whose task a thread is in. */
  private static final ThreadLocal<@Nullable Loop> RUNNING = new ThreadLocal<>();

  /** The unfinished loops, the outermost first. */
  private final List<Loop> open = new ArrayList<>();

  private int unstarted;

  private Team(int threads) {
    unstarted = threads - 1;
  }

  static void forEach(int threads, int count, IntConsumer task) {
    Loop outer = RUNNING.get();
    Team team = outer == null ? new Team(threads) : outer.team;
    Loop loop = new Loop(team, outer, count, task);
    team.open(loop);
    team.serve(loop);
    loop.rethrow();
  }

  private synchronized void open(Loop loop) {
    open.add(loop);
    Loop outermost = open.get(0);
    for (int wanted = loop.count - 1; wanted > 0 && unstarted > 0; wanted--, unstarted--) {
      // Not from a pool: a new thread inherits its starter's settings, such as the text encoding.
      Thread helper = new Thread(() -> serve(outermost), "swathe-worker-" + unstarted);
      helper.setDaemon(true);
      helper.start();
    }
    notifyAll();
  }

  private synchronized void close(Loop loop) {
    open.remove(loop);
    notifyAll();
  }

  /** Takes tasks of this loop and of those within it, until it has ended. */
  private void serve(Loop awaited) {
    for (Loop loop = next(awaited); loop != null; loop = next(awaited)) {
      loop.drain();
    }
  }

  private synchronized @Nullable Loop next(Loop awaited) {
    try {
      while (open.contains(awaited)) {
        for (Loop loop : open) {
          if (loop.started.get() < loop.count && loop.isWithin(awaited)) {
            return loop;
          }
        }
        wait();
      }
      return null;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for a worker", e);
    }
  }

  private static final class Loop {
    final Team team;
    final @Nullable Loop outer;
    final int count;
    final IntConsumer task;
    final AtomicInteger started = new AtomicInteger();
    final AtomicInteger ended = new AtomicInteger();
    volatile int firstFailed = Integer.MAX_VALUE;
    @Nullable Throwable failure;

    Loop(Team team, @Nullable Loop outer, int count, IntConsumer task) {
      this.team = team;
      this.outer = outer;
      this.count = count;
      this.task = task;
    }

    boolean isWithin(Loop other) {
      return equals(other) || (outer != null && outer.isWithin(other));
    }

    void drain() {
      Loop before = RUNNING.get();
      RUNNING.set(this);
      for (int i = started.getAndIncrement(); i < count; i = started.getAndIncrement()) {
        try {
          if (i < firstFailed) {
            task.accept(i);
          }
        } catch (RuntimeException | Error e) {
          fail(i, e);
        } finally {
          if (ended.incrementAndGet() == count) {
            team.close(this);
          }
        }
      }
      RUNNING.set(before);
    }

    synchronized void fail(int number, Throwable thrown) {
      if (number < firstFailed) {
        firstFailed = number;
        failure = thrown;
      }
    }

    synchronized void rethrow() {
      if (failure instanceof RuntimeException e) {
        throw e;
      }
      if (failure instanceof Error e) {
        throw e;
      }
    }
  }
}
