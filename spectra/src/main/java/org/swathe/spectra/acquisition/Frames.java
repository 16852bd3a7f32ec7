package org.swathe.spectra.acquisition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.peaks.PeakBuffer;
import org.swathe.spectra.peaks.PeakLists;

/**
 * Joins successive spectra that are parts of one scan: the mobility scans of a frame, whose window
 * may slide, and MS1 scans that each cover a segment of the m/z range.
 */
final class Frames {
  /** The m/z range of a scan with fewer peaks says nothing of what it covered. */
  private static final int MIN_SEGMENT_PEAKS = 20;

  /** Segments overlap by a margin at most, while repeated scans share nearly all of their range. */
  private static final double MAX_SEGMENT_OVERLAP = 0.1;

  /** A frame has about a thousand mobility scans. */
  private static final int MAX_PARTS = 100_000;

  private final boolean keepMobility;
  private final Consumer<Spectrum> consumer;
  private final List<Spectrum> parts = new ArrayList<>();
  private long points;
  private boolean scanByScan;

  Frames(boolean keepMobility, Consumer<Spectrum> consumer) {
    this.keepMobility = keepMobility;
    this.consumer = consumer;
  }

  /** Takes a centroided spectrum. */
  void add(Spectrum spectrum) {
    boolean full = points > ArrayDecoder.MAX_POINTS || parts.size() == MAX_PARTS;
    if (!parts.isEmpty() && (full || !continues(parts.get(parts.size() - 1), spectrum))) {
      flush();
    }
    parts.add(spectrum);
    points += spectrum.peaks().size();
  }

  /** Hands on the scan in hand. */
  void flush() {
    if (parts.isEmpty()) {
      return;
    }
    Spectrum first = parts.get(0);
    // A lone spectrum's mobility is only the mean of its frame, unless the file goes scan by scan.
    scanByScan |= parts.size() > 1 && keepMobility && !Double.isNaN(first.mode().mobility());
    List<Peaks> peaks = new ArrayList<>(parts.size());
    for (Spectrum part : parts) {
      peaks.add(scanByScan ? withMobility(part) : part.peaks());
    }
    Spectrum frame =
        parts.size() > 1 && first.level() == 2 && isSliding()
            ? sliding(peaks)
            : first.withPeaks(PeakLists.merged(peaks));
    parts.clear();
    points = 0;
    consumer.accept(frame);
  }

  private boolean isSliding() {
    return parts.stream()
        .anyMatch(
            part ->
                part.peaks().windows() != null
                    || !part.precursors().equals(parts.get(0).precursors()));
  }

  /** The parts as one scan that spans their windows, in which each peak keeps its own. */
  private Spectrum sliding(List<Peaks> peaks) {
    PeakBuffer all = new PeakBuffer(peaks.stream().anyMatch(part -> part.mobility() != null));
    Peaks.Windows windows = new Peaks.Windows(new float[(int) points], new float[(int) points]);
    double lower = Double.POSITIVE_INFINITY;
    double upper = Double.NEGATIVE_INFINITY;
    for (int part = 0; part < parts.size(); part++) {
      IsolationWindow window =
          Objects.requireNonNullElse(windowOf(parts.get(part)), IsolationWindow.of(0, 0));
      lower = Math.min(lower, window.lowerMz());
      upper = Math.max(upper, window.upperMz());
      Peaks.Windows own = parts.get(part).peaks().windows();
      for (int i = 0; i < peaks.get(part).size(); i++) {
        windows.lowerMz()[all.size()] = own == null ? (float) window.lowerMz() : own.lowerMz()[i];
        windows.upperMz()[all.size()] = own == null ? (float) window.upperMz() : own.upperMz()[i];
        all.add(peaks.get(part), i);
      }
    }
    Peaks joined = all.toPeaks();
    return Spectrum.fragments(
            parts.get(0).id(),
            parts.get(0).seconds(),
            SelectedIon.window(IsolationWindow.of(lower, upper)),
            new Peaks(joined.mz(), joined.intensity(), joined.mobility(), windows))
        .withMode(parts.get(0).mode());
  }

  private static @Nullable IsolationWindow windowOf(Spectrum spectrum) {
    return spectrum.precursors().size() == 1 ? spectrum.precursors().get(0).isolation() : null;
  }

  /** Whether these are mobility scans between which the quadrupole has moved a little. */
  private static boolean slides(Spectrum last, Spectrum next) {
    IsolationWindow from = windowOf(last);
    IsolationWindow to = windowOf(next);
    return !Double.isNaN(last.mode().mobility() + next.mode().mobility())
        && from != null
        && to != null
        && from.slidesTo(to);
  }

  private boolean continues(Spectrum last, Spectrum next) {
    if (last.level() != next.level()
        || Double.compare(last.mode().faimsVolts(), next.mode().faimsVolts()) != 0) {
      return false;
    }
    if (last.seconds() == next.seconds()) {
      return last.precursors().equals(next.precursors())
          || (next.level() == 2 && slides(last, next));
    }
    return next.level() == 1 && parts.stream().allMatch(part -> areSegments(part, next));
  }

  private static boolean areSegments(Spectrum one, Spectrum other) {
    float[] a = one.peaks().mz();
    float[] b = other.peaks().mz();
    if (Math.min(a.length, b.length) < MIN_SEGMENT_PEAKS) {
      return false;
    }
    float overlap = Math.min(a[a.length - 1], b[b.length - 1]) - Math.max(a[0], b[0]);
    return overlap < MAX_SEGMENT_OVERLAP * Math.min(a[a.length - 1] - a[0], b[b.length - 1] - b[0]);
  }

  private static Peaks withMobility(Spectrum scan) {
    Peaks peaks = scan.peaks();
    if (peaks.mobility() != null || Double.isNaN(scan.mode().mobility())) {
      return peaks;
    }
    float[] mobility = new float[peaks.size()];
    Arrays.fill(mobility, (float) scan.mode().mobility());
    return new Peaks(peaks.mz(), peaks.intensity(), mobility);
  }
}
