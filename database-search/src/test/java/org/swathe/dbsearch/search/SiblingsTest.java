package org.swathe.dbsearch.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.chem.Fasta;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.umpire.database.SearchSpace;

class SiblingsTest {
  @ParameterizedTest
  @CsvSource({"AGSTVDEFHK, 0", "AGSTVDEFHKWYNQDEAGR, 1"})
  void aPeptideThatIsAWholeEntryIsNoSiblingOfItsDecoy(String entry, int siblings) {
    PeptideDatabase database =
        new PeptideDatabase(List.of(Fasta.entry("P1", entry)), SearchSpace.DEFAULTS);
    Siblings scores =
        new Siblings(
            IntStream.range(0, database.size())
                .filter(form -> database.peptide(form).sequence().equals("AGSTVDEFHK")),
            database);

    assertThat(
            IntStream.range(0, database.size()).filter(database::isDecoy).mapToObj(scores::score))
        .containsOnly(Math.log(1 + siblings));
  }
}
