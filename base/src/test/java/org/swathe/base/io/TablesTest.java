package org.swathe.base.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;

class TablesTest {
  @TempDir Path folder;

  private List<String> read(byte[] content) throws IOException {
    List<String> rows = new ArrayList<>();
    try (Table table = TableReader.open(Files.write(folder.resolve("t"), content), "Name", "Mz")) {
      int name = table.require("Name");
      int mz = table.require("Mz", "Mass");
      while (table.next()) {
        rows.add(table.text(name) + "=" + table.number(mz));
      }
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name\tMz\nµ\t1234.5\nb\t-2\n",
        "NAME,m/z\r\nµ,1234.5\r\nb,-2",
        "name;mass\rµ;1234,5\rb;-2\r",
        "My table, version 2\n\nName;Mz\n;\n µ ; 1.234,5 \n\nb;-2e0;\n",
        "\"Name\",\"Mz\"\n\"µ\",\"1,234.5\"\n\"b\",\"-2\"\n",
        "sep=;\nName;Note;Mz\nµ;\"two\nlines; \"\"quoted\"\"\";1234,5\nb;5\" disk;-2\n"
      })
  void readsTablesAsPeopleSaveThem(String text) throws IOException {
    for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "Cp1252")) {
      assertThat(read(text.getBytes(Charset.forName(encoding))))
          .containsExactly("µ=1234.5", "b=-2.0");
    }
    assertThat(read(((char) 0xFEFF + text).getBytes(UTF_8))).containsExactly("µ=1234.5", "b=-2.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Name;Mz/a;1/b;|line 3, column Mz: the cell holds no number",
        "Name;Mz/a;1d|line 2, column Mz: '1d' is not a number",
        "Name;Mz/a;1e999|is not a number",
        "Name;Mz/a;1.5/b;1,234|line 3, column Mz: '1,234' is ambiguous",
        "Name,Mz/a,1,5|line 2: the row has 3 cells but the header has 2",
        "Name;Mz/\"a;1/b;2|a quote in line 2 is never closed",
        "Name;Time/a;1|the column Mz is missing",
        "//|the file is empty"
      })
  void namesThePlaceAndTheCause(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n').getBytes(UTF_8)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAnEndlessLineAndRow() {
    assertThatThrownBy(() -> read("x".repeat(TextFile.MAX_LINE_BYTES + 1).getBytes(UTF_8)))
        .hasMessageContaining("longer than the limit");
    assertThatThrownBy(() -> read(";".repeat(70_000).getBytes(UTF_8)))
        .hasMessageContaining("more cells than the limit");
  }

  @Test
  void splitsLinesAsTheJdkDoesAcrossBuffers() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    random.ints(400_000, 0, 5).forEach(i -> text.append("ab\r\n\r".charAt(i)));
    List<String> lines = new ArrayList<>();
    try (TextFile file = TextFile.open(Files.writeString(folder.resolve("l"), text))) {
      for (String line = file.readLine(); line != null; line = file.readLine()) {
        lines.add(line);
      }
    }
    assertThat(lines).isEqualTo(text.toString().lines().toList());
  }

  @Test
  void keepsTextFromBreakingRowsOrRunningAsFormula() throws IOException {
    Path file = folder.resolve("out.csv");
    TableWriter.write(
        file,
        List.of("Name", "Mz"),
        table -> {
          table.text("=SUM(1,2)").fixed(-0.04996, 3).endRow();
          table.text("a\tb\nc").significant(Double.NaN, 3).endRow();
          table.text("@x").significant(0.000123456, 3).endRow();
        });
    assertThat(Files.readString(file))
        .isEqualTo("Name,Mz\n\"'=SUM(1,2)\",-0.05\na b c,\n'@x,0.000123\n");
    try (Table table = TableReader.open(file)) {
      assertThat(table.next()).isTrue();
      assertThat(table.text(0)).isEqualTo("=SUM(1,2)");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          -IFN               ~ false
          +Dox 24 h          ~ false
          +IL2/-IL4          ~ false
          -/-                ~ false
          -1.5e-3            ~ false
          'tis               ~ false
          =A1                ~ true
          @SUM(A1)           ~ true
          +SUM(1,1)          ~ true
          -2+3               ~ true
          -cmd|'/C calc'!A0  ~ true
          ` =1`              ~ true
          '=1                ~ true
          """)
  void guardsFormulasButNotOrdinaryNames(String name, boolean guarded) {
    assertThat(CellText.guarded(name)).isEqualTo(guarded ? "'" + name : name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.tsv", "t.csv"})
  void anyNameReadsBackTheSameFromALineOfItsOwn(String fileName) throws IOException {
    Random random = new Random(3);
    String letters = "aµ1 \t\n\r\"',;|=+-@(#";
    List<String> names = new ArrayList<>();
    while (names.size() < 3000) {
      StringBuilder name = new StringBuilder();
      random
          .ints(1 + random.nextInt(6), 0, letters.length())
          .forEach(i -> name.append(letters.charAt(i)));
      names.add(name.toString().strip());
    }
    Path file = folder.resolve(fileName);
    TableWriter.write(
        file,
        List.of("Name", "Mz"),
        names,
        (table, name) -> table.text(CellText.pictured(name)).integer(7));
    assertThat(Files.readAllLines(file))
        .hasSize(1 + names.size())
        .noneMatch(line -> line.matches("\"?([=@]|[-+].*[(|]).*"));
    assertThat(read(Files.readAllBytes(file)))
        .isEqualTo(names.stream().map(name -> name + "=7.0").toList());
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, опыт", "GBK, 对照", "Shift_JIS, ポ表", "x-windows-949, 대조군"})
  @SuppressWarnings("try") // The reader finds the encoding by itself.
  void namesAGuessedEncodingAndTakesAGivenOne(Charset charset, String name) throws IOException {
    String text = "Name|Mz\n" + "a|1\n".repeat(5000) + name + "|2\n";
    List<String> log = new ArrayList<>();
    try (LegacyEncoding given = LegacyEncoding.use(charset, log::add)) {
      for (Charset saved : List.of(charset, UTF_8, Charset.forName("UTF-16"))) {
        assertThat(read(text.getBytes(saved))).hasSize(5001).endsWith(name + "=2.0");
      }
    }
    assertThat(log).isEmpty();
    try (LegacyEncoding guessed = LegacyEncoding.use(null, log::add)) {
      read(text.replace('|', ';').getBytes(charset));
    }
    assertThat(log).singleElement().asString().contains("was read as Windows-1252");
  }

  @Test
  void numbersSurviveWritingAndAgreeWithTheJdk() {
    Random random = new Random(2);
    for (int i = 0; i < 20_000; i++) {
      double value = (random.nextLong() >> random.nextInt(64)) / Math.pow(10, random.nextInt(25));
      String text = Decimals.exact(value);
      assertThat(Double.parseDouble(text)).isEqualTo(value);
      assertThat(new DecimalParser().parse(text)).isEqualTo(value);
      assertThat((float) Double.parseDouble(Decimals.exactFloat((float) value)))
          .isEqualTo((float) value);
    }
  }
}
