package org.swathe.base;

import java.nio.file.Path;
import java.util.List;

/** Hears how long work is going. Any thread may call it. */
public interface Progress {
  /** Hears nothing. */
  Progress SILENT = new Progress() {};

  /** A stage of {@code steps} steps begins, and the one before it ends. Zero means unknown. */
  default void stage(String name, long steps) {}

  /** Steps of the current stage are done. */
  default void advance(long steps) {}

  /** Something the user should know, as a sentence. */
  default void note(String message) {}

  /** What was read and understood, as a sentence for the log alone. */
  default void detail(String message) {}

  /** Each of these runs is to go through these passes, in their order. */
  default void plan(List<String> passes, List<Path> runs) {}

  /** Work on a run begins. A pass that has a stored result only ends. */
  default void passBegins(String pass, Path run) {}

  default void passEnds(String pass, Path run) {}

  /** A run has failed, and takes no further pass. A note says why. */
  default void leftOut(Path run) {}
}
