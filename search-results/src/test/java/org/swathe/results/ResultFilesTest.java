package org.swathe.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;
import org.swathe.formats.parquet.ParquetTable;

class ResultFilesTest {
  private static final List<String> INSERTS =
      List.of(
          "-",
          "0",
          "99999999999",
          "NaN",
          "1e999",
          "\"",
          "<",
          "\t",
          "\n",
          "X",
          "[",
          " ",
          "</Peptide>");

  @Test
  void everyFormatGivesTheSameMatch(@TempDir Path folder) throws IOException {
    for (String text : SampleResults.ALL) {
      SearchResults results = ResultFiles.read(Files.writeString(folder.resolve("results"), text));
      assertThat(ConfidentMatches.of(List.of(results), 0.02))
          .singleElement()
          .satisfies(
              match -> {
                assertThat(match.precursorId()).isEqualTo("(UniMod:1)ACM(UniMod:35)K2");
                assertThat(match.proteins()).containsExactly("P1", "P2");
                assertThat(match.spectrum().run()).isEqualTo("run 1");
                assertThat(match.spectrum().nativeId()).isEqualTo("scan=7");
                assertThat(match.spectrum().seconds()).isEqualTo(90);
                assertThat(match.spectrum().mobility()).isEqualTo(0.9);
              });
    }
  }

  @Test
  void countsAgreeWithThoseOfIndependentReaders() {
    Path formats = Path.of(System.getProperty("swathe.shared", "absent"), "formats");
    assumeTrue(Files.isDirectory(formats));
    try (Table expected = TableReader.open(formats.resolve("expected-search-results.tsv"))) {
      while (expected.next()) {
        ResultSummary summary = ResultFiles.summary(formats.resolve(expected.text(0)));
        assertThat(
                List.of(
                    summary.spectrumQueries(),
                    summary.queriesWithHit(),
                    summary.hits(),
                    summary.distinctTopHitSequences()))
            .as(expected.text(0))
            .containsExactly(
                expected.integer(1),
                expected.integer(2),
                expected.integer(3),
                expected.integer(4, 0));
      }
    }
    assertThat(ResultFiles.recognises(formats.resolve("sage/one-psm.matched_fragments.sage.tsv")))
        .isFalse();
  }

  @Test
  void sagesParquetIsReadToo(@TempDir Path folder) {
    Path file = folder.resolve("results");
    new ParquetTable<String>()
        .text("peptide", peptide -> peptide)
        .text("proteins", peptide -> "P1")
        .text("filename", peptide -> "run.d")
        .text("scannr", peptide -> "index=" + peptide.length())
        .integer("is_decoy", peptide -> peptide.length() % 2)
        .integer("charge", peptide -> 2)
        .number("hyperscore", peptide -> 30)
        .write(file, List.of("ACMK", "ACK"));
    assertThat(ResultFiles.read(file).topHits())
        .map(ReportedMatch::decoy)
        .containsExactly(false, true);
  }

  @Test
  void aSpreadsheetsTotalIsNoSpectrum(@TempDir Path folder) throws IOException {
    String total = "Total\t\t\t\t3\t0\t4\t41\t1.001\n";
    Path file = Files.writeString(folder.resolve("a.tsv"), SampleResults.SAGE + total);
    assertThatThrownBy(() -> ResultFiles.read(file))
        .hasMessageContaining("line 4, column scannr: the cell is empty");
  }

  @Test
  void aFaultNamesItsLine(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.pep.xml"),
            SampleResults.PEP_XML.replace("position=\"3\"", "position=\"9\""));
    assertThatThrownBy(() -> ResultFiles.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 6: a modification lies outside ACMK");
  }

  @Property(tries = 100, seed = "3")
  void aTotalMassInPepXmlIsKept(
      @ForAll @Chars({'A', 'C', 'K', 'M', 'S', 'Q'}) @StringLength(min = 1, max = 20)
          String sequence,
      @ForAll long seed) {
    Random random = new Random(seed);
    int position = random.nextInt(sequence.length());
    double delta = random.nextDouble(-50, 400);
    Residues residues = new Residues(sequence);
    residues.addTotal(position, Masses.residue(sequence.charAt(position)) + delta);
    assertThat(residues.peptide().mass())
        .isCloseTo(Peptide.of(sequence).mass() + delta, within(0.0061));
  }

  /** Raise the count with {@code -Dswathe.fuzz=10000}. */
  @Test
  void aMutatedFileIsReadOrRefusedWithAMessage(@TempDir Path folder) throws IOException {
    Random random = new Random(11);
    int count = Integer.getInteger("swathe.fuzz", 150);
    for (String sample : SampleResults.ALL) {
      int read = 0;
      for (int i = 0; i < count; i++) {
        Path file = Files.writeString(folder.resolve("mutant"), mutate(sample, random));
        try {
          SearchResults results = ResultFiles.read(file);
          assertThat(ConfidentMatches.of(List.of(results), 0.02))
              .hasSizeLessThanOrEqualTo(results.hits());
          read++;
        } catch (BadInputException refusal) {
          assertThat(refusal).hasMessageContaining("mutant");
        }
      }
      assertThat(read).isBetween(1, count - 1);
    }
  }

  private static String mutate(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 60));
      switch (random.nextInt(4)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(to, text.substring(from, to));
        case 2 -> text.setCharAt(from, (char) random.nextInt(256));
        default -> text.insert(from, INSERTS.get(random.nextInt(INSERTS.size())));
      }
    }
    return text.toString();
  }
}
