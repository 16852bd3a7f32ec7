package org.swathe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * One tab of a headless Chromium, spoken to over a pipe. Selenium would need a driver of the same
 * version, and Playwright downloads its own; this needs the browser alone and opens no port.
 */
final class DevTools {
  private static final Gson GSON = new Gson();

  /** Chromium wants the pipe on descriptors 3 and 4, which Java cannot give it. */
  private static final String REDIRECT = "exec \"$@\" 3<&0 4>&1 >/dev/null 2>&1";

  private final Process process;
  private final BiConsumer<String, JsonObject> events;
  private String session;
  private int sent;

  DevTools(Path chromium, Path profile, BiConsumer<String, JsonObject> events) throws IOException {
    this.events = events;
    process =
        new ProcessBuilder(
                "sh",
                "-c",
                REDIRECT,
                "sh",
                chromium.toString(),
                "--headless",
                // The sandbox refuses to start as root, as in a container.
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-quic",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--window-size=1400,1000",
                "--remote-debugging-pipe",
                "--user-data-dir=" + profile,
                "about:blank")
            .start();
    String tab =
        call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").getAsString();
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .getAsString();
  }

  static Optional<Path> findChromium() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(
            folder -> Stream.of("chromium", "google-chrome").map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Sends a command and returns its result, passing on the events that come before it. */
  JsonObject call(String method, Map<String, ?> parameters) {
    try {
      send(method, parameters);
      while (true) {
        JsonObject message = receive();
        if (message.has("method")) {
          events.accept(message.get("method").getAsString(), message.getAsJsonObject("params"));
        } else if (message.has("error")) {
          throw new AssertionError(method + ": " + message);
        } else {
          return message.getAsJsonObject("result");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends its helper processes too, which would go on writing to the profile. */
  void quit() throws IOException, InterruptedException {
    var helpers = process.descendants().toList();
    try {
      send("Browser.close", Map.of());
      process.waitFor(20, TimeUnit.SECONDS);
    } finally {
      helpers.forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
  }

  private void send(String method, Map<String, ?> parameters) throws IOException {
    JsonObject command =
        GSON.toJsonTree(Map.of("id", ++sent, "method", method, "params", parameters))
            .getAsJsonObject();
    if (!method.startsWith("Browser.")) {
      command.addProperty("sessionId", session);
    }
    process.getOutputStream().write((GSON.toJson(command) + '\0').getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  private JsonObject receive() throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    for (int next; (next = process.getInputStream().read()) != 0; message.write(next)) {
      if (next < 0) {
        throw new IOException("Chromium has ended");
      }
    }
    return JsonParser.parseString(message.toString(UTF_8)).getAsJsonObject();
  }
}
