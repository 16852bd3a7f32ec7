package org.swathe.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** One stage's bar, redrawn in place and erased when the stage ends. */
final class TerminalBar {
  private static final String ERASE_LINE = "\r\033[K";
  private static final int REDRAW_MILLISECONDS = 200;

  private final PrintWriter err;
  private final ProgressBar bar;
  private volatile boolean closed;

  TerminalBar(PrintWriter err, int columns, String name, long steps) {
    this.err = err;
    ProgressBarBuilder builder =
        new ProgressBarBuilder()
            .setTaskName(name)
            .setInitialMax(steps > 0 ? steps : -1)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, columns - 1));
    if (steps <= 0) {
      // The usual bar would show question marks for a length that is not known.
      builder.setRenderer(
          (state, width) -> name + " ... " + state.getTotalElapsed().toSeconds() + " s");
    }
    bar = builder.build();
  }

  void advance(long steps) {
    bar.stepBy(steps);
  }

  synchronized void erase() {
    err.print(ERASE_LINE);
    err.flush();
  }

  void close() {
    closed = true;
    bar.close();
    erase();
  }

  private synchronized void draw(String text) {
    if (!closed) {
      err.print(ERASE_LINE + text);
      err.flush();
    }
  }
}
