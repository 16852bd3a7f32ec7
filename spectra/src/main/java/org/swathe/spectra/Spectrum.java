package org.swathe.spectra;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.spectra.peaks.Centroids;
import org.swathe.spectra.peaks.PeakLists;
import org.swathe.spectra.peaks.Pushes;

/**
 * One spectrum as a file of any format holds it: the peaks may be unsorted, zero or profile points.
 *
 * @param id the native id: {@code scan=N} in mzXML, the title in MGF
 * @param level 1 for a survey, 2 for fragments, 0 if not stated or not a mass spectrum
 * @param seconds NaN if not stated
 * @param precursors none for a survey, several for a multiplexed scan
 */
public record Spectrum(
    String id,
    int level,
    double seconds,
    List<SelectedIon> precursors,
    Peaks peaks,
    ScanMode mode,
    ScanDetails details) {
  /** Readers keep no more precursors than this; multiplexed scans have up to twenty. */
  public static final int MAX_PRECURSORS = 100;

  public Spectrum(
      String id,
      int level,
      double seconds,
      List<SelectedIon> precursors,
      Peaks peaks,
      ScanMode mode) {
    this(id, level, seconds, precursors, peaks, mode, ScanDetails.UNSTATED);
  }

  /** A centroided MS1 spectrum. */
  public static Spectrum survey(String id, double seconds, Peaks peaks) {
    return new Spectrum(id, 1, seconds, List.of(), peaks, ScanMode.PLAIN);
  }

  /** A centroided MS2 spectrum. */
  public static Spectrum fragments(String id, double seconds, SelectedIon precursor, Peaks peaks) {
    return new Spectrum(id, 2, seconds, List.of(precursor), peaks, ScanMode.PLAIN);
  }

  /** The first precursor, if there is one. */
  public @Nullable SelectedIon precursor() {
    return precursors.isEmpty() ? null : precursors.get(0);
  }

  /** This spectrum with centroids only, sorted by m/z, all finite and positive. */
  public Spectrum centroided() {
    Peaks sorted = PeakLists.sorted(peaks);
    Peaks centroids =
        switch (mode.points()) {
          case PUSHES -> Pushes.merged(PeakLists.positive(sorted));
          case DRIFT_BINS ->
              mode.profile()
                  ? Centroids.of(PeakLists.stacked(PeakLists.positive(sorted)))
                  : PeakLists.flattened(PeakLists.positive(sorted));
          case IONS, OTHER -> PeakLists.positive(mode.profile() ? Centroids.of(sorted) : sorted);
        };
    return new Spectrum(id, level, seconds, precursors, centroids, mode.centroided(), details);
  }

  public Spectrum withMode(ScanMode other) {
    return new Spectrum(id, level, seconds, precursors, peaks, other, details);
  }

  public Spectrum withPeaks(Peaks other) {
    return new Spectrum(id, level, seconds, precursors, other, mode, details);
  }
}
