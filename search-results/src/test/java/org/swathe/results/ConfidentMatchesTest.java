package org.swathe.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.swathe.chem.Peptide;

class ConfidentMatchesTest {
  private static ReportedMatch match(int length, boolean decoy, double score, double probability) {
    return new ReportedMatch(
        new SpectrumReference("run", "", "", length, 0, 0),
        Peptide.of("A".repeat(length)),
        2,
        List.of("P"),
        decoy,
        new ReportedMatch.ReportedScore("score", score, Double.NaN, probability));
  }

  private static List<Integer> lengths(double maxQ, Stream<ReportedMatch> matches) {
    SearchResults file = new SearchResults(Path.of("results"), 0, 0, 0, matches.toList());
    return ConfidentMatches.of(List.of(file), maxQ).stream()
        .map(m -> m.peptide().length())
        .toList();
  }

  @Test
  void decoysPlusOneOverTargetsSetsTheThreshold() {
    // Down to rank 5: 1/5. Down to rank 8: 2/7. Down to rank 10: 3/8.
    assertThat(
            lengths(
                0.3,
                IntStream.rangeClosed(1, 10)
                    .mapToObj(r -> match(r, r == 6 || r == 9, -r, Double.NaN))))
        .containsExactly(1, 2, 3, 4, 5, 7, 8);
  }

  @Test
  void probabilitiesAreAveragedOverPrecursorsNotSpectra() {
    // Mean errors of 0, 0.05 and 0.2; counting the first peptide's nine spectra would let all pass.
    Stream<ReportedMatch> repeated = Stream.generate(() -> match(1, false, 1, 1)).limit(9);
    assertThat(
            lengths(
                0.1,
                Stream.concat(
                    repeated, Stream.of(match(2, false, 0.9, 0.9), match(3, false, 0.5, 0.5)))))
        .containsOnly(1, 2);
  }

  @Test
  void resultsWithNoMeasureOfErrorAreTakenOnlyOnRequest() {
    assertThatThrownBy(() -> lengths(0.01, Stream.of(match(1, false, 5, Double.NaN))))
        .hasMessageContaining("--max-q 1");
    assertThat(lengths(1, Stream.of(match(1, false, 5, Double.NaN)))).containsExactly(1);
  }
}
