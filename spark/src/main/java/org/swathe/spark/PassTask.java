package org.swathe.spark;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.cli.Plan;
import org.swathe.experiment.RunStep;
import org.swathe.experiment.Stages;
import org.swathe.experiment.store.PreparedLibrary;

/**
 * One run's step on an executor. Paths are text because a {@link Path} cannot be serialised.
 *
 * @param library null while it is still to be built from the runs
 */
record PassTask(String output, RunStep step, @Nullable Broadcast<PreparedLibrary> library)
    implements FlatMapFunction<String, PassTask.Failure> {

  private static final Progress EXECUTOR_LOG =
      new Progress() {
        @Override
        public void note(String message) {
          System.err.println(message);
        }
      };

  /** A run's own failure, which another try would only repeat. */
  record Failure(String run, RuntimeException cause) implements Serializable {}

  @Override
  public Iterator<Failure> call(String run) {
    Workers workers = new Workers(TaskContext.get().cpus());
    Stages stages = Plan.stages(Path.of(output), workers, EXECUTOR_LOG);
    if (library != null) {
      stages.use(library.value());
    }
    try {
      step.take(stages, Path.of(run));
      return Collections.emptyIterator();
    } catch (UncheckedIOException e) {
      // The disk's fault, so Spark should try again, and end the job if it lasts.
      throw e;
    } catch (RuntimeException e) {
      return List.of(new Failure(run, e)).iterator();
    }
  }
}
