package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Workers;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.SpectrumFile;

class PseudoSpectraCommandTest {
  @TempDir static Path folder;
  private static Path run;

  private final StringWriter log = new StringWriter();

  @BeforeAll
  static void simulate() throws IOException {
    String options = "--precursors=60 --background=0 --minutes=1.5 --acquisition=mobility";
    Stream<String> words = Stream.of("simulate", "--library-format=tsv", "--out=" + folder);
    new PseudoSpectraCommandTest()
        .swathe(Stream.concat(words, Stream.of(options.split(" "))).toArray());
    try (Stream<Path> files = Files.list(folder)) {
      Path written = files.filter(f -> f.toString().endsWith(".mzML")).findFirst().orElseThrow();
      run = Files.move(written, folder.resolve("one.mzML"));
    }
  }

  private int swathe(Object... words) {
    PrintWriter both = new PrintWriter(log, true);
    return Main.run(both, both, Arrays.stream(words).map(Object::toString).toArray(String[]::new));
  }

  private static List<Spectrum> read(Path file) {
    List<Spectrum> spectra = new ArrayList<>();
    SpectrumFile.forEach(file, Workers.SERIAL, spectra::add);
    return spectra;
  }

  @Test
  void writesTheTiersAlikeInBothFormatsAndAtAnyThreadCount(@TempDir Path out) {
    assertThat(swathe("pseudo-spectra", "--threads=1", "--out", out, run)).isZero();
    assertThat(swathe("pseudo-spectra", "--threads=3", "--out", out.resolve("b"), run.getParent()))
        .isZero();
    assertThat(swathe("pseudo-spectra", "--format=mzml", "--out", out, run)).isZero();
    for (String name : List.of("one_Q1.mgf", "one_Q2.mgf", "one_Q3.mgf")) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(out.resolve("b").resolve(name));
    }
    List<Spectrum> spectra = read(out.resolve("one_Q1.mgf"));
    assertThat(spectra).hasSizeGreaterThan(10).hasSameSizeAs(read(out.resolve("one_Q1.mzML")));
    assertThat(spectra.get(1).id()).matches("one_Q1\\.2\\.2\\.[2-5]");
  }

  @Test
  void poolsTheInjectionsOfOneSample(@TempDir Path out) throws IOException {
    Path second = Files.copy(run, out.resolve("two.mzML"));
    swathe("pseudo-spectra", "--method=cluster", "--out", out, run);
    swathe("pseudo-spectra", "--method=cluster", "--sample=both", "--out", out, run, second);
    int single = read(out.resolve("one_clustered.mgf")).size();
    assertThat(read(out.resolve("both_clustered.mgf"))).isNotEmpty().hasSize(2 * single);
  }

  @Test
  void anOptionOutranksTheSettingsFile(@TempDir Path out) throws IOException {
    Path params = Files.writeString(out.resolve("a.params"), "SE.MS1PPM=31\nSE.MS2PPM=41\nX=1");
    swathe("pseudo-spectra", "--params", params, "--ms2-tolerance=22ppm", "--out", out, run);
    assertThat(log.toString()).contains("31ppm (MS1) and 22ppm (MS2)", "a.params: X.");
  }

  @Test
  void refusesBadInputBeforeWritingAnything(@TempDir Path out) {
    assertThat(swathe("pseudo-spectra", "--out", out, run, run)).isEqualTo(2);
    assertThat(swathe("pseudo-spectra", "--out", out, run, out.resolve("no.mzML"))).isEqualTo(2);
    assertThat(swathe("pseudo-spectra", "--sample=a/b", "--out", out, run)).isEqualTo(2);
    assertThat(out).isEmptyDirectory();
  }
}
