package org.swathe.engine.extract;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.swathe.spectra.ScanSeries;

class TallPeaksTest {
  @Property(seed = "1", tries = 30)
  void findsTheSliceInWhichIonsComeTogether(@ForAll @IntRange(max = 1099) int together) {
    int scans = 1100;
    ScanSeries series =
        new ScanSeries(new double[scans], new float[scans][], new float[scans][], null);
    for (int scan = 0; scan < scans; scan++) {
      series.seconds()[scan] = scan;
      series.mz()[scan] = new float[] {200, 300, 400, 500};
      series.intensity()[scan] = new float[] {10, 90, 90, scan == together ? 90 : 10};
    }
    TallPeaks tall = new TallPeaks(new PeakIndex(series), 3);
    for (float mz : new float[] {300, 400, 500, 600}) {
      tall.add(mz, 0.01f);
    }

    int slice = together / TallPeaks.SLICE_SCANS * TallPeaks.SLICE_SCANS;
    assertThat(tall.next(0)).isEqualTo(slice);
    assertThat(tall.next(slice + TallPeaks.SLICE_SCANS)).isEqualTo(-1);
  }
}
