package org.swathe.engine.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.chem.Peptide;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.DrawnRun;

class CandidatesTest {
  private static final float LIKELY = 10;

  private static List<Candidate> peaks(float... scores) {
    List<Candidate> peaks = new ArrayList<>();
    for (float score : scores) {
      Candidate peak = new Candidate(peaks.size());
      peak.set(Subscore.START, score);
      peaks.add(peak);
    }
    return peaks;
  }

  @ParameterizedTest
  @CsvSource({
    "20, 5, '[0]'",
    "5, 20, '[1]'",
    "20, 17, '[0, 1]'",
    "9, 0, '[0, 1]'",
    "0, 9, '[0, 1]'"
  })
  void onlyAClearLoserLeavesWhicheverSideItIsOn(float target, float decoy, String left) {
    SearchLibrary library =
        new SearchLibrary(
            List.of(
                DrawnRun.assay(Peptide.of("ASTDEFGLVK"), 0),
                DrawnRun.assay(Peptide.of("VLGFEDTSAK"), 0).withDecoy(true)),
            1,
            1,
            new int[2],
            new int[2],
            1,
            List.of());

    assertThat(
            Candidates.contending(peaks(target, decoy), library, LIKELY).stream()
                .map(Candidate::assay)
                .toList())
        .hasToString(left);
  }

  @Test
  void aVeryLargeLibraryKeepsAWindowsShareOfTheBestAndAllThatAreLikely() {
    // 20 of 3.3 million assays have room for 2 of the 330,000 peaks.
    assertThat(Candidates.worthKeeping(peaks(1, 4, 2, 3), 20, 3_300_000, LIKELY))
        .extracting(Candidate::assay)
        .containsExactly(1, 3);
    assertThat(Candidates.worthKeeping(peaks(11, 14, 2, 13), 20, 3_300_000, LIKELY)).hasSize(3);
    assertThat(Candidates.worthKeeping(peaks(1, 4, 2, 3), 20, 2_000_000, LIKELY)).hasSize(4);
  }
}
