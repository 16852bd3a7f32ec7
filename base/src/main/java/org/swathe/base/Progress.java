package org.swathe.base;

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
}
