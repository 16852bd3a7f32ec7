package org.swathe.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.swathe.base.Progress;
import org.swathe.base.Workers;

/** Spreads predictions over threads, and hands on their results in order, a few at a time. */
public record Batches(Workers workers, Progress progress) {
  private static final int BATCH = 1024;
  private static final int BATCHES_PER_THREAD = 16;

  /** Predicts for one item, and gives any number of results. */
  public interface Task<T> {
    void predict(int item, Predictor predictor, Consumer<T> results);
  }

  /** The sink is called on the caller's thread. */
  public <T> void run(String stage, int items, Task<T> task, Consumer<T> sink) {
    progress.stage(stage, items);
    int batches = (items + BATCH - 1) / BATCH;
    int round = BATCHES_PER_THREAD * workers.threads();
    for (int done = 0; done < batches; done += round) {
      int first = done;
      workers
          .map(Math.min(round, batches - done), b -> batch((first + b) * BATCH, items, task))
          .forEach(results -> results.forEach(sink));
    }
  }

  private <T> List<T> batch(int from, int items, Task<T> task) {
    Predictor predictor = new Predictor();
    List<T> results = new ArrayList<>();
    int to = Math.min(items, from + BATCH);
    for (int item = from; item < to; item++) {
      task.predict(item, predictor, results::add);
    }
    progress.advance(to - from);
    return results;
  }
}
