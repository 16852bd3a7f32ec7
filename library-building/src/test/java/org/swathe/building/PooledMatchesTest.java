package org.swathe.building;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.swathe.chem.Digestion;
import org.swathe.chem.Fasta;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.dbsearch.search.PrecursorMatch;
import org.swathe.traml.Fragments;
import org.swathe.umpire.database.SearchSpace;
import org.swathe.umpire.library.ErrorFloor;

class PooledMatchesTest {
  /** Twenty proteins of one target and one decoy peptide each. */
  private static final PeptideDatabase DATABASE =
      new PeptideDatabase(
          IntStream.range(0, 20)
              .mapToObj(i -> Fasta.entry("P" + i, "AS" + "G".repeat(5 + i) + "A"))
              .toList(),
          new SearchSpace(Digestion.DEFAULTS, List.of(), List.of(), 0));

  private static PrecursorMatch match(int protein, boolean decoy, double pep) {
    return match(protein, decoy, pep, 0);
  }

  private static PrecursorMatch match(int protein, boolean decoy, double pep, double nearMiss) {
    int form =
        IntStream.range(0, DATABASE.size())
            .filter(f -> DATABASE.isDecoy(f) == decoy && DATABASE.proteinsOf(f)[0] == protein)
            .findFirst()
            .orElseThrow();
    return new PrecursorMatch(
        form, 2, decoy, 60, Double.NaN, -protein, 0.2, pep, nearMiss, Fragments.of(List.of()));
  }

  /** The same eight sure targets, then a decoy and a doubtful target of its own. */
  private static PooledMatches.RunMatches run(int number) {
    Stream<PrecursorMatch> sure =
        IntStream.range(0, 8).mapToObj(protein -> match(protein, false, 0.01));
    Stream<PrecursorMatch> own =
        Stream.of(match(10 + number, true, 0.3), match(15 + number, false, 0.3));
    return new PooledMatches.RunMatches("run" + number, Stream.concat(sure, own).toList());
  }

  @Test
  void errorsThatDifferFromRunToRunAddUp() {
    // One run: (1 + 1 + √1)/9. Three: (3 + 1 + √3)/11 for the doubtful ones, and 1/8 for the rest.
    assertThat(new PooledMatches(DATABASE, List.of(run(0)), 0.35).psms().get(0).psms()).hasSize(9);
    PooledMatches pooled = new PooledMatches(DATABASE, List.of(run(0), run(1), run(2)), 0.35);
    assertThat(pooled.psms()).allSatisfy(run -> assertThat(run.psms()).hasSize(8));
    assertThat(pooled.floor().precursorQ("ASGGGGGA2")).isEqualTo(1 / 8.0);
  }

  @Test
  void nearMissesAddToWhatTheDecoysShow() {
    List<PrecursorMatch> matches =
        IntStream.range(0, 8).mapToObj(protein -> match(protein, false, 0.25, 0.25)).toList();
    PooledMatches pooled =
        new PooledMatches(DATABASE, List.of(new PooledMatches.RunMatches("run", matches)), 0.5);
    // One imagined decoy and two expected near misses.
    assertThat(pooled.floor().precursorQ("ASGGGGGA2")).isEqualTo(3 / 8.0);
  }

  @Test
  void aProteinsFloorCountsTheDecoyProteinsAboveIt() {
    ErrorFloor floor = new PooledMatches(DATABASE, List.of(run(0)), 0.35).floor();
    assertThat(floor.proteinQ("P0")).isEqualTo(1 / 8.0);
    assertThat(floor.proteinQ("P15")).isEqualTo(3 / 9.0);
  }
}
