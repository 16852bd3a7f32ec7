package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.swathe.cli.Invocation.column;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** The pages in a real browser, opened from disk. Skipped where Chromium is absent. */
class ReportPageTest {
  private static final String MARKUP = "<script>console.error(1)</script><img src=x>";
  private static final String MARKUP_RUN = "<b>B & \"1\"";

  /** The first fragment's colour, and that of most bars. */
  private static final int BLUE = 0x2f6fba;

  @TempDir private static Path folder;
  private static Path input;
  private static Path results;
  private static Browser browser;

  /** Two runs and a broken one. The protein that has most precursors is named in markup. */
  @BeforeAll
  static void search() throws IOException {
    Optional<Path> chromium = DevTools.findChromium();
    assumeTrue(chromium.isPresent(), "Chromium is not installed");
    input = folder.resolve("input");
    results = folder.resolve("my results #1");
    Invocation.of(
            "simulate",
            "--out",
            input,
            "--design=mix",
            "--replicates=1",
            "--precursors=1500",
            "--background=300",
            "--minutes=3",
            "--library-format=tsv")
        .succeeded();
    Path library = input.resolve("library.tsv");
    List<String> proteins = column(library, "ProteinId");
    String largest =
        proteins.stream()
            .distinct()
            .max(Comparator.comparing(p -> Collections.frequency(proteins, p)))
            .orElseThrow();
    Files.writeString(library, Files.readString(library).replace(largest, MARKUP));
    Path second = Files.copy(input.resolve("B.mzML"), folder.resolve(MARKUP_RUN + ".mzML"));
    Path broken = Files.writeString(folder.resolve("broken.mzML"), "<mzML>");
    Invocation search =
        Invocation.of(
            "search",
            "--library",
            library,
            "--entrapment",
            "--out",
            results,
            input.resolve("A.mzML"),
            second,
            broken);
    assertThat(search.status()).as(search.err()).isEqualTo(2);
    browser = new Browser(chromium.get(), folder);
  }

  @AfterEach
  void nothingIsLoggedAndNothingLeavesTheDisk() {
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.requests())
        .isNotEmpty()
        .allMatch(address -> address.matches("(file|data|blob):.*"));
  }

  @AfterAll
  static void quit() throws IOException, InterruptedException {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void theVerdictsComeFirstAndEveryPlotIsDrawnWithoutTheDataFolder() {
    browser.open(results.resolve("report.html"), "");
    assertThat(browser.texts("td:first-child")).containsExactly("broken", "A", MARKUP_RUN);
    assertThat(browser.texts(".badge")).containsExactly("Failed", "Looks good", "Looks good");
    assertThat(browser.texts("td:nth-child(3)").get(1).replace(",", ""))
        .isEqualTo(column(results.resolve("runs.tsv"), "Precursors").get(0));
    browser.click("td a[href='#run/2']");
    browser.await("document.querySelector('.heading select').selectedIndex === 1");
    assertThat(drawnFigures())
        .containsExactly(
            "Identifications by run",
            "Signal",
            "Mass drift",
            "RT drift",
            "Peak width",
            "Missing values",
            "Correlation between runs",
            "Completeness",
            "FDP against FDR",
            "Target and decoy scores",
            "Identifications against q-value",
            "Which scores mattered",
            "Retention time fit",
            "Mass error",
            "Points per peak");
    assertThat(browser.texts("figure .absent"))
        .hasSize(2)
        .allMatch(text -> text.contains("three runs"));
    tryEveryChoice();
    assertThat(browser.requests()).noneMatch(address -> address.contains("report-data"));
  }

  @Test
  void aPeptideIsFoundAndItsPeakIsThatOfTheTable() {
    Path table = results.resolve("report.tsv");
    List<Double> quantities =
        column(table, "Precursor.Quantity").stream().map(Double::valueOf).toList();
    int row = quantities.indexOf(Collections.max(quantities));
    String sequence = column(table, "Stripped.Sequence").get(row);
    String id = column(table, "Precursor.Id").get(row);
    String run = column(table, "Run").get(row);
    browser.open(results.resolve("report.html"), "");
    browser.click("a[href='#peaks']");
    browser.type(".finder input", sequence.toLowerCase(Locale.ROOT));
    assertThat(browser.texts(".peptide")).allMatch(text -> text.contains(sequence));
    browser.click(".peptide[title='" + id + "']");
    browser.awaitText(".precursor[aria-busy=false] h2", sequence);
    browser.click(".panels .stack[aria-label='" + run + "']");
    browser.awaitText(".precursor[aria-busy=false] h3", run);

    assertThat(drawnFigures()).hasSize(5);
    assertThat(bluePixels(".precursor canvas")).isGreaterThan(50);
    String apex =
        browser.texts(".precursor .subtitle").get(0).replaceAll(".*apex (\\S+) min.*", "$1");
    assertThat(Double.parseDouble(apex))
        .isCloseTo(Double.parseDouble(column(table, "RT").get(row)), within(0.0051));
    // The area under the line as drawn, tails and all.
    String area =
        """
        (([x, y]) => y.reduce((a, b) => a + b) * 60 * (x[1] - x[0]))(
            document.querySelector('.precursor swathe-chart').plot.data[1])\
        """;
    assertThat(browser.evaluate(area).getAsDouble())
        .isCloseTo(
            Double.parseDouble(column(table, "Fragment.Quant.Raw").get(row).split(";")[0]),
            withinPercentage(5));
    tryEveryChoice();
  }

  @Test
  void aProteinNamedLikeAScriptShowsAsText() {
    browser.open(results.resolve("report.html"), "#peaks");
    browser.type(".finder input", "<script>");
    assertThat(browser.texts(".protein .name"))
        .isNotEmpty()
        .allMatch(name -> name.contains(MARKUP));
    browser.click(".peptide:nth-child(3)");
    browser.awaitText(".precursor[aria-busy=false] header b", MARKUP);
    assertThat(
            browser
                .evaluate("document.querySelectorAll('body :is(script, img)').length")
                .getAsInt())
        .isZero();
  }

  @Test
  void aPlotIsSavedAsAnImage() throws IOException {
    browser.open(results.resolve("report.html"), "");
    drawnFigures();
    browser.click(".save.png");
    Path saved = folder.resolve("Identifications-by-run.png");
    browser.await("the image is saved", () -> saved.toFile().length() > 0);
    BufferedImage image = ImageIO.read(saved.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(image.getWidth()).isGreaterThan(1000);
    assertThat(Arrays.stream(pixels).filter(pixel -> (pixel & 0xffffff) == BLUE).count())
        .isGreaterThan(pixels.length / 20);
  }

  @Test
  void aPlotIsSavedAsShapesAndText() throws Exception {
    browser.open(results.resolve("report.html"), "");
    drawnFigures();
    browser.click(".save.svg");
    Path saved = folder.resolve("Identifications-by-run.svg");
    browser.await("the drawing is saved", () -> saved.toFile().length() > 0);
    Document drawing =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(saved.toFile());
    assertThat(drawing.getDocumentElement().getTextContent())
        .contains("Precursors", MARKUP_RUN, "200");
    assertThat(Files.readString(saved).split("fill=\"#2f6fba\"")).as("two bars").hasSize(3);
  }

  @Test
  void aPointOfTheVolcanoLeadsToItsPeaksAndAMissingValueToItsTraces() throws IOException {
    Path study = folder.resolve("study");
    Invocation.in(
            study,
            "simulate --design mix --replicates 2 --precursors 1500 --background 0 --minutes 2 --library-format tsv --out @")
        .succeeded();
    Path early = study.resolve("B_2.mzML");
    for (Path run :
        List.of(
            study.resolve("A_1.mzML"),
            study.resolve("A_2.mzML"),
            study.resolve("B_1.mzML"),
            early)) {
      String stamp =
          "<run startTimeStamp=\"2024-01-0" + (run.equals(early) ? 1 : 2) + "T00:00:00Z\" ";
      Files.writeString(run, Files.readString(run).replaceFirst("<run ", stamp));
    }
    Invocation.in(
            study,
            "search --library @library.tsv --design @design.tsv --decoys-per-target 2 --classifier lda --out @out @")
        .succeeded();
    browser.open(study.resolve("out/report.html"), "");
    assertThat(drawnFigures()).contains("Principal components");
    assertThat(
            browser
                .evaluate("document.querySelector('swathe-chart').spec.x.names.join()")
                .getAsString())
        .isEqualTo("B_2,A_1,A_2,B_1");

    browser.click("a[href='#changes']");
    String first = column(study.resolve("out/differential-abundance.tsv"), "Protein.Group").get(0);
    browser.awaitText(".changes td", first);
    drawnFigures();
    browser.evaluate(
        """
        (({plot, spec}) => {
          const [x, y] = spec.layers.map(layer => [layer.x[0], layer.y[0]]).find(([, top]) => top !== null);
          const {left, top} = plot.over.getBoundingClientRect();
          plot.over.onclick({clientX: left + plot.valToPos(x, 'x'), clientY: top + plot.valToPos(y, 'y')});
        })(document.querySelector('.changes swathe-chart'))\
        """);
    browser.awaitText(".precursor[aria-busy=false] header b", first);
    assertThat(browser.texts(".panels option:checked")).containsExactly("Same scale");

    Path matrix = study.resolve("out/precursor-matrix.tsv");
    List<String> ids = column(matrix, "Precursor.Id");
    List<String> amounts = column(matrix, "A_1");
    boolean shown = false;
    for (int row = 0; row < ids.size() && !shown; row++) {
      if (amounts.get(row).isEmpty()) {
        browser.open(study.resolve("out/report.html"), "#peaks/" + ids.get(row) + "/1");
        shown = browser.texts(".precursor .subtitle").get(0).contains("traces at the expected RT");
      }
    }
    assertThat(shown).isTrue();
    assertThat(drawnFigures()).contains("Chromatograms in A_1");
  }

  @Test
  void aPageWithoutItsFolderSaysWhatIsMissing() throws IOException {
    browser.open(
        Files.copy(results.resolve("report.html"), folder.resolve("alone.html")), "#peaks");
    browser.awaitText(".problem", "Keep the folder report-data beside this page");
    browser.complaints().removeIf(complaint -> complaint.contains("ERR_FILE_NOT_FOUND"));
  }

  @Test
  void oneRunSearchedWithoutALibraryHasItsPlotsAndPeaks() {
    Path out = folder.resolve("free");
    Invocation.of(
            "search",
            "--fasta",
            input.resolve("proteins.fasta"),
            "--out",
            out,
            input.resolve("A.mzML"))
        .succeeded();
    browser.open(out.resolve("report.html"), "");
    browser.awaitText(".remarks", "A database search of the runs made the library");
    // Where the main score passes the whole of such a library, there is nothing to learn.
    boolean learned = !column(out.resolve("runs.tsv"), "Classifier").get(0).equals("none");
    assertThat(drawnFigures()).hasSize(learned ? 6 : 5);
    assertThat(browser.texts("main").get(0).contains("No classifier was learned"))
        .isEqualTo(!learned);
    tryEveryChoice();
    browser.click("a[href='#peaks']");
    browser.awaitText(".precursor[aria-busy=false]", "no evidence for the peptide");
    assertThat(drawnFigures()).containsExactly("Chromatograms", "Spectrum");
  }

  @Test
  void aValidationHasItsPlots() {
    Path out = folder.resolve("validation");
    Invocation.of(
            "validate",
            "--annotation",
            input.resolve("answers.tsv"),
            "--out",
            out,
            results.resolve("report.tsv"))
        .succeeded();
    browser.open(out.resolve("validation.html"), "");
    assertThat(drawnFigures()).containsExactly("FDP against FDR", "Sensitivity");
    assertThat(browser.texts(".absent").get(0)).contains("--report-q 1");
    assertThat(browser.texts("th")).contains("Sensitivity").doesNotContain("Series");
    assertThat(browser.texts("td:nth-child(3)").get(0).replace(",", ""))
        .isEqualTo(column(out.resolve("summary.tsv"), "True").get(0));
  }

  /** The titles of the visible figures that have plots, once all are drawn. */
  private static List<String> drawnFigures() {
    browser.await(
        "[...document.querySelectorAll('main:not([hidden]) swathe-chart')].every(chart =>"
            + " chart.plot?.status)");
    return browser.texts("main:not([hidden]) figure:has(swathe-chart) h3");
  }

  private static void tryEveryChoice() {
    browser.evaluate(
        """
        (async () => {
          for (const menu of document.querySelectorAll('main:not([hidden]) figure select')) {
            for (const option of menu.options) {
              option.selected = true;
              menu.dispatchEvent(new Event('change'));
              await new Promise(next => requestAnimationFrame(() => setTimeout(next)));
            }
          }
        })()\
        """);
  }

  private static int bluePixels(String canvas) {
    String count =
        """
        (canvas => new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer)
            .filter(abgr => abgr === %d).length)(document.querySelector('%s'))\
        """;
    long abgr = Integer.toUnsignedLong(Integer.reverseBytes(BLUE << 8 | 0xff));
    return browser.evaluate(count.formatted(abgr, canvas)).getAsInt();
  }
}
