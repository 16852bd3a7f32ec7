package org.swathe.report.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModeratedTestTest {
  private static final int DESIGN_COLUMNS = 3;

  /** The expected values are limma's; {@code make.R} beside them says how. */
  @ParameterizedTest
  @ValueSource(strings = {"plain", "equal-variances", "paired", "batches", "technical"})
  void itGivesWhatLimmaGives(String name) throws IOException {
    List<String[]> table = rows(name + "-runs.tsv");
    List<Layout.Run> runs = new ArrayList<>();
    List<float[]> amounts =
        IntStream.range(DESIGN_COLUMNS, table.get(0).length)
            .mapToObj(protein -> new float[table.size()])
            .toList();
    for (String[] cells : table) {
      for (int protein = 0; protein < amounts.size(); protein++) {
        String cell = cells[DESIGN_COLUMNS + protein];
        amounts.get(protein)[runs.size()] = cell.isEmpty() ? Float.NaN : Float.parseFloat(cell);
      }
      runs.add(new Layout.Run(runs.size(), cells[0], cells[1], cells[2], false));
    }
    Comparison comparison = ModeratedTest.of(new Layout(runs), amounts).get(0);
    List<String[]> expected = rows(name + "-expected.tsv");
    assertThat(comparison.obstacle()).isEmpty();
    assertThat(comparison.tested()).isEqualTo(expected.size());
    for (String[] cells : expected) {
      Change change = comparison.changes().get(Integer.parseInt(cells[0]) - 1);
      double[] found = {change.log2Ratio(), change.t(), change.p(), change.adjustedP()};
      for (int i = 0; i < found.length; i++) {
        assertThat(found[i]).isCloseTo(Double.parseDouble(cells[i + 1]), withinPercentage(1e-3));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "A1x B2x B3x, one biological sample",
    "A1x A1x A1x B2x B2x B2x, one biological sample",
    "A1x A2x A3x B4y B5y B6y, different batches",
    "A1x A2x B3x B4x C1x C2x D3x D4x, mixed model",
    "A1x A2x B1x B3x, no replicates"
  })
  void aDesignThatCannotBeTestedSaysWhy(String design, String reason) {
    Layout layout = layout(design);
    Comparison comparison = ModeratedTest.of(layout, noise(20, design.split(" ").length)).get(0);
    assertThat(comparison.obstacle()).contains(reason);
    assertThat(comparison.tested()).isZero();
  }

  @Test
  void aProteinOfOneConditionIsNotTested() {
    List<float[]> amounts = noise(20, 6);
    amounts.set(0, new float[] {Float.NaN, Float.NaN, Float.NaN, 5, 6, 7});
    Change change =
        ModeratedTest.of(layout("A1x A2x A3x B4x B5x B6x"), amounts).get(0).changes().get(0);
    assertThat(change.isOneSided()).isTrue();
    assertThat(change.log2Ratio()).isNaN();
    assertThat(change.adjustedP()).isNaN();
  }

  @Test
  void withoutAnyChangePValuesAreUniform() {
    Layout layout = layout("A1x A1y A2x A3y A4y B1y B2x B3x B4y B4y");
    List<Change> changes = ModeratedTest.of(layout, noise(4000, 10)).get(0).changes();
    assertThat(changes.stream().filter(change -> change.p() < 0.05).count() / 4000.0)
        .isCloseTo(0.05, within(0.015));
  }

  @Test
  void controlsAreTheReference() {
    List<Layout.Run> runs =
        IntStream.range(0, 6)
            .mapToObj(
                i -> new Layout.Run(i, "ABC".substring(i / 2, i / 2 + 1), "" + i, "", i / 2 == 1))
            .toList();
    assertThat(ModeratedTest.of(new Layout(runs), noise(5, 6)))
        .extracting(comparison -> comparison.condition() + comparison.reference())
        .containsExactly("AB", "CB");
  }

  /** A word for each run, with a letter each for its condition, subject and batch. */
  private static Layout layout(String design) {
    List<Layout.Run> runs = new ArrayList<>();
    for (String word : design.split(" ")) {
      String[] letters = word.split("");
      runs.add(new Layout.Run(runs.size(), letters[0], letters[1], letters[2], false));
    }
    return new Layout(runs);
  }

  private static List<float[]> noise(int proteins, int runs) {
    Random random = new Random(1);
    List<float[]> amounts = new ArrayList<>();
    while (amounts.size() < proteins) {
      float[] row = new float[runs];
      for (int run = 0; run < runs; run++) {
        row[run] = (float) Math.exp(10 + 0.2 * random.nextGaussian());
      }
      amounts.add(row);
    }
    return amounts;
  }

  private static List<String[]> rows(String name) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/limma", name)).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .toList();
  }
}
