package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.Workers;
import org.swathe.formats.LibraryFiles;
import org.swathe.traml.Protein;

/** What people type, from the file to the outputs. */
class TypedFilesTest {
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final String LIBRARY =
      "PrecursorMz,ProductMz,LibraryIntensity,PeptideSequence,PrecursorCharge,ProteinId,GeneName\n"
          + "464.7347,391.1823,1,PEPTIDEK,2,%s,%s\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16BE", "windows-1252"})
  void readsSettingsInAnyEncodingAndCase(Charset charset) throws IOException {
    String json = "{\r\n\"Library\": \"µ.tsv\",\r\n\r\n\"--report_q\": 0.05, \"seed\": 2.0}";
    assertThat(SettingsFile.read(Files.writeString(folder.resolve("s"), json, charset)).values())
        .isEqualTo(
            Map.of("library", List.of("µ.tsv"), "report-q", List.of("0.05"), "seed", List.of("2")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"library": "C:\\data\\a.tsv"}       | Write / or \\\\ in a path
          {"library": "C:\\users\\a.tsv"}      | Write / or \\\\ in a path
          {"library": "C:\\new\\table.tsv"}    | Write / or \\\\ in a path
          {"seed": 2,~}                        | a comma follows the last entry
          {"library": "a//b", ~// why~"seed":2}| JSON has no comments
          {"report-q": 0,05}                   | decimal comma
          {'seed': 2}                          | straight double quotes
          {“seed”: 2}                          | straight double quotes
          {"seed": 2~"library": "it's"}        | a comma is missing
          {seed: 2}                            | a name has no quotes
          {"library": a.tsv}                   | a value that is text has no quotes
          ~                                    | the file is empty
          [1]                                  | not a JSON object
          """)
  void namesTheMistakeInSettings(String json, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("s.json"), json.replace('~', '\n'));
    assertThatThrownBy(() -> SettingsFile.read(file).options(List.of()))
        .hasMessageContainingAll("s.json", cause);
  }

  @Test
  void namesAGuessedEncodingAndTakesAGivenOne() throws IOException {
    Files.writeString(folder.resolve("in.csv"), LIBRARY.formatted("P1", "ген"), CYRILLIC);
    String convert = "library convert @in.csv --out @";
    assertThat(Invocation.in(folder, convert + "a.tsv").succeeded().err())
        .containsOnlyOnce("in.csv is not Unicode, and was read as Windows-1252");
    assertThat(Invocation.in(folder, convert + "b.tsv --encoding cp1251").succeeded().err())
        .doesNotContain("Windows-1252");
    assertThat(Invocation.column(folder.resolve("b.tsv"), "GeneName")).containsExactly("ген");
    assertThat(Invocation.in(folder, convert + "c.tsv --encoding x").err())
        .contains("no known encoding");
  }

  @Test
  void aWrittenLibraryIsSafeAndReadsBackTheSame() throws IOException {
    Files.writeString(folder.resolve("in.csv"), LIBRARY.formatted("=A1", "\"a\tb\n\"\"c\""));
    Invocation.in(folder, "library convert @in.csv --out @out.tsv").succeeded();
    assertThat(Files.readAllLines(folder.resolve("out.tsv")))
        .hasSize(2)
        .allMatch(line -> line.split("\t", -1).length == 18 && !line.contains("\t="));
    Protein read =
        LibraryFiles.read(folder.resolve("out.tsv"), Workers.SERIAL)
            .assays()
            .get(0)
            .proteins()
            .get(0);
    assertThat(List.of(read.accession(), read.gene())).containsExactly("=A1", "a\tb\n\"c");
  }

  @Test
  void aDesignReachesTheExportsAsTyped() throws IOException {
    Invocation.in(
            folder,
            "simulate --precursors 400 --replicates 3 --background 0 --minutes 1 --library-format tsv --out @sim")
        .succeeded();
    Files.writeString(
        folder.resolve("d.csv"),
        "Run;Condition;Replicate;Control\nsample_1;-IFN;1;1\nsample_2;опыт;1;0\nsample_3;=A1;1;0",
        CYRILLIC);
    Files.writeString(
        folder.resolve("s.json"), "{\"encoding\": \"cp1251\", \"design\": \"d.csv\"}");
    Invocation search =
        Invocation.in(
            folder,
            "search --settings @s.json --library @sim/library.tsv --decoys-per-target 5 --no-mbr"
                + " --classifier lda --export msstats,saint --out @out @sim");
    assertThat(search.succeeded().err()).contains("3 conditions: -IFN (1), опыт (1), =A1 (1).");
    assertThat(Files.readString(folder.resolve("out/msstats.csv")))
        .contains(",-IFN,sample_1,", ",опыт,sample_2,", ",'=A1,sample_3,");
    assertThat(Files.readAllLines(folder.resolve("out/saint-bait.txt")))
        .containsExactly("sample_1\t-IFN\tC", "sample_2\tопыт\tT", "sample_3\t'=A1\tT");
    assertThat(Invocation.in(folder, "stage merge --out @out").succeeded().err()).contains("опыт");
  }
}
