package org.swathe.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import org.swathe.base.Progress;

/**
 * The search's end of a {@link SearchProcess}. It reads its arguments as a line of JSON, because
 * Windows limits a command's length and mangles its letters, and answers with a {@link Status} a
 * line. The end of its input stops it, so it never outlives the app.
 */
public final class SearchWorker {
  private static final long STATUS_MILLIS = 400;
  private static final Gson GSON = new Gson();

  private SearchWorker() {}

  /** {@code swathe search}, which returns its exit status. */
  public interface Command {
    int run(List<String> arguments, Progress progress, PrintWriter out, PrintWriter err);
  }

  /** Runs the search; {@code stop} has to end the process. */
  public static void run(InputStream fromApp, PrintWriter toApp, Command search, Runnable stop)
      throws IOException {
    BufferedReader input = new BufferedReader(new InputStreamReader(fromApp, UTF_8));
    List<String> arguments = List.of(GSON.fromJson(input.readLine(), String[].class));
    long start = System.nanoTime();
    StatusTracker tracker = new StatusTracker(() -> (System.nanoTime() - start) / 1e9);
    Thread watcher =
        new Thread(
            () -> {
              awaitEnd(input);
              toApp.println(GSON.toJson(tracker.status()));
              stop.run();
            });
    watcher.setDaemon(true);
    watcher.start();
    Timer reporter = new Timer(true);
    reporter.schedule(
        new TimerTask() {
          @Override
          public void run() {
            toApp.println(GSON.toJson(tracker.status()));
          }
        },
        0,
        STATUS_MILLIS);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitStatus = search.run(arguments, tracker, new PrintWriter(out), new PrintWriter(err));
    reporter.cancel();
    Status.Outcome outcome = new Status.Outcome(exitStatus, out.toString(), err.toString());
    toApp.println(GSON.toJson(tracker.status().ended(outcome)));
  }

  private static void awaitEnd(BufferedReader input) {
    try {
      input.transferTo(PrintWriter.nullWriter());
    } catch (IOException e) {
      // A broken pipe is an end too.
    }
  }
}
