package org.swathe.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.swathe.spectra.MadeRuns.clean;
import static org.swathe.spectra.MadeRuns.content;
import static org.swathe.spectra.MadeRuns.read;
import static org.swathe.spectra.MadeRuns.windows;
import static org.swathe.spectra.MadeRuns.withPrecursors;
import static org.swathe.spectra.MadeRuns.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;
import org.swathe.spectra.acquisition.WindowFile;

class GivenWindowsTest {
  private static final String MATCHING = "400 550\n550 700\n700 850\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "400.5 550\n550 700.25",
        "400,5 550\n550\t700,25",
        "Method 3\n400.5 550\n550 700.25",
        "Window\tStart\tEnd\n1\t400.5\t550\n2\t550\t700.25",
        "1 400.5 550\n2 550 700.25",
        "\"lower\" \"upper\"\n\"1\" 400.5 550\n\"2\" 550 700.25",
        "# Start m/z End m/z\n400.5 550\n550 700.25",
        "Exported: 2 May\nName;STOP MASS (Da);START MASS (Da)\na;550;400,5\nb;700,25;550",
        "lower,upper,Remarks\n400.5,550,the first\n550,700.25",
        "von\tbis\n400.5\t550\n550\t700.25",
        "m/z,z,Isolation Window (m/z)\n475.25,2,149.5\n625.125,2,150.25",
        "Method 3\n\nlower\tupper\r\n  4.005e2\t550\t2\r\n550\t700.25\t3\r\n\r\n",
        "\ufeffStart;End\r400,5;550\r550;700,25\r;\r",
        "\"lower\",\"upper\"\n\"400.5\",\"550\"\n550,700.25\n",
        "400.5, 550, 20\n# the last\n550,700.25,20\n",
        "\"400,5\",550\n550,\"700,25\"\n"
      })
  void readsWindowFilesAsPeopleSaveThem(String text) throws IOException {
    assertThat(WindowFile.read(file(text))).isEqualTo(windows(400.5, 550, 550, 700.25));
    assertThat(WindowFile.recognises(file(text))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name: PEPTIDEK/2\nNum peaks: 2\n100.5 7\n200.5 9",
        "PrecursorMz,ProductMz,Start,End\n400,500,1,8",
        "Run,Condition\n1,A"
      })
  void takesNoOtherFileForWindows(String text) throws IOException {
    assertThat(WindowFile.recognises(file(text))).isFalse();
  }

  @Test
  void neverDropsARowThatItCannotRead() throws IOException {
    Random random = new Random(1);
    List<String> faults = List.of("4OO", "NaN", "n/a", "#DIV/0!", "#N/A", "-", "x400", "");
    for (int trial = 0; trial < 400; trial++) {
      String separator = List.of("\t", ";", ",", " ").get(random.nextInt(4));
      String heading = List.of("", "lower~upper\n", "A title\nvon~bis\n").get(random.nextInt(3));
      String[] cells = {"400", "425", "425", "450", "450", "475"};
      int faulty = random.nextInt(cells.length);
      cells[faulty] = faults.get(random.nextInt(faults.size()));
      String rows = "%s~%s\n%s~%s\n%s~%s\n".formatted((Object[]) cells);
      Path file = file((heading + rows).replace("~", separator));
      assertThatThrownBy(() -> WindowFile.read(file), "%s", Files.readString(file))
          .hasMessageContaining("line " + (heading.lines().count() + faulty / 2 + 1) + ":");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,000.5\t1,050.0",
        "1.000,5;1.050,0",
        "１０００．５\t１０５０",
        "1 000,5\t1 050",
        "\"1,000.5\",\"1,050.0\""
      })
  void readsThousandsSeparators(String text) throws IOException {
    assertThat(WindowFile.read(file(text))).isEqualTo(windows(1000.5, 1050));
  }

  @ParameterizedTest
  @CsvSource({
    "fixed-32.txt, 32, 400, 426",
    "openms-class-test.txt, 4, 400, 425",
    "openms-header.txt, 5, 400, 425",
    "openms-no-header.txt, 4, 400, 425",
    "openms-overlap.txt, 5, 400, 425",
    "three-columns.txt, 32, 400, 425",
    "variable.tsv, 40, 350, 372.5"
  })
  void readsPublicWindowFiles(String name, int count, double lower, double upper) {
    Path file = Path.of(System.getProperty("swathe.shared", ""), "formats/windows", name);
    assumeTrue(Files.exists(file));
    assertThat(WindowFile.read(file)).hasSize(count).startsWith(IsolationWindow.of(lower, upper));
  }

  @ParameterizedTest
  @CsvSource({
    "'400 425|425 x', 'line 2: column 2 is not a number'",
    "'400 425|450', 'line 2: column 2 is not a number'",
    "'lower upper|n/a n/a|425 450', 'line 2: column 1 is not a number'",
    "'1 412.5|2 437.5', 'line 1: column 1 counts the windows'",
    "'1,000;1,025|1,025;1,050', 'separates thousands'",
    "'425 400', 'line 1: the window does not run'",
    "'lower upper', 'no isolation window'"
  })
  void namesTheFaultOfAWindowFile(String lines, String message) throws IOException {
    Path file = file(lines.replace('|', '\n'));
    assertThatThrownBy(() -> WindowFile.read(file)).hasMessageContaining(message);
  }

  @Test
  void placesScansByTheirSelectedIon() throws IOException {
    String expected = content(read(write(folder, clean())));
    List<Spectrum> bare = withPrecursors(stated -> List.of(SelectedIon.ion(stated.get(0).mz(), 0)));
    assertThat(content(readWith(bare, "700 850\n400 550\n550 700"))).isEqualTo(expected);
  }

  @Test
  void placesScansByTheirOrderInTheCycle() throws IOException {
    String expected = content(read(write(folder, clean())));
    List<Spectrum> bare = withPrecursors(stated -> List.of());
    assertThat(content(readWith(bare, MATCHING))).isEqualTo(expected);
    assertThatThrownBy(() -> readWith(bare, MATCHING + "850 900"))
        .hasMessageContaining("lists 4 windows but a cycle has 3");
    assertThatThrownBy(() -> readWith(bare, "400 550\n550 700"))
        .hasMessageContaining("a cycle has more");
  }

  @Test
  void trimsStatedWindows() throws IOException {
    assertThat(readWith(clean(), "401 549\n551 699\n701 849").windows())
        .isEqualTo(windows(401, 549, 551, 699, 701, 849));
  }

  @ParameterizedTest
  @CsvSource({
    "'400 550|550 700', 'scans at m/z 775'",
    "'400 550|550 700|700 850|850 900', 'no scans for its window 850-900'",
    "'380 550|550 700|700 850', '380-550 reaches beyond'"
  })
  void refusesTheWindowsOfAnotherMethod(String lines, String message) {
    assertThatThrownBy(() -> readWith(clean(), lines.replace('|', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("windows.txt", "run.mzML", message);
  }

  private Run readWith(List<Spectrum> spectra, String windows) throws IOException {
    ReadOptions options = ReadOptions.DEFAULTS.withWindows(file(windows));
    Path run = write(folder, spectra);
    RunReader.check(run, options);
    return read(run, options);
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("windows.txt"), text);
  }
}
