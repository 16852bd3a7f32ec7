package org.swathe.report.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.base.BadInputException;

class ResultTableTest {
  private static final String PYPROPHET =
      """
      transition_group_id,decoy,run_id,filename,RT,FullPeptideName,Charge,Intensity,leftWidth,rightWidth,ProteinName,peak_group_rank,m_score,aggr_Peak_Area
      7,0,-812,/data/a.mzML.gz,600,.(UniMod:1)AC(UniMod:4)K,2,30,590,615,P1;P2,1,0.002,10;20
      7,0,-812,/data/a.mzML.gz,900,.(UniMod:1)AC(UniMod:4)K,2,5,890,915,P1;P2,2,0.001,2;3
      8,1,-812,/data/a.mzML.gz,700,CAK,2,9,690,715,DECOY_P1,1,0.4,4;5
      """;

  @TempDir Path folder;

  @Test
  void aPyProphetExportIsInSecondsAndLosesDecoysAndLowerRanks() throws IOException {
    List<ResultRow> rows = ResultTable.read(write(PYPROPHET));
    assertThat(rows).hasSize(1);
    ResultRow row = rows.get(0);
    assertThat(row.observation()).isEqualTo(new Observation("a", "(UniMod:1)AC(UniMod:4)K2"));
    assertThat(List.of(row.startSeconds(), row.apexSeconds(), row.qValue(), row.quantity()))
        .containsExactly(590.0, 600.0, 0.002, 30.0);
    assertThat(row.proteins().proteotypic()).isFalse();
    assertThat(row.fragmentQuantities()).containsExactly(10, 20);
  }

  @Test
  void aReportIsInMinutesAndKeepsItsBestRow() throws IOException {
    Path file =
        write(
            """
            Run;Precursor.Id;RT;Q.Value
            day.1;AC[+57]K/3;1,5;0,02
            day.1;AC(UniMod:4)K3;2,5;0,01
            """);
    assertThat(ResultTable.readPeaks(file))
        .extracting(
            ResultRow::run, ResultRow::precursorId, ResultRow::charge, ResultRow::apexSeconds)
        .containsExactly(tuple("day.1", "AC(UniMod:4)K3", 3, 150.0));
  }

  @Test
  void aRealReportOfDiaNn() {
    Path file =
        Path.of(System.getProperty("swathe.shared", ""), "real/quantities/diann-report.tsv.gz");
    assumeTrue(Files.exists(file));
    ResultRow first = ResultTable.read(file).get(0);
    assertThat(first.observation()).isEqualTo(new Observation("KL_Try_001_a", "AAAALAGGK1"));
    assertThat(first.proteins().genes()).isEqualTo("RPS25A;RPS25B");
    assertThat(first.fragmentQuantities()).hasSize(6).endsWith(4.82134f);
    assertThat(first.fragmentCorrelations()).hasSize(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Run,Precursor.Id,RT/a,AAK2,1|the column Q.Value is missing",
        "Run,Precursor.Id,RT,Q.Value/a,AAK,1,0|line 2, column Precursor.Id: 'AAK' is not a precursor",
        "Run,Precursor.Id,RT,Q.Value/a,AAK2,soon,0|line 2, column RT: 'soon' is not a number"
      })
  void faultsAreNamed(String lines, String message) {
    assertThatThrownBy(() -> ResultTable.readPeaks(write(lines.replace('/', '\n'))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void mutatedTablesGiveRowsOrAClearError() throws IOException {
    Random random = new Random(1);
    Path file = folder.resolve("results.csv");
    for (int i = 0; i < 10_000; i++) {
      byte[] bytes = PYPROPHET.getBytes(UTF_8);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int value = random.nextBoolean() ? random.nextInt(256) : ",;\n\"(-".charAt(i % 6);
        bytes[random.nextInt(bytes.length)] = (byte) value;
      }
      Files.deleteIfExists(file);
      Files.write(file, bytes);
      try {
        assertThat(ResultTable.readPeaks(file)).allMatch(row -> !row.strippedSequence().isEmpty());
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(file.toString());
      }
    }
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("results.csv"), text);
  }
}
