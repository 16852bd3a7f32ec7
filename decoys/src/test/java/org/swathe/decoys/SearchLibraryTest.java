package org.swathe.decoys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.base.Workers;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;

class SearchLibraryTest {
  private static final DecoySettings ONE = DecoySettings.DEFAULTS.withPerTarget(1);

  private static SearchLibrary prepare(AssayLibrary library, DecoySettings settings) {
    return SearchLibrary.prepare(library, settings, Workers.SERIAL);
  }

  @ParameterizedTest
  @CsvSource({"10, 100", "100, 100", "300, 33", "8000, 1"})
  void smallLibrariesGetMoreDecoys(int targets, double perTarget) {
    SearchLibrary library = prepare(Peptides.random(targets), DecoySettings.DEFAULTS);
    assertThat(library.decoysPerTarget()).isEqualTo(perTarget);
    for (int i = 0; i < library.assays().size(); i++) {
      assertThat(library.assays().get(i).decoy()).isEqualTo(i >= targets);
      assertThat(library.familyOf(i)).isEqualTo(library.familyOf(library.targetOf(i)));
    }
  }

  @ParameterizedTest
  @CsvSource({"SHUFFLE", "MUTATE"})
  void keepsAndPairsGivenDecoys(DecoyMethod method) {
    AssayLibrary targets =
        AssayLibrary.of(List.of(Peptides.assay("ADEFGHTK", 2), Peptides.assay("WSTNQVYR", 2)));
    AssayLibrary given = AssayLibrary.of(prepare(targets, ONE.withMethod(method)).assays());
    SearchLibrary library = prepare(given, ONE.withSeed(5));
    assertThat(library.assays()).isEqualTo(given.assays());
    for (int decoy = 2; decoy < 4; decoy++) {
      assertThat(library.assays().get(library.targetOf(decoy)).irt())
          .isEqualTo(library.assays().get(decoy).irt());
    }
  }

  @Test
  void topsUpFarTooFewDecoysAndSaysSo() {
    List<Assay> all = prepare(Peptides.random(400), ONE).assays();
    SearchLibrary library = prepare(AssayLibrary.of(all.subList(0, 420)), ONE);
    assertThat(library.decoysPerTarget()).isCloseTo(1, within(0.01));
    assertThat(library.assays()).containsAll(all.subList(400, 420));
    assertThat(library.notes()).anyMatch(note -> note.contains("20 decoys are too few"));
  }

  @Test
  void entrapmentTargetsHaveTheirOwnProteinsFamiliesAndDecoys() {
    AssayLibrary targets = Peptides.random(100);
    for (AssayLibrary given : List.of(targets, AssayLibrary.of(prepare(targets, ONE).assays()))) {
      SearchLibrary library = prepare(given, ONE.withEntrapmentRatio(2));
      assertThat(library.entrapmentRatio()).isEqualTo(2);
      assertThat(library.decoysPerTarget()).isEqualTo(1);
      assertThat(library.assays()).map(Peptides::isobaricSequence).doesNotHaveDuplicates();
      for (int i = 0; i < library.targetCount(); i++) {
        assertThat(library.familyOf(i)).isEqualTo(i);
        assertThat(library.assays().get(i).proteins().get(0).accession().startsWith("ENTRAPMENT"))
            .isEqualTo(library.isEntrapment(i));
      }
    }
  }

  @Test
  void estimatesTheErrorAsWenEtAl() {
    assertThat(new Entrapment(995, 5, 1).estimatedError()).isCloseTo(0.01, within(1e-12));
    assertThat(new Entrapment(992, 8, 4).estimatedError()).isCloseTo(0.01, within(1e-12));
  }
}
