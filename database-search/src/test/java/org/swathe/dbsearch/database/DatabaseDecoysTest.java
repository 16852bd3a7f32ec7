package org.swathe.dbsearch.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.swathe.chem.Digestion;
import org.swathe.chem.Enzyme;
import org.swathe.chem.Fasta;
import org.swathe.umpire.database.SearchSpace;

class DatabaseDecoysTest {
  private static List<String> peptides(int count) {
    Random random = new Random(1);
    List<String> peptides = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      StringBuilder peptide = new StringBuilder();
      random.ints(8 + i % 6, 0, 14).forEach(r -> peptide.append("ADEFGHLNQSTVWY".charAt(r)));
      peptides.add(peptide + "K");
    }
    return peptides;
  }

  private static PeptideDatabase database(Enzyme enzyme, List<String> chains) {
    return new PeptideDatabase(
        chains.stream().map(chain -> Fasta.entry(chain, chain)).toList(),
        new SearchSpace(new Digestion(enzyme, 0, 8, 14, false), List.of(), List.of(), 0));
  }

  private static List<String> sequences(PeptideDatabase database, boolean decoy) {
    return IntStream.range(0, database.size())
        .filter(form -> database.isDecoy(form) == decoy)
        .mapToObj(form -> database.peptide(form).sequence())
        .toList();
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "TRYPSIN_P"})
  void decoysOfPeptidesKeepTheLastResidue(Enzyme enzyme) {
    assertThat(sequences(database(enzyme, peptides(500)), true))
        .hasSize(500)
        .allMatch(s -> s.endsWith("K"));
  }

  @Test
  void refusesWhereNoDecoysAreLeft() {
    List<String> palindromes =
        peptides(500).stream()
            .map(p -> p.substring(0, 5) + new StringBuilder(p.substring(0, 5)).reverse() + "K")
            .toList();
    assertThatThrownBy(() -> database(Enzyme.NONE, palindromes)).hasMessageContaining("far fewer");
  }

  @Test
  void unspecificDigestionGivesEveryStretch() {
    assertThat(sequences(database(Enzyme.UNSPECIFIC, List.of("ADEFGHKNQ*ST")), false))
        .containsExactlyInAnyOrder("ADEFGHKN", "DEFGHKNQ", "ADEFGHKNQ");
  }

  @ParameterizedTest
  @CsvSource({
    "TRYPSIN, 0, 0, 2, 5",
    "NONE, 0, 0, 1, 5",
    "UNSPECIFIC, 2, 3, 2, 3",
    "TRYPSIN, 0, 1, 1, 1",
    "TRYPSIN, 6, 0, 6, 6"
  })
  void chargesFollowTheEnzymeUnlessGiven(Enzyme enzyme, int min, int max, int lowest, int highest) {
    SearchSpace space =
        new SearchSpace(new Digestion(enzyme, 0, 8, 14, false), List.of(), List.of(), 0, min, max);
    assertThat(List.of(space.lowestCharge(), space.highestCharge()))
        .containsExactly(lowest, highest);
  }
}
