package org.swathe.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Progress;

/** Shows progress on standard error: a bar on a terminal, and plain lines elsewhere. */
final class ProgressDisplay implements Progress, AutoCloseable {
  /** Set by the launcher, because Java cannot tell whether standard error is a terminal. */
  private static final String COLUMNS_PROPERTY = "swathe.terminal.columns";

  private final PrintWriter err;
  private final int columns;
  private final long startNanos = System.nanoTime();
  private @Nullable TerminalBar bar;

  /** With {@code columns} of 0 there is no bar. */
  ProgressDisplay(PrintWriter err, int columns) {
    this.err = err;
    this.columns = columns;
  }

  /** On the command's error stream. Close it before printing a result. */
  static ProgressDisplay on(PrintWriter err) {
    return new ProgressDisplay(err, Integer.getInteger(COLUMNS_PROPERTY, 0));
  }

  @Override
  public synchronized void stage(String name, long steps) {
    close();
    if (columns > 0) {
      bar = new TerminalBar(err, columns, name, steps);
    } else {
      line(name);
    }
  }

  @Override
  public synchronized void advance(long steps) {
    if (bar != null) {
      bar.advance(steps);
    }
  }

  @Override
  public synchronized void note(String message) {
    if (bar != null) {
      bar.erase();
    }
    line(message);
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  private void line(String text) {
    long seconds = (System.nanoTime() - startNanos) / 1_000_000_000;
    err.println(String.format(Locale.ROOT, "[%d:%02d] %s", seconds / 60, seconds % 60, text));
    err.flush();
  }
}
