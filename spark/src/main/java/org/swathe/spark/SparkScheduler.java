package org.swathe.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.experiment.RunStep;
import org.swathe.experiment.Scheduler;
import org.swathe.experiment.Stages;
import org.swathe.experiment.store.PreparedLibrary;

/**
 * Takes a pass as a Spark job with a task for each run. A task stores its result whole or not at
 * all and skips one that is stored, so Spark may repeat any of them.
 */
final class SparkScheduler implements Scheduler, AutoCloseable {
  private @Nullable JavaSparkContext context;
  private @Nullable Broadcast<PreparedLibrary> library;

  @Override
  public void identify(Stages stages, List<Path> runs) {
    // A run that fails here is tried again, and reported, when the library is prepared.
    take(stages, RunStep.IDENTIFY, runs);
  }

  @Override
  public Map<Path, RuntimeException> take(Stages stages, RunStep step, List<Path> runs) {
    try {
      return runJob(stages, step, runs);
    } catch (Exception e) {
      // Scala throws this checked exception undeclared, so Java cannot catch it by name.
      if (e instanceof SparkException) {
        throw explained(e);
      }
      throw e;
    }
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }

  private Map<Path, RuntimeException> runJob(Stages stages, RunStep step, List<Path> runs) {
    JavaSparkContext spark = context();
    if (library == null && step != RunStep.IDENTIFY) {
      library = spark.broadcast(stages.library());
    }
    List<String> files = runs.stream().map(Path::toString).toList();
    JobProgress listener = new JobProgress(step, runs, stages.progress());
    PassTask task = new PassTask(stages.output().toAbsolutePath().toString(), step, library);
    stages.progress().note(step + " of " + runs.size() + " runs on " + spark.master());
    spark.setJobDescription(step.toString());
    spark.sc().addSparkListener(listener);
    try {
      Map<Path, RuntimeException> failures = new HashMap<>();
      for (PassTask.Failure failure :
          spark.parallelize(files, files.size()).flatMap(task).collect()) {
        failures.put(Path.of(failure.run()), failure.cause());
      }
      return failures;
    } finally {
      spark.sc().removeSparkListener(listener);
    }
  }

  /** Executors are asked for only now, when the inputs have proved sound. */
  private JavaSparkContext context() {
    if (context == null) {
      // Kryo would pass over the library's own serial form, and cannot make records.
      SparkConf settings =
          new SparkConf().set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
      context = new JavaSparkContext(settings);
    }
    return context;
  }

  /** What ended the job, in the words that a search on one machine would use if there are such. */
  private static RuntimeException explained(Exception stop) {
    if (stop.getCause() instanceof UncheckedIOException cause) {
      return cause;
    }
    if (stop.getCause() instanceof BadInputException cause) {
      return new BadInputException(
          "Every executor must see the search's files under the same paths. One reports: "
              + cause.getMessage());
    }
    String reason = String.valueOf(stop.getMessage()).lines().findFirst().orElse("");
    return new UncheckedIOException(
        "Spark stopped ("
            + reason
            + "). See the executors' logs; run the command again to go on from the stored results.",
        new IOException(stop));
  }
}
