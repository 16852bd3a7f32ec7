package org.swathe.engine.extract;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.Workers;
import org.swathe.spectra.IsolationWindow;
import org.swathe.traml.Assay;

/** Which isolation window each assay is searched in: the one where it lies most centrally. */
public final class WindowAssignment {
  private final int[] windowOf;
  private final int[][] members;

  public WindowAssignment(List<IsolationWindow> windows, List<Assay> assays) {
    this(windows, PrecursorTable.of(assays), Workers.SERIAL);
  }

  public WindowAssignment(List<IsolationWindow> windows, PrecursorTable assays, Workers workers) {
    IsolationWindow[] all = windows.toArray(new IsolationWindow[0]);
    boolean byMobility =
        windows.stream()
            .anyMatch(
                window ->
                    Double.isFinite(window.lowerMobility())
                        || Double.isFinite(window.upperMobility()));
    windowOf = new int[assays.size()];
    int[] counts = new int[all.length];
    workers.forEachInBatches(
        windowOf.length,
        i ->
            windowOf[i] =
                mostCentral(all, assays.mz(i), byMobility ? assays.mobility(i) : Double.NaN));
    for (int i = 0; i < windowOf.length; i++) {
      if (windowOf[i] >= 0) {
        counts[windowOf[i]]++;
      }
    }
    members = new int[all.length][];
    Arrays.setAll(members, w -> new int[counts[w]]);
    for (int i = windowOf.length - 1; i >= 0; i--) {
      if (windowOf[i] >= 0) {
        members[windowOf[i]][--counts[windowOf[i]]] = i;
      }
    }
  }

  private WindowAssignment(int[] windowOf, int[][] members) {
    this.windowOf = windowOf;
    this.members = members;
  }

  /** The same, but the windows list only the assays from {@code first} on. */
  public WindowAssignment from(int first) {
    int[][] later = new int[members.length][];
    Arrays.setAll(later, w -> Arrays.stream(members[w]).filter(i -> i >= first).toArray());
    return new WindowAssignment(windowOf, later);
  }

  /** The assay's window, or -1 if none covers it. */
  public int windowOf(int assay) {
    return windowOf[assay];
  }

  /** A window's assays, by rising index. Callers must not change the array. */
  public int[] assaysIn(int window) {
    return members[window];
  }

  /** The windows that hold any assay, the fullest first, so that workers finish together. */
  public int[] windowsByLoad() {
    return IntStream.range(0, members.length)
        .filter(w -> members[w].length > 0)
        .boxed()
        .sorted(Comparator.comparingInt(w -> -members[w].length))
        .mapToInt(w -> w)
        .toArray();
  }

  /** How many of the first {@code assayCount} assays lie in a window. */
  public int coveredAmong(int assayCount) {
    int covered = 0;
    for (int i = 0; i < assayCount; i++) {
      covered += windowOf[i] >= 0 ? 1 : 0;
    }
    return covered;
  }

  /** A window whose mobility range misses the assay is the last resort, the nearest such first. */
  private static int mostCentral(IsolationWindow[] windows, double mz, double mobility) {
    int best = -1;
    double bestMargin = Double.NEGATIVE_INFINITY;
    for (int w = 0; w < windows.length; w++) {
      IsolationWindow window = windows[w];
      if (window.contains(mz)) {
        double outside =
            Math.max(window.lowerMobility() - mobility, mobility - window.upperMobility());
        double margin =
            outside > 0 ? -outside : Math.min(mz - window.lowerMz(), window.upperMz() - mz);
        if (margin > bestMargin) {
          best = w;
          bestMargin = margin;
        }
      }
    }
    return best;
  }
}
