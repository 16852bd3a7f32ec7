package org.swathe.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Has a search's passes taken by other processes, which share its output folder. */
public interface Scheduler {
  /**
   * Returns when each run has a stored result or has failed, with what the failed ones threw.
   *
   * @throws java.io.UncheckedIOException if the fault is no run's own, such as a full disk
   */
  Map<Path, RuntimeException> take(Stages stages, RunStep step, List<Path> runs);

  /**
   * Has {@link RunStep#IDENTIFY} taken for the runs of a library-free search. There is no {@link
   * Stages#library} yet. Runs that are left out here, or that fail, are taken when it is prepared.
   */
  default void identify(Stages stages, List<Path> runs) {}
}
