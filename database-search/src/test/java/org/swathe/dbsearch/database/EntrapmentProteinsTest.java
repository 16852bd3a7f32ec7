package org.swathe.dbsearch.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.swathe.chem.Enzyme;
import org.swathe.chem.Fasta;

class EntrapmentProteinsTest {
  @Test
  void copiesKeepEachPeptidesEndsAndResiduesAndWhatProteinsShare() {
    List<Fasta.Entry> real =
        List.of(
            new Fasta.Entry("A", "", "", "", "MDEFGHKACDEWYVR"),
            new Fasta.Entry("B", "", "", "", "ACDEWYVRST"));
    List<Fasta.Entry> all = new EntrapmentProteins(2, 1).addedTo(real, Enzyme.TRYPSIN_P);
    assertThat(all)
        .extracting(Fasta.Entry::accession)
        .containsExactly(
            "A", "B", "ENTRAPMENT_A", "ENTRAPMENT_B", "ENTRAPMENT2_A", "ENTRAPMENT2_B");
    String copy = all.get(2).sequence();
    assertThat(copy).matches("M[DEFGH]{5}KA[CDEWYV]{6}R").doesNotContain("MDEFGHK", "ACDEWYVR");
    assertThat(copy.chars().sorted())
        .isEqualTo("MDEFGHKACDEWYVR".chars().sorted().boxed().toList());
    assertThat(all.get(3).sequence()).isEqualTo(copy.substring(7) + "ST");
    assertThat(all.get(4).sequence()).isNotEqualTo(copy);
  }
}
