package org.swathe.decoys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.swathe.assays.PrecursorKey;
import org.swathe.assays.PrecursorTable;
import org.swathe.assays.PrecursorTable.Kind;
import org.swathe.base.Workers;
import org.swathe.chem.IonType;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

class PrecursorTableTest {
  private static final DecoySettings ONE = DecoySettings.DEFAULTS.withPerTarget(1);

  private static PrecursorTable prepared(List<Assay> assays) {
    return SearchLibrary.prepare(AssayLibrary.of(assays), ONE, Workers.SERIAL).table();
  }

  private static Assay in(String accession, String sequence, int charge) {
    Assay a = Peptides.assay(sequence, charge);
    List<Protein> proteins = List.of(Protein.of(accession));
    return new Assay(a.peptide(), charge, a.mz(), a.irt(), 1, proteins, false, a.fragments());
  }

  @Test
  void givesEveryRowBackToTheBit() {
    Random random = new Random(1);
    List<Assay> assays = new ArrayList<>();
    for (Assay assay : Peptides.random(3000).assays()) {
      List<Fragment> fragments = new ArrayList<>();
      boolean rare = random.nextBoolean();
      int digits = random.nextInt(3);
      for (int f = random.nextInt(20); f > 0; f--) {
        double mz = random.nextDouble(rare ? 5000 : 2000);
        fragments.add(
            new Fragment(
                digits == 0 ? mz : digits == 1 ? (float) mz : Math.rint(mz * 1e4) / 1e4,
                random.nextFloat(),
                IonType.values()[random.nextInt(IonType.values().length)],
                random.nextInt(rare ? 300 : 128),
                rare ? random.nextInt(-2, 9) : random.nextInt(4),
                NeutralLoss.values()[random.nextInt(NeutralLoss.values().length)]));
      }
      assays.add(assay.withFragments(Fragments.of(fragments)).withDecoy(rare));
    }
    PrecursorTable table = PrecursorTable.of(assays);
    PrecursorTable copy = table.copy();
    copy.append(assays.get(7));
    table.append(assays.get(9));
    assertThat(table.subList(0, 3000)).isEqualTo(assays).isEqualTo(copy.subList(0, 3000));
    assertThat(List.of(copy.get(3000), table.get(3000)))
        .containsExactly(assays.get(7), assays.get(9));
  }

  @Test
  void leucineVariantsAreOnePrecursorWithAllTheirProteinsInAnyOrder() {
    List<Assay> assays =
        new ArrayList<>(
            List.of(
                in("A", "ADEIFGHTK", 2),
                in("B", "ADELFGHTK", 2),
                in("B", "ADELFGHTK", 3),
                in("C", "ADEKFGHTK", 2)));
    PrecursorTable table = prepared(assays);
    assertThat(table).hasSize(6);
    assertThat(table.key(0)).isEqualTo(new PrecursorKey("ADELFGHTK", 2, false));
    for (int row : new int[] {0, 2}) {
      assertThat(table.proteins(row)).map(Protein::accession).containsExactly("A", "B");
    }
    assertThat(table.leucineVariants().spellingIn(Protein.of("B"), "ADEIFGHTK"))
        .contains("ADELFGHTK");
    assertThat(table.leucineVariants().spellingIn(Protein.of("A"), "ADELFGHTK"))
        .contains("ADEIFGHTK");
    Collections.reverse(assays);
    assertThat(prepared(assays)).isEqualTo(table);
    AssayLibrary given = AssayLibrary.of(assays);
    assertThat(SearchLibrary.prepareUnmerged(given, ONE, Workers.SERIAL).assays())
        .startsWith(given.assays().toArray(new Assay[0]));
  }

  @Test
  void aFamilyIsRearrangedAlikeHoweverFarApartItsRowsLie() {
    List<Assay> assays = new ArrayList<>(List.of(in("A", "IDEFGHTK", 2), in("B", "LDEFGHTK", 3)));
    Random random = new Random(2);
    for (int i = 0; i < 21_000; i++) {
      StringBuilder sequence = new StringBuilder("K");
      random.ints(9, 0, 12).forEach(r -> sequence.append("ADEFGNPQSTVY".charAt(r)));
      assays.add(Peptides.assay(sequence + "R", 2));
    }
    PrecursorTable table = prepared(assays);
    int last = assays.size() - 1;
    assertThat(table.isobaricSequence(table.decoysOf(last).findFirst().orElseThrow()))
        .isEqualTo(table.isobaricSequence(table.decoysOf(0).findFirst().orElseThrow()));
  }

  @Test
  void aRowKnowsItsDecoysAndItsSiteIsomers() {
    PrecursorTable table =
        prepared(
            List.of(
                Peptides.assay("ADS(UniMod:21)FGHTEK", 2),
                Peptides.assay("ADS(UniMod:21)FGHTEK", 3),
                Peptides.assay("ADSFGHT(UniMod:21)EK", 2),
                Peptides.assay("ADSFGHTEK", 2)));
    assertThat(table.isomersOf(0)).containsExactly(2);
    assertThat(table.isomersOf(3)).isEmpty();
    assertThat(table.decoysOf(2)).containsExactly(6);
    assertThat(table.isomersOf(6)).containsExactly(4);
  }

  @Test
  void aLabelChannelIsDerivedFromTheLightRow() {
    PrecursorTable table = PrecursorTable.of(List.of(Peptides.assay("ADEFGHTK", 2)));
    Peptide heavy = ModifiedSequence.parse("(UniMod:36)ADEFGHTK(UniMod:259)");
    Assay channel = table.get(table.derive(0, Kind.TARGET, heavy, List.of(), (char) 0));
    // Dimethyl adds 28.0313 to every b ion, and heavy lysine 8.0142 to every y ion.
    assertThat(channel.mz() - table.mz(0)).isCloseTo(36.0455 / 2, within(1e-4));
    for (int i = 0; i < 6; i++) {
      Fragment ion = channel.fragments().get(i);
      assertThat((ion.mz() - table.fragments(0).mz(i)) * ion.charge())
          .isCloseTo(ion.type() == IonType.B ? 28.0313 : 8.0142, within(1e-4));
    }
    assertThat(table.key(1)).isNotEqualTo(table.key(0));
  }
}
