package org.swathe.umpire.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanSeries;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.PseudoSpectrum.Tier;
import org.swathe.umpire.signal.ElutionPeaks;
import org.swathe.umpire.signal.FlatScans;
import org.swathe.umpire.signal.RunScales;
import org.swathe.umpire.signal.SignalSettings;
import org.swathe.umpire.signal.SortKeys;

/** Merges the scans of one isolation window into consensus spectra. */
final class WindowClustering {
  /** Pak et al.'s cut-off for the normalised dot product. */
  private static final double MIN_SIMILARITY = 0.2;

  /** Maxima within this share of a peak width are one group: the paper's 3 to 4 s. */
  private static final double GROUP_REACH = 0.25;

  /** A fragment's weight falls as a Gaussian of its apex's distance, with this share as sigma. */
  private static final double APEX_SIGMA = 0.25;

  /** A peak that no neighbouring scan confirms is most often noise. */
  private static final int MIN_POINTS = 2;

  private final IsolationWindow window;
  private final double[] seconds;
  private final RunScales scales;
  private final int minPeaks;
  private final ElutionPeaks peaks;

  WindowClustering(
      IsolationWindow window, ScanSeries scans, SignalSettings settings, RunScales scales) {
    this.window = window;
    this.scales = scales;
    seconds = scans.seconds();
    minPeaks = Math.max(1, settings.grouping().minFragments());
    peaks =
        ElutionPeaks.detect(
            PeakFilter.apply(FlatScans.of(scans)),
            settings.fragments(),
            scales.ms2Tolerance(),
            scales.peakWidthSeconds());
  }

  List<PseudoSpectrum> spectra() {
    double widthScans = scales.peakWidthSeconds() / scales.cycleSeconds();
    int reach = (int) Math.round(GROUP_REACH * widthScans);
    List<PseudoSpectrum> spectra = new ArrayList<>();
    for (MaximaGroup group : MaximaGroup.find(peaks, seconds.length, reach)) {
      int[] parts = SpanningTree.parts(similarities(group), MIN_SIMILARITY);
      for (int part : IntStream.of(parts).distinct().toArray()) {
        int[] scans =
            IntStream.rangeClosed(group.firstScan(), group.lastScan())
                .filter(scan -> parts[scan - group.firstScan()] == part)
                .toArray();
        int apex = scans[0];
        for (int scan : scans) {
          apex =
              Math.abs(scan - group.apexScan()) < Math.abs(apex - group.apexScan()) ? scan : apex;
        }
        Peaks consensus = consensus(group, scans, seconds[apex]);
        if (consensus.size() >= minPeaks) {
          spectra.add(withPrecursor(consensus, seconds[apex]));
        }
      }
    }
    return spectra;
  }

  /** The normalised dot products of the group's scans, over the traces that peak within them. */
  private double[][] similarities(MaximaGroup group) {
    int first = group.firstScan();
    int count = group.lastScan() - first + 1;
    double[][] products = new double[count][count];
    for (int peak = peaks.firstOfScan(first); peak < peaks.firstOfScan(first + count); peak++) {
      int from = Math.max(first, peaks.firstScan(peak));
      int to = Math.min(group.lastScan(), peaks.lastScan(peak));
      for (int a = from; a <= to; a++) {
        for (int b = from; b <= to; b++) {
          products[a - first][b - first] += (double) peaks.point(peak, a) * peaks.point(peak, b);
        }
      }
    }
    double[] norms =
        IntStream.range(0, count).mapToDouble(i -> Math.sqrt(products[i][i])).toArray();
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        products[a][b] = products[a][b] > 0 ? products[a][b] / (norms[a] * norms[b]) : 0;
      }
    }
    return products;
  }

  /** The mean of the scans, without the peaks that no neighbouring scan confirms. */
  private Peaks consensus(MaximaGroup group, int[] scans, double apexSeconds) {
    int from = peaks.firstOfScan(group.firstScan());
    int to = peaks.firstOfScan(group.lastScan() + 1);
    float[] intensity = new float[to - from];
    long[] byMz = new long[to - from];
    int size = 0;
    for (int peak = from; peak < to; peak++) {
      float sum = 0;
      for (int scan : scans) {
        sum += peaks.point(peak, scan);
      }
      if (sum > 0 && peaks.lastScan(peak) - peaks.firstScan(peak) + 1 >= MIN_POINTS) {
        double z = (peaks.apexSeconds(peak) - apexSeconds) / scales.peakWidthSeconds() / APEX_SIGMA;
        intensity[peak - from] = (float) (sum / scans.length * Math.exp(-z * z / 2));
        byMz[size++] = SortKeys.of(peaks.mz(peak), peak - from);
      }
    }
    byMz = Arrays.copyOf(byMz, size);
    Arrays.sort(byMz);
    float[] mz = new float[size];
    for (int i = 0; i < size; i++) {
      mz[i] = SortKeys.value(byMz[i]);
    }
    return new Peaks(mz, SortKeys.arrange(intensity, byMz));
  }

  private PseudoSpectrum withPrecursor(Peaks consensus, double apexSeconds) {
    double halfWidth = scales.ms2Tolerance().halfWidth(window.centreMz());
    ComplementaryIons.Estimate estimate =
        ComplementaryIons.estimate(consensus, window, halfWidth).orElse(null);
    return new PseudoSpectrum(
        estimate == null ? window.centreMz() : estimate.mz(),
        estimate == null ? (window.upperMz() - window.lowerMz()) / 2 : halfWidth,
        estimate == null ? 0 : estimate.charge(),
        apexSeconds,
        Tier.Q4,
        0,
        consensus.mz(),
        consensus.intensity());
  }
}
