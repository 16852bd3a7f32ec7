package org.swathe.experiment.mbr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.base.Workers;
import org.swathe.classifier.QMethod;
import org.swathe.decoys.DecoySettings;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.Fixtures;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.store.Refinement.Entry;

class MatchBetweenRunsTest {
  private static final int TARGETS = 310;
  private static final int FOUND = 300;
  private static final int LUCKY_DECOYS = 9;

  private final Contenders library =
      Fixtures.library(IntStream.range(0, TARGETS).mapToObj(i -> "P" + i).toList());

  @Test
  void alignsRunsAndAveragesTheirFragmentsWithTheLibrarys() {
    List<Entry> entries =
        LibraryRefiner.refine(library, List.of(firstPass(0, FOUND), firstPass(4, FOUND - 1)));
    assertThat(entries.get(10).irt()).isCloseTo(12, within(1e-3));
    // Seen in the first run only, which is 2 early against the mean of the runs.
    assertThat(entries.get(FOUND - 1).irt()).isCloseTo(FOUND - 1 + 2, within(1e-3));
    // The library's 3:2:1, and twice the measured 1:1:2.
    assertThat(entries.get(10).intensities())
        .containsExactly(new float[] {1, 5 / 6f, 7 / 6f}, within(1e-5f));
  }

  @Test
  void luckyDecoysAreHiddenFromTheEngineAndStillCountAsErrors() {
    List<Entry> entries =
        LibraryRefiner.refine(library, List.of(firstPass(0, FOUND), firstPass(0, FOUND)));
    RefinedLibrary refined =
        new RefinedLibrary(library, entries, DecoySettings.DEFAULTS, Workers.SERIAL);
    int targets = refined.searched().targetCount();
    assertThat(targets).isEqualTo(FOUND + LUCKY_DECOYS);
    // The engine finds every entry again and sees no error, and the lucky decoys look best.
    List<Identification> again =
        IntStream.range(0, targets)
            .mapToObj(a -> Fixtures.found(a, refined.contenders().isDecoy(a) ? 9 : 1, 0, a))
            .toList();
    assertThat(refined.controlled(Fixtures.result(again), QMethod.TARGET_DECOY).identifications())
        .filteredOn(found -> !refined.contenders().isDecoy(found.assay()))
        .hasSize(FOUND)
        .allSatisfy(
            found ->
                assertThat(found.qValue()).isCloseTo((LUCKY_DECOYS + 1.0) / FOUND, within(1e-9)));
  }

  @Test
  void theQMethodTakesEffect() {
    List<Entry> entries =
        LibraryRefiner.refine(library, List.of(firstPass(0, FOUND), firstPass(0, FOUND)));
    RefinedLibrary refined =
        new RefinedLibrary(library, entries, DecoySettings.DEFAULTS, Workers.SERIAL);
    RunResult again =
        Fixtures.result(
            IntStream.range(0, FOUND + LUCKY_DECOYS)
                .mapToObj(a -> Fixtures.found(a, 1, 0.004, a))
                .toList());
    // All tie, so 9 lucky decoys and an imagined one stand against 300 targets.
    Map.of(
            QMethod.TARGET_DECOY,
            10 / 300.0,
            QMethod.CAUTIOUS,
            13 / 300.0,
            QMethod.STOREY,
            10 / 300.0 + 2 * 0.004)
        .forEach(
            (method, q) ->
                assertThat(
                        refined.controlled(again, method).identifications().stream()
                            .mapToDouble(Identification::qValue)
                            .min()
                            .orElseThrow())
                    .isCloseTo(q, within(1e-9)));
  }

  @Test
  void aNearMissOfTheFirstPassStillCountsWhenItsRefinedAssayFitsWell() {
    RunResult first =
        Fixtures.result(
            IntStream.range(0, FOUND).mapToObj(a -> Fixtures.doubted(a, a < 4 ? 0.5 : 0)).toList());
    RefinedLibrary refined =
        new RefinedLibrary(
            library,
            LibraryRefiner.refine(library, List.of(first, first)),
            DecoySettings.DEFAULTS,
            Workers.SERIAL);
    RunResult again =
        Fixtures.result(IntStream.range(0, FOUND).mapToObj(a -> Fixtures.doubted(a, 0)).toList());

    assertThat(
            refined.controlled(again, QMethod.TARGET_DECOY).identifications().stream()
                .mapToDouble(Identification::qValue)
                .max()
                .orElseThrow())
        .isCloseTo((refined.contenders().heaviestDecoy() + 4 * 0.5) / FOUND, within(1e-6));
  }

  @Test
  void tooFewIdentificationsGiveNoSecondPass() {
    assertThat(LibraryRefiner.refine(library, List.of(firstPass(0, 20), firstPass(0, 20))))
        .isEmpty();
  }

  private static RunResult firstPass(float shift, int targets) {
    List<Identification> found = new ArrayList<>();
    for (int assay = 0; assay < targets; assay++) {
      found.add(Fixtures.found(assay, 5, 0.005, assay + shift, 10, 10, 20));
    }
    for (int decoy = 0; decoy < LUCKY_DECOYS; decoy++) {
      found.add(Fixtures.found(TARGETS + FOUND + decoy, 6, 0.005, decoy + shift, 10, 10, 20));
    }
    return Fixtures.result(found);
  }
}
