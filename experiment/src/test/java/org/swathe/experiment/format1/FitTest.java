package org.swathe.experiment.format1;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.chem.Tolerance;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunCalibration;
import org.swathe.engine.result.RunCalibration.TimeFit;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.Fixtures;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

class FitTest {
  private static final int TARGETS = 200;

  private final List<Assay> assays = new ArrayList<>();
  private final RunResult result = search(assays);

  @Test
  void theLibraryThatWasSearchedFits() {
    assertThat(fits()).isTrue();
  }

  @Test
  void aTargetFewerDoesNotFit() {
    assays.set(0, assays.get(0).withDecoy(true));
    assertThat(fits()).isFalse();
  }

  @Test
  void placesThatAreShiftedByOneDoNotFit() {
    Collections.rotate(assays.subList(150, TARGETS), 1);
    assertThat(fits()).isFalse();
  }

  @Test
  void aDroppedFragmentDoesNotFit() {
    Assay assay = assays.get(7);
    assays.set(7, assay.withFragments(Fragments.of(assay.fragments().subList(0, 2))));
    assertThat(fits()).isFalse();
  }

  private boolean fits() {
    int[] rival = IntStream.range(0, TARGETS).toArray();
    return Fit.holds(new Contenders(assays, rival, new double[TARGETS], new BitSet()), result);
  }

  /** Fills the library in no order of retention time, and expects each at ten times its iRT. */
  private static RunResult search(List<Assay> library) {
    IntStream.range(0, TARGETS).forEach(irt -> library.add(Fixtures.assay(irt, false, "P")));
    Collections.shuffle(library, new Random(1));
    List<Identification> found =
        IntStream.range(0, TARGETS)
            .mapToObj(i -> Fixtures.found(i, 1, 0, (float) library.get(i).irt(), 3, 2, 1))
            .toList();
    TimeFit fit =
        new TimeFit(
            IntStream.range(0, TARGETS).asDoubleStream().toArray(),
            IntStream.range(0, TARGETS).mapToDouble(irt -> 10.0 * irt).toArray(),
            new double[TARGETS]);
    RunCalibration calibration =
        new RunCalibration(7, Tolerance.ppm(5), Tolerance.ppm(5), 0, 0, 6, 1, fit);
    return new RunResult(found, calibration, TARGETS, 0, "lda", List.of(), List.of());
  }
}
