package org.swathe.spectra;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swathe.spectra.MadeRuns.WINDOWS;
import static org.swathe.spectra.MadeRuns.clean;
import static org.swathe.spectra.MadeRuns.edit;
import static org.swathe.spectra.MadeRuns.peaks;
import static org.swathe.spectra.MadeRuns.scan;
import static org.swathe.spectra.MadeRuns.withPrecursors;
import static org.swathe.spectra.MadeRuns.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;

/** What cannot be searched is named for what it is, by the quick look and by the full reading. */
class UnusableRunTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void dda(boolean statesWindows) {
    Random random = new Random(1);
    List<Spectrum> spectra =
        withPrecursors(
            stated -> {
              double mz = random.nextDouble(400, 1200);
              IsolationWindow window = IsolationWindow.of(mz - 0.7, mz + 0.7);
              return List.of(new SelectedIon(mz, 2, statesWindows ? window : null));
            });
    assertRefused(write(folder, spectra), "DDA");
  }

  @Test
  void aLongDdaRunThatKeepsPickingOneContaminant() {
    List<Spectrum> spectra = new ArrayList<>();
    for (int i = 0; i < 5100; i++) {
      double mz = i % 2 == 0 ? 445.12 : 500 + 0.1 * i;
      spectra.add(scan(i, IsolationWindow.of(mz - 0.7, mz + 0.7), Peaks.NONE));
    }
    spectra.add(0, scan(0, IsolationWindow.of(300, 301.4), Peaks.NONE));
    assertRefused(write(folder, spectra), "DDA");
  }

  @Test
  void multiplexed() {
    SelectedIon second = SelectedIon.window(IsolationWindow.of(900, 904));
    assertRefused(
        write(folder, withPrecursors(stated -> List.of(stated.get(0), second))),
        "MSX",
        "msconvert");
  }

  @Test
  void withoutWindows() {
    assertRefused(write(folder, withPrecursors(stated -> List.of())), "--windows");
    assertRefused(
        write(folder, withPrecursors(stated -> List.of(SelectedIon.ion(stated.get(0).mz(), 0)))),
        "--windows");
  }

  @Test
  void withoutFragmentScans() {
    assertRefused(
        write(folder, clean().stream().filter(s -> s.level() == 1).toList()), "no usable MS2");
    Path negative = edit(write(folder, clean()), xml -> xml.replace("MS:1000130", "MS:1000129"));
    assertRefused(negative, "no usable MS2", "negative polarity");
  }

  @Test
  void truncated() {
    Path file = edit(write(folder, clean()), xml -> xml.substring(0, xml.length() * 3 / 4));
    assertRefused(file, "truncated");
  }

  @Test
  void notARun() throws IOException {
    assertRefused(folder.resolve("absent.mzML"), "no such file");
    assertRefused(folder, "folder");
    assertRefused(Files.writeString(folder.resolve("empty.mzML"), ""), "is empty");
    assertRefused(Files.writeString(folder.resolve("page.mzML"), "<html/>"), "not an mzML");
  }

  @ParameterizedTest
  @CsvSource({
    "a.RAW, a.RAW, Thermo, peakPicking",
    "a.wiff, a.wiff, SCIEX, peakPicking",
    "a.wiff2, a.wiff2, SCIEX, peakPicking",
    "a.wiff.scan, a.wiff.scan, SCIEX, peakPicking",
    "a.lcd, a.lcd, Shimadzu, peakPicking",
    "a.raw, a.raw/_FUNC001.DAT, Waters, peakPicking",
    "a.d, a.d/AcqData/MSScan.bin, Agilent, peakPicking",
    "a.d, a.d/analysis.baf, BAF, peakPicking",
    "a.d, a.d/analysis.tsf, TSF, peakPicking",
    "a.d, a.d/other, analysis.tdf, --combineIonMobilitySpectra",
    "a.mzMLb, a.mzMLb, mzMLb, --mzML"
  })
  void foreignRuns(String run, String file, String name, String option) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), "x");
    assertRefused(folder.resolve(run), name, "msconvert", option);
  }

  @Test
  void theFirstDamagedArrayIsNamedAtAnyThreadCount() {
    List<Spectrum> spectra = new ArrayList<>();
    for (int i = 0; i < 900; i++) {
      spectra.add(scan(i, WINDOWS.get(i % 3), i < 500 ? peaks(100, 1) : peaks(2, 1)));
    }
    Path file = edit(write(folder, spectra), xml -> xml.replace(">AAAAQA==", ">AA?AQA=="));
    for (int threads = 1; threads <= 4; threads++) {
      Workers workers = new Workers(threads);
      assertThatThrownBy(() -> RunReader.read(file, ReadOptions.DEFAULTS, workers, Progress.SILENT))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("scan=501", "base64");
    }
  }

  private static void assertRefused(Path file, String... words) {
    List<Consumer<Path>> readers = List.of(RunReader::check, MadeRuns::read);
    for (Consumer<Path> reader : readers) {
      assertThatThrownBy(() -> reader.accept(file))
          .isInstanceOf(BadInputException.class)
          .hasMessageStartingWith(file.toString())
          .hasMessageContainingAll(words);
    }
  }
}
