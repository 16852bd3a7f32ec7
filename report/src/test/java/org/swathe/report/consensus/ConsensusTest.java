package org.swathe.report.consensus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.BadInputException;

class ConsensusTest {
  private static final String OURS =
      """
      Run,Precursor.Id,RT,RT.Start,RT.Stop,Q.Value,Precursor.Quantity
      a,AC(UniMod:4)K2,1,0.9,1.1,0.001,100
      a,DDK2,2,1.9,2.1,0.002,200
      a,EEK2,3,2.9,3.1,0.003,300
      a,FFK2,4,3.9,4.1,0.5,400
      """;
  private static final String PYPROPHET =
      """
      filename,FullPeptideName,Charge,RT,leftWidth,rightWidth,m_score,Intensity
      C:\\data\\a.mzML,AC(Carbamidomethyl)K,2,63,55,75,0.004,11
      C:\\data\\a.mzML,DDK,2,150,140,160,0.001,22
      C:\\data\\a.mzML,EEK,2,180,170,190,0.02,33
      """;

  @TempDir Path folder;

  @Test
  void marksEachPrecursor() throws IOException {
    Path out = folder.resolve("consensus.csv");
    combine(OURS, PYPROPHET).write(out);
    assertThat(out)
        .hasContent(
            """
            Run,Precursor.Id,Protein.Ids,Status,Engines,RT,Q.Value,\
            RT.1,Q.Value.1,Precursor.Quantity.1,RT.2,Q.Value.2,Precursor.Quantity.2
            a,AC(UniMod:4)K2,,agreeing,2,1,0.001,1,0.001,100,1.05,0.004,11
            a,DDK2,,conflicting,2,2.5,0.001,2,0.002,200,2.5,0.001,22
            a,EEK2,,single,1,3,0.003,3,0.003,300,,,
            """);
  }

  @Test
  void aThirdEngineWithoutBordersCanAgreeOrDissent() throws IOException {
    String third = "Run,Precursor.Id,RT,Q.Value\na,AC(UniMod:4)K2,7,0\na,EEK2,3.15,0\n";
    assertThat(combine(OURS, PYPROPHET, third).verdicts())
        .extracting(Verdict::status)
        .containsExactly(
            Verdict.Concordance.CONFLICTING,
            Verdict.Concordance.CONFLICTING,
            Verdict.Concordance.AGREEING);
  }

  @Test
  void tablesOfDifferentRunsAreBadInput() {
    assertThatThrownBy(() -> combine(OURS, PYPROPHET.replace("a.mzML", "b.mzML")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("none of its runs is in another table");
  }

  private Consensus combine(String... tables) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String table : tables) {
      files.add(Files.writeString(folder.resolve(files.size() + ".csv"), table));
    }
    return Consensus.of(files, 0.01);
  }
}
