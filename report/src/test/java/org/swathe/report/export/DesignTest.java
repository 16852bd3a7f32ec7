package org.swathe.report.export;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;
import org.swathe.experiment.quant.Fraction;
import org.swathe.report.export.Design.Sample;

class DesignTest {
  private static final List<String> RUNS = List.of("a", "b", "c", "d");

  @TempDir Path folder;

  /** A space ends a line, and a tilde is a space. */
  private Design read(String lines) throws IOException {
    String text = lines.replace(' ', '\n').replace('~', ' ');
    return Design.read(Files.writeString(folder.resolve("design.csv"), text));
  }

  private static String all(Design design, Function<Sample, String> field) {
    return RUNS.stream().map(design::of).map(field).collect(joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Run,Condition a,A b,A c,B d,B                                       | abcd | abcd | abcd
          Run,Condition,Replicate a,A,1 b,A,2 c,B,1 d,B,2                     | abcd | abcd | abcd
          Run,Condition,Sample a,A,1 b,A,1 c,B,1 d,B,2                        | aacd | aacd | abcd
          Run,Condition,BioReplicate a,A,1 b,A,2 c,B,1 d,B,                   | 121d | 121d | abcd
          Raw~file,Group,Patient a,A,p b,A,q c,B,p d,B,NA                     | pqpd | pqpd | abcd
          Filename,Condition,BioReplicate,Run a,A,1,1 b,A,2,2 c,B,3,3 d,B,4,4 | 1234 | 1234 | abcd
          Sample,Treatment a,A b,A c,B d,B                                    | abcd | abcd | abcd
          Run,Condition,TechRep a,A,1 b,A,2 c,B,1 d,B,2                       | aacc | aacc | abcd
          Run,Condition,Fraction a,A,1 b,A,1 c,B,1 d,B,1                      | abcd | abcd | abcd
          Run,Condition,Fraction a,A,1 b,A,2 c,B,1 d,B,2                      | aacc | aacc | aacc
          Run,Condition,Sample,Fraction a,A,s,1 b,A,s,1 c,A,s,2 d,A,s,2       | aaaa | aaaa | abab
          Run,Group,TechRep,Fraction a,A,1,1 b,A,2,1 c,A,2,2 d,A,1,2          | aaaa | aaaa | abba
          """)
  void worksOutWhichRunsBelongTogether(
      String lines, String replicates, String subjects, String firstFractions) throws IOException {
    Design design = read(lines);
    assertThat(all(design, Sample::replicate)).isEqualTo(replicates);
    assertThat(all(design, Sample::subject)).isEqualTo(subjects);
    assertThat(all(design, Sample::firstFraction)).isEqualTo(firstFractions);
  }

  @Test
  void aFractionatedSampleKeepsItsNameAndAMissingFractionIsNoted() throws IOException {
    Design design = read("Run,Condition,Sample,Fraction a,A,s,1 b,A,s,2 c,B,t,1 d,B,t,2");

    assertThat(design.fractions(RUNS)).map(Fraction::sample).containsExactly("s", "s", "t", "t");
    assertThat(design.describe(RUNS)).noneMatch(line -> line.contains("Warning"));
    assertThat(design.describe(List.of("a", "b", "d")))
        .anyMatch(line -> line.contains("lack some of the 2 fractions") && line.endsWith(": t."));
  }

  @Test
  void readsSdrf() throws IOException {
    Design design =
        read(
            "Source~Name,characteristics[individual],comment[batch],comment[fraction~identifier],"
                + "comment[data~file],Factor~Value[drug],factor~value~[day]"
                + " s,p,x,1,a.raw,none,1 s,p,y,2,b.raw,none,1 t,not~available,y,1,c.raw,IFN,1");
    assertThat(design.of("b"))
        .isEqualTo(new Sample("none_1", "s", false, "", "p", "y", "s", "a", "2"));
    assertThat(design.of("c"))
        .isEqualTo(new Sample("IFN_1", "t", false, "", "t", "y", "t", "c", "1"));
    assertThat(design.replicateKey("a")).isNotEqualTo(design.replicateKey("b"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r.1.d.zip",
        "r.1.wiff2",
        "r.1.wiff.scan",
        "r.1.d.tar.gz",
        "D:\\data\\R.1.RAW",
        "/data/r.1.d/"
      })
  void matchesRunsWithoutFolderExtensionsOrCase(String cell) throws IOException {
    Design design = read("Run,Condition " + cell + ",A r.2,B");
    assertThat(Stream.of("r.1", "r.1.raw").map(run -> design.of(run).condition()))
        .containsOnly("A");
  }

  @Test
  void saysWhatItUnderstood() throws IOException {
    Design design =
        read("Run,Condition,BioReplicate,Bacth a,Control,1,x b,control,2,x c,t~1,1,x d,t~1,1,x");
    assertThat(design.describe(List.of("a", "b", "c", "d", "e")))
        .satisfiesExactly(
            line -> assertThat(line).endsWith("3 conditions: Control (1), control (1), t 1 (2)."),
            line -> assertThat(line).contains("3 biological samples"),
            line -> assertThat(line).contains("paired, with 1 subject"),
            line -> assertThat(line).contains("'Control' and 'control' differ only by case"),
            line -> assertThat(line).endsWith("no row for e."),
            line -> assertThat(line).endsWith("not used: Bacth."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Run,Condition                            | it lists no run
          Run,Condition,condition a,A,B            | line 1, column Condition: two columns
          Run~Condition a~A                        | Separate the columns by tabs
          Run,Kind a,A                             | the column Condition is missing
          Thing,Condition a,A                      | the column Run is missing
          Run,Condition a,A b                      | line 3, column Condition: the cell is empty
          Run,Condition ,A                         | line 2, column Run: the cell is empty
          Run,Condition a.raw,A a.mzML,B           | line 3, column Run: the run a is listed twice
          Run,Condition,Control a,A,maybe          | line 2, column Control: 'maybe' is neither
          Run,Condition,Fraction a,A,1 b,A,2 c,A,1 | line 4: an earlier run has the same
          Run,Condition x,A y,B                    | no row for the run a. Add one; it lists x, y.
          """)
  void refusesWithTheLineAndTheCause(String lines, String message) {
    assertThatThrownBy(() -> read(lines).describe(RUNS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theOrderAndSpellingOfColumnsChangeNothing() throws IOException {
    Random random = new Random(1);
    List<List<String>> rows =
        List.of(
            List.of("Run", "Condition", "BioReplicate", "Fraction", "Batch", "Concentration"),
            List.of("a", "-IFN", "m1", "1", "x", "0.5"),
            List.of("b", "-IFN", "m1", "2", "y", "0.50"));
    for (int trial = 0; trial < 50; trial++) {
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));
      Collections.shuffle(order, random);
      String separator = List.of(",", ";", "\t").get(random.nextInt(3));
      StringBuilder text = new StringBuilder(random.nextBoolean() ? "My~design " : "");
      for (List<String> row : rows) {
        String line = order.stream().map(row::get).collect(joining(separator));
        boolean capitals = row.contains("Run") && random.nextBoolean();
        text.append(capitals ? line.toUpperCase(Locale.ROOT) : line);
        text.append(" ".repeat(1 + random.nextInt(2)));
      }
      assertThat(read(text.toString()).of("b"))
          .isEqualTo(new Sample("-IFN", "m1", false, "0.5", "m1", "y", "m1", "a", "2"));
    }
  }
}
