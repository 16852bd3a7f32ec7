package org.swathe.peptidoforms.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

class PlacementsTest {

  private static Assay assay(String modified) {
    Peptide peptide = ModifiedSequence.parse(modified);
    return new Assay(peptide, 2, peptide.mz(2), 0, Double.NaN, List.of(), false, Fragments.NONE);
  }

  /** Of the first peptide, in a library that has the others too. */
  private static Placements placements(String... library) {
    List<Assay> assays = Arrays.stream(library).map(PlacementsTest::assay).toList();
    VariableModifications variable =
        VariableModifications.of(PrecursorTable.of(assays), List.of(), label -> false);
    return new Placements(
        Isomers.of(assays.get(0), variable), variable, List.of(assays.get(0).peptide()));
  }

  private static List<String> spelled(Placements placements) {
    return IntStream.range(0, placements.size())
        .mapToObj(p -> placements.peptide(placements.get(p)).toString())
        .toList();
  }

  @Test
  void phosphateGoesOnAnySerineThreonineOrTyrosine() {
    assertThat(spelled(placements("S(UniMod:21)AT(UniMod:21)YC(UniMod:4)K")))
        .containsExactly(
            "S(UniMod:21)AT(UniMod:21)YC(UniMod:4)K",
            "S(UniMod:21)ATY(UniMod:21)C(UniMod:4)K",
            "SAT(UniMod:21)Y(UniMod:21)C(UniMod:4)K");
  }

  @Test
  void anotherModificationGoesWhereTheLibraryHasIt() {
    assertThat(spelled(placements("M(UniMod:35)AMWK")))
        .containsExactly("M(UniMod:35)AMWK", "MAM(UniMod:35)WK");
    assertThat(placements("M(UniMod:35)AMWK", "AW(UniMod:35)WK").size()).isEqualTo(3);
    assertThat(spelled(placements("AK(UniMod:1)AKR", "(UniMod:1)AAR")))
        .containsExactly("(UniMod:1)AKAKR", "AK(UniMod:1)AKR", "AKAK(UniMod:1)R");
    assertThat(spelled(placements("AD[+44.4]ADK"))).containsExactly("AD[+44.4]ADK", "ADAD[+44.4]K");
  }

  @Test
  void twoKindsMoveApartAndARingStaysFirst() {
    assertThat(placements("M(UniMod:35)S(UniMod:21)MSTK").size()).isEqualTo(2 * 3);
    assertThat(spelled(placements("Q(UniMod:28)S(UniMod:21)QSK")))
        .containsExactly("Q(UniMod:28)S(UniMod:21)QSK", "Q(UniMod:28)SQS(UniMod:21)K");
  }

  @Test
  void fixedModificationsAndLabelsAreNotVariable() {
    PrecursorTable library =
        PrecursorTable.of(List.of(assay("AC(UniMod:4)K"), assay("AC(UniMod:4)K(UniMod:259)")));
    assertThat(VariableModifications.of(library, List.of(), label -> false).isEmpty()).isTrue();
  }

  @Test
  void aBondsStateCountsTheModificationsBeforeIt() {
    Placements placements = placements("AS(UniMod:21)SS(UniMod:21)K");
    assertThat(placements.states(placements.get(1))).containsExactly(0, 0, 1, 1, 2);
    assertThat(placements.beside(1, true)).hasSize(1);
    assertThat(placements.beside(2, false)).isEmpty();
  }

  @Test
  void tooManyPlacementsOrAnUnknownMassAreNotWeighed() {
    assertThat(placements("S(UniMod:21)".repeat(4) + "S".repeat(16)).size()).isEqualTo(4845);
    assertThat(placements("S(UniMod:21)".repeat(4) + "S".repeat(16)).canBeWeighed()).isTrue();
    assertThat(placements("S(UniMod:21)".repeat(9) + "S".repeat(30)).canBeWeighed()).isFalse();
    assertThat(placements("S(UniMod:21)XSK").canBeWeighed()).isFalse();
  }
}
