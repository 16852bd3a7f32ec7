package org.swathe.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.swathe.spectra.MadeRuns.CYCLES;
import static org.swathe.spectra.MadeRuns.WINDOWS;
import static org.swathe.spectra.MadeRuns.clean;
import static org.swathe.spectra.MadeRuns.content;
import static org.swathe.spectra.MadeRuns.cycles;
import static org.swathe.spectra.MadeRuns.edit;
import static org.swathe.spectra.MadeRuns.peaks;
import static org.swathe.spectra.MadeRuns.read;
import static org.swathe.spectra.MadeRuns.scan;
import static org.swathe.spectra.MadeRuns.windows;
import static org.swathe.spectra.MadeRuns.withPrecursors;
import static org.swathe.spectra.MadeRuns.write;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.spectra.acquisition.WindowScheme;

/** Untidy but sound runs give what the clean run gives. */
class RunReaderTest {
  @TempDir Path folder;

  @Test
  void groupsScansByWindow() {
    Run run = read(write(folder, clean()));
    assertThat(run.name()).isEqualTo("run");
    assertThat(run.windows()).isEqualTo(WINDOWS);
    assertThat(run.survey().seconds()).containsExactly(0, 3, 6, 9, 12, 15, 18, 21);
    assertThat(run.scans(1).seconds()).startsWith(0.125, 3.125).hasSize(CYCLES);
    assertThat(run.scans(1).mz()[4]).containsExactly(201, 900);
    assertThat(run.scans(1).intensity()[4]).containsExactly(5, 7);
    assertThat(run.notes()).isEmpty();
  }

  @Test
  void needsNoFixedCycle() {
    List<Spectrum> spectra = clean();
    spectra.add(14, Spectrum.survey("extra", 9.1, peaks(500, 1)));
    spectra.remove(6);
    spectra.subList(0, 2).clear();
    spectra.add(0, scan(0.01, IsolationWindow.of(540, 560), peaks(300, 1)));
    Run run = read(write(folder, spectra));
    assertThat(run.windows()).isEqualTo(WINDOWS);
    assertThat(run.survey().seconds()).containsExactly(3, 6, 9, 9.1, 12, 15, 18, 21);
    assertThat(run.scans(0).seconds()).startsWith(3.0625, 6.0625);
    assertThat(run.scans(1).seconds()).startsWith(0.125, 6.125);
    assertThat(run.scans(2).size()).isEqualTo(CYCLES);
    assertThat(run.notes()).containsExactly("Skipped spectra in windows outside the cycle: 1.");
  }

  @Test
  void joinsEdgesThatDifferInTheLastDecimals() {
    Random random = new Random(1);
    List<Spectrum> spectra =
        withPrecursors(
            stated -> {
              double centre = stated.get(0).mz() + 0.004 * random.nextDouble();
              return List.of(SelectedIon.window(IsolationWindow.of(centre - 75, centre + 75)));
            });
    Run run = read(write(folder, spectra));
    assertThat(run.windows()).hasSize(3);
    assertThat(run.scans(2).size()).isEqualTo(CYCLES);
  }

  @Test
  void keepsOverlappingVariableAndGappedWindowsInOrderOfMz() {
    Path file = write(folder, cycles(windows(700, 900, 400, 426, 424, 470, 469, 520)));
    assertThat(read(file).windows()).isEqualTo(windows(400, 426, 424, 470, 469, 520, 700, 900));
    assertThat(FileSummary.of(file, Workers.SERIAL).scheme().kind())
        .isEqualTo(WindowScheme.Kind.GAPPED);
  }

  @Test
  void skipsWashScansUvSpectraAndChromatograms() {
    String expected = content(read(write(folder, clean())));
    List<Spectrum> spectra = clean();
    ScanMode negative = new ScanMode(false, true, Double.NaN, Double.NaN);
    spectra.add(5, scan(3.01, WINDOWS.get(0), peaks(1, 1)).withMode(negative));
    spectra.add(0, Spectrum.survey("uv", 0.01, peaks(254, 1)));
    Path file =
        edit(
            write(folder, spectra),
            xml ->
                xml.replaceFirst("MS:1000514", "MS:1000617")
                    .replaceFirst("</spectrum>", "</spectrum><chromatogram id=\"TIC\"/>"));
    Run run = read(file);
    assertThat(content(run)).isEqualTo(expected);
    assertThat(String.join(" ", run.notes())).contains("UV spectra: 1", "polarity: 1");
  }

  @Test
  void sortsPeaksAndScansAndDropsPointsThatAreNoPeaks() {
    String expected = content(read(write(folder, clean())));
    List<Spectrum> spectra = clean();
    Peaks untidy = peaks(900, 7, 300, 0, Double.NaN, 4, 200, 1, -5, 2, 400, Double.NaN);
    spectra.set(1, spectra.get(1).withPeaks(untidy));
    Collections.swap(spectra, 2, 10);
    assertThat(content(read(write(folder, spectra)))).isEqualTo(expected);
  }

  @Test
  void keepsTheTimeOfAnEmptySpectrum() {
    List<Spectrum> spectra = clean();
    spectra.set(5, spectra.get(5).withPeaks(Peaks.NONE));
    ScanSeries scans = read(write(folder, spectra)).scans(0);
    assertThat(scans.size()).isEqualTo(CYCLES);
    assertThat(scans.mz()[1]).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"'>\\d+</offset>', '>7</offset>'", "'(?s)<indexedmzML[^>]*>|<indexList .*', ''"})
  void ignoresAWrongOrMissingIndex(String pattern, String replacement) {
    Path file = write(folder, clean());
    String expected = content(read(file));
    RunReader.check(edit(file, xml -> xml.replaceAll(pattern, replacement)));
    assertThat(content(read(file))).isEqualTo(expected);
  }

  @Test
  void readsMinutesAsSeconds() {
    Path file =
        edit(
            write(folder, clean()),
            xml -> xml.replace("UO:0000010\" unitName=\"second", "UO:0000031\" unitName=\"minute"));
    assertThat(read(file).survey().seconds()).startsWith(0, 180, 360);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "ISO-8859-1"})
  void readsOtherEncodingsAndLineEnds(String charset) throws IOException {
    Path file = write(folder, clean());
    String expected = content(read(file));
    String xml =
        Files.readString(file).replace("\n", "\r\n").replace("<binary>", "<binary>&#13;\n");
    Files.writeString(file, xml.replace("UTF-8", charset), Charset.forName(charset));
    RunReader.check(file);
    assertThat(content(read(file))).isEqualTo(expected);
  }

  @Test
  void worksWithoutMs1() {
    Run run = read(write(folder, clean().stream().filter(s -> s.level() == 2).toList()));
    assertThat(run.survey().size()).isZero();
    assertThat(run.notes()).singleElement().asString().contains("no MS1");
  }

  @Test
  void joinsSurveyScansThatEachCoverASegment() {
    List<Spectrum> spectra = clean();
    for (int at = spectra.size() - 4; at >= 0; at -= 4) {
      double seconds = spectra.get(at).seconds();
      spectra.set(at, Spectrum.survey("low", seconds, segment(400)));
      spectra.add(at + 1, Spectrum.survey("high", seconds + 0.03, segment(600)));
    }
    ScanSeries survey = read(write(folder, spectra)).survey();
    assertThat(survey.size()).isEqualTo(CYCLES);
    assertThat(survey.mz()[3]).hasSize(60).isSorted();
  }

  @Test
  void notesAGasPhaseFraction() {
    Run run = read(write(folder, cycles(windows(500, 550, 550, 600))));
    assertThat(run.notes()).singleElement().asString().contains("500-600", "gas-phase");
  }

  @Test
  void readsAScanningQuadrupoleAsOverlappingWindows() {
    List<IsolationWindow> sweep =
        IntStream.range(0, 40).mapToObj(i -> IsolationWindow.of(400 + 2 * i, 420 + 2 * i)).toList();
    Run run = read(write(folder, cycles(sweep)));
    assertThat(run.windows()).isEqualTo(sweep);
    assertThat(run.notes()).singleElement().asString().contains("scanning quadrupole");
  }

  @Test
  void givesTheSameRunAtAnyThreadCountAndFromAScratchFile() {
    Random random = new Random(2);
    List<Spectrum> spectra = new ArrayList<>();
    for (int i = 0; i < 1500; i++) {
      spectra.add(scan(i, WINDOWS.get(i % 3), peaks(random.doubles(10, 100, 1500).toArray())));
    }
    Path file = write(folder, spectra);
    Run inHeap = RunReader.read(file, ReadOptions.DEFAULTS, Workers.SERIAL, Progress.SILENT);
    try (Run spilled =
        RunReader.read(file, ReadOptions.DEFAULTS, new Workers(5), Progress.SILENT, 10_000)) {
      assertThat(content(spilled)).isEqualTo(content(inHeap));
      assertThat(spilled.scans(0)).isNotSameAs(spilled.scans(0));
      assertThat(spilled.survey()).isNotSameAs(spilled.survey());
      assertThat(spilled.notes()).isEqualTo(inHeap.notes());
    }
    assertThat(inHeap.scans(0)).isSameAs(inHeap.scans(0));
  }

  @ParameterizedTest
  @CsvSource({"x/a.1.mzML.gz, a.1, true", "b.chrom.sqMass, b, true", "c_1.5.txt, c_1.5, false"})
  void namesARunWithoutItsExtensions(String path, String name, boolean isRun) {
    assertThat(SpectrumFile.name(Path.of(path))).isEqualTo(name);
    assertThat(RunReader.isRun(Path.of(path))).isEqualTo(isRun);
  }

  private static Peaks segment(int fromMz) {
    return peaks(
        IntStream.range(0, 60).mapToDouble(i -> i % 2 == 0 ? fromMz + 3 * i : 1).toArray());
  }
}
