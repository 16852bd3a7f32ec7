package org.swathe.engine.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.chem.Peptide;
import org.swathe.spectra.IsolationWindow;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

class WindowAssignmentTest {
  private static final List<IsolationWindow> WINDOWS =
      List.of(
          IsolationWindow.of(400, 426),
          IsolationWindow.of(424, 450),
          new IsolationWindow(500, 525, 0.7, 0.9),
          new IsolationWindow(500, 525, 0.9, 1.1));

  @ParameterizedTest
  @CsvSource({
    "424.5, NaN, 0", // in the overlap, 1.5 from one edge and 0.5 from the other
    "425.5, NaN, 1",
    "470, NaN, -1", // in the gap
    "510, 0.8, 2",
    "510, 1.0, 3",
    "510, 1.15, 3" // beyond both mobility ranges: the nearer one
  })
  void choosesTheMostCentralWindow(double mz, double mobility, int window) {
    Assay assay =
        new Assay(
            Peptide.of("PEPTIDEK"), 2, mz, 0, mobility, List.of(), false, Fragments.of(List.of()));

    assertThat(new WindowAssignment(WINDOWS, List.of(assay)).windowOf(0)).isEqualTo(window);
  }
}
