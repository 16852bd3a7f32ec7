package org.swathe.chem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.base.BadInputException;

class DigestionTest {
  @ParameterizedTest
  @CsvSource({
    "Trypsin, AKPAR GDFK LEYP",
    "trypsin/P, AK PAR GDFK LEYP",
    "LysC, AKPARGDFK LEYP",
    "Lys-N, A KPARGDF KLEYP",
    "arg-c, AKPAR GDFKLEYP",
    "asp_n, AKPARG DFKLEYP",
    "Glu-C, AKPARGD FKLE YP",
    "chymotrypsin, AKPARGDF KL EYP",
    "none, AKPARGDFKLEYP"
  })
  void enzymesCutTheirBonds(String name, String peptides) {
    assertThat(new Digestion(Enzyme.parse(name), 0, 1, 50, false).peptides("AKPARGDFKLEYP"))
        .containsExactly(peptides.split(" "));
  }

  @Test
  void missedCleavagesAndLengths() {
    assertThat(new Digestion(Enzyme.TRYPSIN, 1, 3, 6, false).peptides("AKGGRCCCKDD"))
        .containsExactly("AKGGR", "GGR", "CCCK", "CCCKDD");
  }

  @Test
  void clippingMethionineCostsNoMissedCleavage() {
    assertThat(new Digestion(Enzyme.TRYPSIN, 0, 2, 9, true).peptides("MAAKMGR"))
        .containsExactly("MAAK", "AAK", "MGR");
  }

  @Test
  void unknownResiduesAreLeftOutAndStopsEndAChain() {
    assertThat(new Digestion(Enzyme.TRYPSIN, 2, 2, 30, false).peptides("AXKGG*CCK"))
        .containsExactly("GG", "CCK");
  }

  @Test
  void impossibleSettingsAreRefused() {
    assertThatThrownBy(() -> new Digestion(Enzyme.TRYPSIN, 0, 9, 8, true))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> Enzyme.parse("papain")).hasMessageContaining("chymotrypsin");
  }

  @Property(seed = "1")
  void agreesWithARegularExpression(
      @ForAll @Chars({'A', 'K', 'R', 'P', 'M'}) @StringLength(min = 1, max = 40) String protein,
      @ForAll @IntRange(max = 3) int missed) {
    List<String> pieces = List.of(protein.split("(?<=[KR])(?!P)"));
    List<String> expected = new ArrayList<>();
    for (int from = 0; from < pieces.size(); from++) {
      for (int to = from + 1; to <= Math.min(pieces.size(), from + 1 + missed); to++) {
        expected.add(String.join("", pieces.subList(from, to)));
      }
    }
    assertThat(new Digestion(Enzyme.TRYPSIN, missed, 1, Integer.MAX_VALUE, false).peptides(protein))
        .isEqualTo(expected)
        .allMatch(peptide -> Enzyme.TRYPSIN.missedCleavages(peptide) <= missed);
  }
}
