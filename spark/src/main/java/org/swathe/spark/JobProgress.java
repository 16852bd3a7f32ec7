package org.swathe.spark;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.swathe.base.Progress;
import org.swathe.experiment.RunStep;
import org.swathe.spectra.SpectrumFile;

/** Tells the user how a pass is going. Spark calls it from one thread. */
final class JobProgress extends SparkListener {
  private final RunStep step;
  private final List<Path> runs;
  private final Progress progress;
  private final BitSet done = new BitSet();

  JobProgress(RunStep step, List<Path> runs, Progress progress) {
    this.step = step;
    this.runs = runs;
    this.progress = progress;
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    int run = end.taskInfo().index();
    String name = step + " of " + SpectrumFile.name(runs.get(run));
    if (end.taskInfo().successful()) {
      done.set(run);
      progress.note(name + " has ended (" + done.cardinality() + " of " + runs.size() + ").");
    } else if (end.taskInfo().failed()) {
      progress.note(name + " was cut off on executor " + end.taskInfo().executorId() + ".");
    }
  }
}
