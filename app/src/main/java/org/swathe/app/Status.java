package org.swathe.app;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a search has come, as its process tells the app.
 *
 * @param stageShare how much of the stage is done; null if that is unknown
 * @param messages the latest notes
 * @param outcome null until the search has ended
 */
record Status(
    List<String> passes,
    List<Run> runs,
    String stage,
    @Nullable Double stageShare,
    long seconds,
    @Nullable Long secondsLeft,
    List<String> messages,
    @Nullable Outcome outcome) {
  static final Status NONE = new Status(List.of(), List.of(), "", null, 0, null, List.of(), null);

  /** Where a run stands in a pass. */
  enum Step {
    WAITING,
    RUNNING,
    DONE,
    STORED,
    LEFT_OUT
  }

  /** A run, with a step for each pass. */
  record Run(String name, List<Step> steps) {}

  /**
   * What the command printed at its end.
   *
   * @param summary empty unless results were written
   */
  record Outcome(int exitStatus, String summary, String error) {}

  Status ended(Outcome how) {
    return new Status(passes, runs, "", null, seconds, null, messages, how);
  }
}
