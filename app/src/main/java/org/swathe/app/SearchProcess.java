package org.swathe.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * A search in a process of its own, which can be stopped at once, gives its memory back, and cannot
 * take the app down with it.
 */
final class SearchProcess {
  private static final Gson GSON = new Gson();
  private static final int GRACE_SECONDS = 5;
  private static final int STRAY_CHARS = 4000;

  private final Process process;

  /** Starts {@code worker} with the Java, and the Java options, of this process. */
  SearchProcess(Class<?> worker) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.contains("agent"))
        .forEach(command::add);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), worker.getName()));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  /** Passes on each status, and returns the last. That has an outcome, whatever happened. */
  Status search(List<String> arguments, Consumer<Status> listener) {
    Status last = Status.NONE;
    StringBuilder stray = new StringBuilder();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      process.getOutputStream().write((GSON.toJson(arguments) + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("{") && last.outcome() == null) {
          last = GSON.fromJson(line, Status.class);
          listener.accept(last);
        } else if (stray.length() < STRAY_CHARS) {
          stray.append('\n').append(line);
        }
      }
    } catch (IOException | JsonParseException e) {
      stop();
    }
    int exitStatus = process.onExit().join().exitValue();
    String error =
        "The search ended without a word, with exit status %d. The computer may have run out of"
            + " memory: close other programs, and resume.%s";
    return last.outcome() != null
        ? last
        : last.ended(new Status.Outcome(exitStatus, "", error.formatted(exitStatus, stray)));
  }

  /** Asks first, so that the search can close its log. */
  void stop() {
    try {
      process.getOutputStream().close();
      CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS)
          .execute(process::destroyForcibly);
    } catch (IOException e) {
      process.destroyForcibly();
    }
  }
}
