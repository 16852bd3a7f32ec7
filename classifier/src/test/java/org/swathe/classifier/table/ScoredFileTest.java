package org.swathe.classifier.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ScoreTable;

class ScoredFileTest {
  private static final String HEADER = "group_id,decoy,main_var_a,var_b\n";

  @TempDir Path folder;

  private Path table(String text) throws IOException {
    return Files.writeString(
        folder.resolve("features.tsv"), text.replace(',', '\t').replace(';', '\n'));
  }

  @Test
  void keepsTheRowsInOrderAndRatesTheBestOfEachGroup() throws IOException {
    Path in = table(HEADER + "x,0,3,NA;DECOY_x,1,-1,0;y,0,4,0;x,0,5,0;DECOY_y,1,1,0;");
    FeatureFile features = FeatureFile.read(in);
    Path out = folder.resolve("scored.csv");
    ScoredFile.of(features, ClassifierSettings.DEFAULTS, Workers.SERIAL).write(out);

    assertThat(features.table().family()).containsExactly(0, 0, 1, 1);
    assertThat(Files.readAllLines(out))
        .containsExactly(
            "group_id,decoy,main_var_a,var_b,d_score,q_value,pep,peak_group_rank",
            "x,0,3,NA,3,,,2",
            "DECOY_x,1,-1,0,-1,1,1,1",
            "y,0,4,0,4,0.5,0.5,1",
            "x,0,5,0,5,0.5,0.5,1",
            "DECOY_y,1,1,0,1,1,1,1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,0,1,2; | 1 target and 0 decoy groups",
        "; | 0 target and 0 decoy groups",
        "x,0,1,2;x,1,1,2; | both target and decoy rows",
        "x,maybe,1,2; | line 2, column decoy",
        "x,,1,2; | line 2, column decoy",
        "x,0,1,high; | line 2, column var_b"
      })
  void explainsABadRow(String rows, String message) throws IOException {
    Path file = table(HEADER + rows);
    assertThatThrownBy(() -> FeatureFile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void needsAStartScore() throws IOException {
    Path file = table("group_id,decoy,var_b;x,0,1;");
    assertThatThrownBy(() -> FeatureFile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("main_var_");
  }

  @ParameterizedTest
  @CsvSource({"1", "2", "3"})
  void separatesPyProphetsTableAboutAsWellAsPyProphet(long seed) {
    Path file =
        Path.of(System.getProperty("swathe.shared", ""), "real/pyprophet-scores/features.tsv.gz");
    assumeTrue(Files.exists(file));
    ScoreTable table = FeatureFile.read(file).table();
    double[] best =
        table.bestScores(
            Classifier.classify(table, ClassifierSettings.DEFAULTS.withSeed(seed), Workers.SERIAL)
                .scores());
    double bestDecoy =
        IntStream.range(0, best.length)
            .filter(g -> table.decoy()[g])
            .mapToDouble(g -> best[g])
            .max()
            .orElseThrow();
    // PyProphet 2.2.5 has 341.
    assertThat(Arrays.stream(best).filter(score -> score > bestDecoy).count())
        .isGreaterThanOrEqualTo(335);
  }
}
