package org.swathe.dbsearch.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.swathe.chem.Tolerance;
import org.swathe.engine.model.MassModel;
import org.swathe.spectra.ScanSeries;

class MobilityTest {
  private static final MassModel ACCURACY = MassModel.uncalibrated(Tolerance.ppm(20));

  @Test
  void threeFragmentsOutvoteATallStranger() {
    ScanSeries scans =
        new ScanSeries(
            new double[] {10},
            new float[][] {{300, 400, 400.001f, 450, 500}},
            new float[][] {{100, 100, 10_000, 1e9f, 100}},
            new float[][] {{0.99f, 1, 1.2f, 1.2f, 1.01f}});
    assertThat(Mobility.of(new float[] {300, 400, 500}, 10, scans, ACCURACY))
        .isCloseTo(1, within(1e-6));
    assertThat(Mobility.of(new float[] {600}, 10, scans, ACCURACY)).isNaN();
  }
}
