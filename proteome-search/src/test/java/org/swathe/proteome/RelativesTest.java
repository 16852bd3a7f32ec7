package org.swathe.proteome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

class RelativesTest {
  private final Relatives relatives = new Relatives(10);

  /** With y3 to y8, all as strong. */
  private static Assay assay(String text, int charge) {
    Peptide peptide = ModifiedSequence.parse(text);
    FragmentLadder ladder = new FragmentLadder();
    ladder.load(peptide);
    List<Fragment> ions =
        IntStream.rangeClosed(3, 8)
            .mapToObj(
                n -> new Fragment(ladder.mz(IonType.Y, n, 1), 1, IonType.Y, n, 1, NeutralLoss.NONE))
            .toList();
    return new Assay(
        peptide, charge, peptide.mz(charge), 0, Double.NaN, List.of(), false, Fragments.of(ions));
  }

  @BeforeEach
  void findTheBestPeptide() {
    assertThat(relatives.stands(assay("AVLSDFAGTK", 2), 100, true)).isTrue();
  }

  @Test
  void anIsomerLosesAtAnyChargeUnlessItElutesApart() {
    assertThat(relatives.stands(assay("AVLDSFAGTK", 3), 103, true)).isFalse();
    assertThat(relatives.stands(assay("AVLDSFAGTK", 3), 107, true)).isTrue();
  }

  @Test
  void aMissedCleavageNeedsItsOwnPrecursor() {
    assertThat(relatives.stands(assay("EERAVLSDFAGTK", 3), 100, false)).isFalse();
    assertThat(relatives.stands(assay("EERAVLSDFAGTK", 3), 100, true)).isTrue();
  }

  @Test
  void anotherChargeAHeavyLabelAndAStrangerStand() {
    assertThat(relatives.stands(assay("AVLSDFAGTK", 3), 100, false)).isTrue();
    assertThat(relatives.stands(assay("AVLSDFAGTK(UniMod:259)", 2), 100, false)).isTrue();
    assertThat(relatives.stands(assay("YENPWQGTK", 2), 100, false)).isTrue();
  }
}
