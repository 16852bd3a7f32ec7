package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.app.App;
import picocli.CommandLine.Model.OptionSpec;

/** The app in a real browser. Skipped where Chromium is absent. */
class AppCommandTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @TempDir private static Path shared;
  private static Path input;
  private static Browser browser;

  @TempDir private Path folder;
  private CompletableFuture<Integer> app;
  private String address;

  @BeforeAll
  static void simulate() throws IOException {
    Optional<Path> chromium = DevTools.findChromium();
    assumeTrue(chromium.isPresent(), "Chromium is not installed");
    input = shared.resolve("my runs");
    Invocation.of(
            "simulate",
            "--out",
            input,
            "--design=mix",
            "--replicates=2",
            "--precursors=500",
            "--background=0",
            "--minutes=1",
            "--library-format=tsv")
        .succeeded();
    browser = new Browser(chromium.get(), shared);
  }

  @BeforeEach
  void start() throws IOException {
    Path home = folder.resolve("home");
    PrintWriter out = new PrintWriter(new StringWriter());
    app =
        CompletableFuture.supplyAsync(
            () -> Main.run(out, out, "app", "--no-browser", "--home=" + home));
    browser.await("the app has started", () -> Files.exists(home.resolve("address")));
    address = App.addressAt(home).toString();
    browser.open(address);
    browser.await("document.querySelector('main')");
    browser.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)");
  }

  @AfterEach
  void quit() throws Exception {
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.requests())
        .allMatch(url -> url.startsWith(address) || url.startsWith("data:"));
    browser.open(address);
    browser.click("#quit");
    browser.awaitText("body", "Swathe has ended");
    assertThat(app.get(1, TimeUnit.MINUTES)).isZero();
  }

  @AfterAll
  static void close() throws IOException, InterruptedException {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void fromAnEmptyPageByKeyboardToAPeak() {
    browser.awaitText(".go", "Still to choose: runs");
    enter("#add-runs");
    browser.await("document.querySelector('.entries').children.length");
    browser.tabTo("dialog .row input");
    browser.type(input.toString());
    assertThat(browser.evaluate("document.activeElement.value").getAsString())
        .isEqualTo(input.toString());
    browser.press("Enter");
    browser.awaitText("dialog .primary", "Add all 4 runs");
    enter("dialog .primary");
    browser.awaitText(".runs", "B_2.mzML");
    enter("#guess");
    browser.tabTo("#library");
    browser.type(input.resolve("library.tsv").toString());
    browser.awaitText("#library-remark", "500 precursors");
    browser.tabTo("#decoys-per-target");
    browser.type("1");
    browser.tabTo("#out");
    browser.type(folder.resolve("results").toString());
    browser.awaitText(".command", "--out " + folder.resolve("results"));
    enter("#search");

    browser.awaitText(".search .files", "protein-matrix.tsv");
    browser.open(browser.evaluate("document.querySelector('#report').href").getAsString());
    browser.click("a[href='#peaks']");
    browser.await("document.querySelector('.precursor swathe-chart')?.plot?.status");
    assertThat(browser.texts(".precursor .subtitle").get(0)).contains("apex");
  }

  @Test
  void whatIsWrongStandsBesideItsField() throws IOException {
    Files.writeString(folder.resolve(MARKUP + ".mzML"), "<mzML>");
    addRuns(folder);
    browser.awaitText(".runs td .error", "truncated");
    assertThat(browser.texts(".runs td span").get(0)).isEqualTo(MARKUP + ".mzML");
    browser.type("#library", input.resolve("proteins.fasta").toString());
    browser.awaitText("#library-remark", "this is a FASTA file");
    browser.type("#fasta", folder.resolve("absent.fasta").toString());
    browser.awaitText("#fasta-remark", "no such file");
    browser.type("#ms2-tolerance", "wide");
    browser.type("#threads", "0");
    browser.awaitText("#ms2-tolerance-remark", "wide");
    browser.await("document.querySelector('#threads-remark.error')");
    browser.click("#search");
    browser.await("document.activeElement.id === 'add-runs'");
    assertThat(folder.resolve("swathe-results")).doesNotExist();

    browser.open(address);
    browser.awaitText("#ms2-tolerance-remark", "wide");
  }

  @Test
  void aSearchIsStoppedAndResumedWhileAnotherWaits() throws Exception {
    addRuns(input);
    browser.type("#library", input.resolve("library.tsv").toString());
    browser.type("#decoys-per-target", "1");
    browser.click("#no-mbr");
    submit("first");
    browser.click("a[href='#new']");
    submit("second");
    browser.awaitText(".search .badge", "Waiting");
    browser.click("#stop");
    browser.awaitText(".search .badge", "Stopped");
    browser.open(address);
    browser.awaitText(".search tbody", "done");
    browser.click("#stop");
    browser.awaitText(".search .badge", "Stopped");
    assertThat(folder.resolve("first/report.tsv")).doesNotExist();

    quit();
    start();
    browser.click("a[href='#searches']");
    assertThat(browser.texts("td a")).containsExactly("second", "first");
    browser.click("a[href='#search/1']");
    browser.click("#resume");
    browser.awaitText(".search .files", "report.tsv");
    assertThat(Files.readString(folder.resolve("first/search.log")))
        .containsSubsequence("was stopped", "A_1 has a stored result", "has finished");
    assertThat(folder.resolve("second")).doesNotExist();
  }

  @Test
  void everyOptionOfTheCommandHasItsFieldAndEveryPresetIsAccepted() {
    List<String> options =
        Main.parser("search").getSubcommands().get("search").getCommandSpec().options().stream()
            .filter(option -> !option.usageHelp())
            .map(OptionSpec::names)
            .map(names -> names[0].substring(2))
            .filter(name -> !name.equals("settings"))
            .toList();
    browser.await("document.querySelector('.field')");
    String ids =
        "[...document.querySelectorAll('.field > label')].map(label => label.htmlFor).join()";
    assertThat(browser.evaluate(ids).getAsString().split(","))
        .containsExactlyInAnyOrderElementsOf(options);
    for (int i = 1; i < new AppSearch().presets().size(); i++) {
      browser.click(".preset:nth-child(" + (i + 1) + ")");
      new AppSearch()
          .presets()
          .get(i)
          .options()
          .keySet()
          .forEach(name -> browser.awaitText(".command", name));
      assertThat(browser.texts(".go p").get(0)).startsWith("Still to choose");
    }
    browser.type("#library", input.resolve("library.tsv").toString());
    browser.click(".preset:nth-child(3)");
    browser.awaitText("#preset-remark", "A library brings its own peptides");
    String taken = "--port=" + URI.create(address).getPort();
    assertThat(Invocation.of("app", "--no-browser", "--home", folder, taken).err())
        .contains("cannot be used");
  }

  private static void enter(String selector) {
    browser.tabTo(selector);
    browser.press("Enter");
  }

  private static void addRuns(Path from) {
    browser.click("#add-runs");
    browser.await("document.querySelector('.entries').children.length");
    browser.type("dialog .row input", from.toString());
    browser.press("Enter");
    browser.await("document.querySelector('label.entry')");
    browser.click("dialog .primary");
    browser.await("document.querySelector('.runs td')");
  }

  private void submit(String out) {
    browser.type("#out", folder.resolve(out).toString());
    browser.awaitText(".command", "--out " + folder.resolve(out));
    browser.click("#search");
    browser.awaitText(".search h2", out);
  }
}
