package org.swathe.decoys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.Workers;
import org.swathe.chem.ModifiedSequence;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;

class DecoyGeneratorTest {
  private static final DecoySettings ONE = DecoySettings.DEFAULTS.withPerTarget(1);

  private static List<Assay> decoys(List<Assay> targets, DecoySettings settings) {
    return decoys(targets, settings, Workers.SERIAL);
  }

  private static List<Assay> decoys(List<Assay> targets, DecoySettings settings, Workers workers) {
    PrecursorTable table = PrecursorTable.of(targets).copy();
    new DecoyGenerator(table, List.of(), workers).addDecoys(settings, target -> true);
    return table.subList(targets.size(), table.size());
  }

  @ParameterizedTest
  @EnumSource(DecoyMethod.class)
  void decoysAreTrueToTheirOwnSequenceAndOtherwiseLikeTheTarget(DecoyMethod method) {
    List<Assay> targets = Peptides.random(200).assays();
    List<Assay> decoys = decoys(targets, ONE.withMethod(method));
    assertThat(decoys).hasSameSizeAs(targets);
    for (int i = 0; i < targets.size(); i++) {
      Assay target = targets.get(i);
      Assay decoy = decoys.get(i);
      assertThat(decoy.mz()).isCloseTo(decoy.peptide().mz(2), within(1e-6));
      assertThat(decoy.irt()).isEqualTo(target.irt());
      assertThat(decoy.peptide().sites()).hasSameSizeAs(target.peptide().sites());
      int shared = 0;
      for (int f = 0; f < 6; f++) {
        Fragment ion = decoy.fragments().get(f);
        assertThat(ion.mz()).isCloseTo(Peptides.mz(decoy.peptide(), ion), within(1e-5));
        assertThat(ion.at(0)).isEqualTo(target.fragments().get(f).at(0));
        shared +=
            target.fragments().stream().anyMatch(t -> Math.abs(t.mz() - ion.mz()) < 0.02) ? 1 : 0;
      }
      assertThat(shared).isLessThanOrEqualTo(3);
      if (method == DecoyMethod.SHUFFLE) {
        assertThat(decoy.mz()).isEqualTo(target.mz());
        assertThat(decoy.peptide().sequence()).endsWith("K");
      }
    }
  }

  @Test
  void reversesWithTheModifications() {
    List<Assay> target = List.of(Peptides.assay("(UniMod:1)AM(UniMod:35)DEFGHK", 2));
    assertThat(decoys(target, ONE.withMethod(DecoyMethod.REVERSE)).get(0).precursorId())
        .isEqualTo("(UniMod:1)KHGFEDM(UniMod:35)A2");
    assertThat(decoys(target, ONE.withMethod(DecoyMethod.PSEUDO_REVERSE)).get(0).precursorId())
        .isEqualTo("(UniMod:1)HGFEDM(UniMod:35)AK2");
  }

  @Test
  void avoidsWhatIsNearlyAnotherTarget() {
    // The first's reversal is LGFEDSAK: the same but for I and L, one residue, or one swap.
    for (String other : List.of("IGFEDSAK", "LGFEDSWK", "LGEFDSAK")) {
      List<Assay> targets = List.of(Peptides.assay("ASDEFGLK", 2), Peptides.assay(other, 2));
      assertThat(decoys(targets, ONE.withMethod(DecoyMethod.PSEUDO_REVERSE)).get(0).precursorId())
          .isNotEqualTo("LGFEDSAK2");
    }
  }

  @Test
  void anagramsAndUnshufflableSequencesStillGetDistinctDecoys() {
    List<Assay> targets = new ArrayList<>();
    for (String sequence : List.of("AAAGGGK", "GGGAAAK", "AGAGAGK", "AAAAAAAK", "LILILIK")) {
      targets.add(Peptides.assay(sequence, 2));
    }
    assertThat(decoys(targets, ONE.withPerTarget(20)))
        .hasSize(100)
        .map(Peptides::isobaricSequence)
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(targets.stream().map(Peptides::isobaricSequence).toList());
  }

  @Test
  void aModificationOfUnknownMassGivesTheRightFragments() {
    Assay known = Peptides.assay("ADES(UniMod:21)FGHTK", 2);
    Assay unknown =
        new Assay(
            ModifiedSequence.parse("ADES[odd]FGHTK"),
            2,
            known.mz(),
            0,
            1,
            List.of(),
            false,
            known.fragments());
    Assay decoy = decoys(List.of(unknown), ONE).get(0);
    String revealed = decoy.peptide().modifiedSequence().replace("odd", "Phospho");
    for (Fragment ion : decoy.fragments()) {
      assertThat(ion.mz())
          .isCloseTo(Peptides.mz(ModifiedSequence.parse(revealed), ion), within(1e-5));
    }
  }

  @Test
  void aPeptidesDecoyDependsOnTheSeedButNotOnChargeOrderOrThreads() {
    List<Assay> forms = List.of(Peptides.assay("ADEMFGHTK", 2), Peptides.assay("ADEM(ox)FGHTK", 3));
    assertThat(decoys(forms, ONE).stream().map(Peptides::isobaricSequence).distinct()).hasSize(1);
    List<Assay> targets = Peptides.random(5000).assays();
    List<Assay> decoys = decoys(targets, ONE);
    assertThat(decoys(targets, ONE, new Workers(3))).isEqualTo(decoys);
    assertThat(decoys(List.of(targets.get(77)), ONE)).containsExactly(decoys.get(77));
    assertThat(decoys(List.of(targets.get(77)), ONE.withSeed(2))).doesNotContain(decoys.get(77));
    assertThat(decoys(targets, ONE.withSubsample(0.2)).size()).isBetween(900, 1100);
  }
}
