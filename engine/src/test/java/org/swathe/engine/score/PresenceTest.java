package org.swathe.engine.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.swathe.base.Workers;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Tolerance;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.model.MassModel;
import org.swathe.spectra.ScanSeries;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

class PresenceTest {
  private static final int SCANS = 700;

  /** Two of the five ions are everywhere; the other three show in one scan. */
  @Property(seed = "1", tries = 60)
  void findsTheOnePlaceWhereIonsComeTogether(
      @ForAll @IntRange(max = SCANS - 1) int together,
      @ForAll @IntRange(min = 1, max = 5) int sliceScans) {
    ScanSeries series =
        new ScanSeries(new double[SCANS], new float[SCANS][], new float[SCANS][], null);
    for (int scan = 0; scan < SCANS; scan++) {
      series.seconds()[scan] = scan;
      series.mz()[scan] =
          scan == together ? new float[] {200, 300, 400, 500, 600} : new float[] {200, 600};
      series.intensity()[scan] = series.mz()[scan];
    }
    Presence presence =
        new Presence(
            new PeakIndex(series).map(sliceScans, new Workers(2)),
            SCANS,
            MassModel.uncalibrated(Tolerance.ppm(10)));
    presence.load(
        Fragments.of(
            Stream.of(200, 300, 400, 500, 600)
                .map(mz -> new Fragment(mz, 1, IonType.Y, 3, 1, NeutralLoss.NONE))
                .toList()),
        0);

    // A rare ion weighs ln((slices + 200) / 5), from 4.2 to 5.2; a common one under ln(340 / 144).
    assertThat(presence.reaches(12, 0, SCANS, scan -> 0)).isTrue();
    assertThat(presence.firstScan).isBetween(together - 2 * sliceScans, together);
    assertThat(presence.lastScan).isBetween(together, together + 2 * sliceScans);
    assertThat(presence.strongest(12)).isBetween(together - sliceScans, together + sliceScans);
    assertThat(presence.reaches(12, 0, SCANS, scan -> 9)).isFalse();
    int elsewhere = (together + SCANS / 2) % SCANS;
    assertThat(presence.reaches(12, elsewhere, Math.min(SCANS, elsewhere + 200), scan -> 0))
        .isFalse();
  }
}
