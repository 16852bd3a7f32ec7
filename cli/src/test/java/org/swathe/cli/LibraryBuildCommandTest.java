package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Workers;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.formats.LibraryFiles;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;

class LibraryBuildCommandTest {
  private static final Path FORMATS =
      Path.of(System.getProperty("swathe.shared", "absent"), "formats");

  private final StringWriter err = new StringWriter();

  private int library(Object... args) {
    String[] line =
        Stream.concat(Stream.of("library"), Stream.of(args).map(Object::toString))
            .toArray(String[]::new);
    return Main.run(new PrintWriter(new StringWriter()), new PrintWriter(err), line);
  }

  @Test
  void annotatesASpectrumAsSageDid(@TempDir Path folder) {
    assumeTrue(Files.isDirectory(FORMATS));
    Path out = folder.resolve("library.tsv");
    assertThat(
            library(
                "build",
                "--max-q",
                "1",
                "--out",
                out,
                FORMATS.resolve("sage/one-psm.results.sage.tsv"),
                FORMATS.resolve("mzml/msconvert-one-ms2-for-sage.mzML")))
        .isZero();
    Assay assay = LibraryFiles.read(out, Workers.SERIAL).assays().get(0);
    assertThat(assay.precursorId()).isEqualTo("LQSRPAAPPAPGPGQLTLR3");
    assertThat(assay.irt()).isCloseTo(108.2854, within(1e-3));
    assertThat(assay.proteins()).extracting(Protein::accession).containsExactly("Q99536");
    TreeMap<Double, String> sage = new TreeMap<>(Comparator.reverseOrder());
    try (Table ions =
        TableReader.open(FORMATS.resolve("sage/one-psm.matched_fragments.sage.tsv"))) {
      while (ions.next()) {
        if (ions.integer(2) >= 3 && ions.number(4) >= 300) {
          sage.put(
              ions.number(6),
              ions.text(1).toUpperCase(Locale.ROOT) + ions.integer(2) + "^" + ions.integer(3));
        }
      }
    }
    // Sage adds isotopes and the doubly charged form to an ion, so its order is not the spectrum's.
    // The order is that of the peaks as NumPy decodes them; the last is at 469.775 m/z.
    assertThat(assay.fragments().stream().map(f -> f.type().name() + f.number() + "^" + f.charge()))
        .containsExactly("Y9^1", "B7^1", "B10^1", "Y8^1", "Y7^1", "Y9^2")
        .containsAll(sage.values().stream().limit(5).toList());
  }

  @Test
  void findsTheSpectraOfThreeEnginesByNativeId(@TempDir Path folder) {
    assumeTrue(Files.isDirectory(FORMATS));
    Path out = folder.resolve("library.tsv");
    for (String results :
        List.of(
            "pepxml/comet-sciex-dda.pep.xml",
            "pepxml/myrimatch-sciex-dda.pepXML",
            "mzid/msgf-sciex-dda.mzid")) {
      assertThat(
              library(
                  "build",
                  "--max-q",
                  "1",
                  "--min-fragments",
                  "1",
                  "--out",
                  out,
                  FORMATS.resolve(results),
                  FORMATS.resolve("mzml/msconvert-sciex-dda.mzML")))
          .isZero();
      assertThat(LibraryFiles.read(out, Workers.SERIAL).assays())
          .isNotEmpty()
          .allSatisfy(assay -> assertThat(assay.irt() * 60).isBetween(614.0, 1071.0));
    }
    assertThat(err.toString()).doesNotContain("spectrum is missing");
  }

  @Test
  void spectraAloneNeedAFastaFile(@TempDir Path folder) throws IOException {
    Path spectra =
        Files.writeString(folder.resolve("a.mgf"), "BEGIN IONS\nPEPMASS=500\n200 1\nEND IONS\n");
    assertThat(library("build", "--out", folder.resolve("library.tsv"), spectra)).isEqualTo(2);
    assertThat(err.toString()).contains("--fasta");
    assertThat(folder.resolve("library.tsv")).doesNotExist();
  }
}
