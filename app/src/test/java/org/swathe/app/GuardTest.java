package org.swathe.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.app.SearchEntry.State;
import org.swathe.base.BadInputException;
import org.swathe.experiment.Stages;

/** The guards, on a server of this test's own. Requests are written out, to set any header. */
class GuardTest {
  private static final String FORM = "{\"runs\":[],\"options\":{\"--seed\":[\"7\"]}}";

  @TempDir private static Path folder;
  private static App app;
  private static String host;
  private static String base;

  /** It has no options, and its results are the files named report. */
  private static final class Program implements SearchProgram {
    @Override
    public List<Option> options() {
      return List.of();
    }

    @Override
    public List<Preset> presets() {
      return List.of();
    }

    @Override
    public Stages stages(List<String> arguments) {
      throw new BadInputException("Nothing is searched here.");
    }

    @Override
    public boolean writes(Path file) {
      return file.getFileName().toString().startsWith("report.");
    }

    @Override
    public Class<?> worker() {
      return Program.class;
    }
  }

  @BeforeAll
  static void start() throws IOException {
    Path results =
        Files.createDirectories(folder.resolve("results/report-data/v2-0")).getParent().getParent();
    Files.writeString(results.resolve("report.html"), "the report");
    Files.writeString(results.resolve("report-data/v2-0/index.js"), "the index");
    Files.writeString(results.resolve("notes.txt"), "private");
    Files.createSymbolicLink(
        results.resolve("report.tsv"), Files.writeString(folder.resolve("report.txt"), "private"));
    Form form = new Form(List.of(), Map.of(Form.OUT, List.of(results.toString())));
    try (AppHome home = AppHome.claim(folder.resolve("home")).orElseThrow()) {
      home.keep(new SearchEntry(1, 0, form, "", State.RUNNING, Status.NONE));
    }
    Files.writeString(folder.resolve("home/searches/2.json"), "{\"format\":1,\"content\":");
    app = App.start(folder.resolve("home"), 0, new Program()).orElseThrow();
    host = app.address().getAuthority();
    base = app.address().getPath();
  }

  @AfterAll
  static void stop() throws IOException {
    app.close();
  }

  @Test
  void itListensOnTheLoopbackAddressAlone() {
    assertThat(app.socket().getAddress().getHostAddress()).isEqualTo("127.0.0.1");
  }

  @Test
  void everyPathNeedsTheToken() throws IOException {
    assertThat(get(base)).startsWith("HTTP/1.1 200").contains("default-src 'none'");
    String other = "/" + "A".repeat(base.length() - 2) + "/";
    for (String path :
        List.of("/", "/app.js", "/results/1/report.html", other, base.substring(0, 9))) {
      assertThat(get(path)).startsWith("HTTP/1.1 403").doesNotContain(base);
    }
    assertThat(new Guard(1).address()).isNotEqualTo(new Guard(1).address());
  }

  @Test
  void anotherHostOrOriginIsRefused() throws IOException {
    assertThat(send("GET", base, "other.invalid", "", "")).startsWith("HTTP/1.1 403");
    assertThat(send("GET", base, host, "http://other.invalid", "")).startsWith("HTTP/1.1 403");
    for (String origin : List.of("", "null", "http://other.invalid", "http://" + host + "0")) {
      assertThat(send("POST", base + "api/searches", host, origin, "")).startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void onlyAPostChangesAnything() throws IOException {
    for (String action : List.of("keep", "submit", "stop", "resume", "forget", "quit")) {
      assertThat(send("GET", base + "api/" + action, host, "", FORM)).startsWith("HTTP/1.1 405");
    }
    assertThat(post("start", "")).doesNotContain("--seed");
    assertThat(post("keep", FORM)).startsWith("HTTP/1.1 200");
    assertThat(post("start", "")).contains("--seed");
  }

  @Test
  void aRequestHasASizeLimit() throws IOException {
    assertThat(post("keep", " ".repeat(Guard.MAX_BODY_BYTES + 1))).startsWith("HTTP/1.1 413");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[", "{}", "null", "{\"runs\":[{}],\"options\":{}}"})
  void aBrokenRequestIsRefusedPlainly(String body) throws IOException {
    assertThat(post("check", body)).startsWith("HTTP/1.1 400").doesNotContain("Exception");
  }

  @Test
  void resultsAreServed() throws IOException {
    assertThat(get(base + "results/1/report.html")).contains("the report");
    assertThat(get(base + "results/1/report-data/v2-0/index.js")).contains("the index");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "results/1/notes.txt",
        "results/1/report.tsv",
        "results/1/../report.txt",
        "results/1/%2e%2e%2freport.txt",
        "results/1/report-data/../../report.txt",
        "results/1/..%5creport.txt",
        "App.class"
      })
  void nothingElseIsServed(String path) throws IOException {
    assertThat(get(base + path)).startsWith("HTTP/1.1 404").doesNotContain("private");
  }

  @Test
  void aSearchThatWasCutOffIsStoppedAndADamagedEntryIsPassedOver() throws IOException {
    assertThat(post("searches", "")).containsOnlyOnce("\"id\"").contains("STOPPED");
  }

  @Test
  void aSecondStartFindsTheFirst() throws IOException {
    assertThat(App.start(folder.resolve("home"), 0, new Program())).isEmpty();
    assertThat(App.addressAt(folder.resolve("home"))).isEqualTo(app.address());
    assertThat(Files.getPosixFilePermissions(folder.resolve("home/address")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  private static String get(String path) throws IOException {
    return send("GET", path, host, "", "");
  }

  private static String post(String action, String body) throws IOException {
    return send("POST", base + "api/" + action, host, "http://" + host, body);
  }

  private static String send(String method, String path, String name, String origin, String body)
      throws IOException {
    String request =
        "%s %s HTTP/1.1\r\nHost: %s\r\n%sContent-Length: %d\r\nConnection: close\r\n\r\n%s"
            .formatted(
                method,
                path,
                name,
                origin.isEmpty() ? "" : "Origin: " + origin + "\r\n",
                body.length(),
                body);
    try (Socket socket = new Socket(app.socket().getAddress(), app.socket().getPort())) {
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
