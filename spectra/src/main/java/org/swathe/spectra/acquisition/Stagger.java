package org.swathe.spectra.acquisition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.swathe.spectra.IsolationWindow;

/**
 * Two sets of windows, one shifted by half a window. Their edges cut the m/z range into halves.
 *
 * @param below for each half, the window that ends with it and began before it, or {@link #NONE}
 * @param above for each half, the window that begins with it, or {@link #NONE}
 * @param single for each half, a window at the end of a set that is only this half, or {@link
 *     #NONE}
 */
record Stagger(List<IsolationWindow> halves, int[] below, int[] above, int[] single) {
  static final int NONE = -1;

  /** Edges within this share of the narrowest window differ only by a margin. */
  private static final double SAME_EDGE_SHARE = 0.3;

  /** The layout of these windows, or null if they are not staggered. */
  static @Nullable Stagger of(List<IsolationWindow> windows) {
    double[] edges = edges(windows);
    int count = edges.length - 1;
    List<IsolationWindow> halves = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      halves.add(IsolationWindow.of(edges[i], edges[i + 1]));
    }
    Stagger stagger = new Stagger(List.copyOf(halves), none(count), none(count), none(count));
    for (int window = 0; window < windows.size(); window++) {
      int first = nearest(edges, windows.get(window).lowerMz());
      int span = nearest(edges, windows.get(window).upperMz()) - first;
      if (span == 1 && stagger.single[first] == NONE) {
        stagger.single[first] = window;
      } else if (span == 2 && stagger.above[first] == NONE) {
        stagger.above[first] = window;
        stagger.below[first + 1] = window;
      } else {
        return null;
      }
    }
    return stagger.isChain() ? stagger : null;
  }

  String note(boolean demultiplexed) {
    return demultiplexed
        ? "Staggered windows were demultiplexed into " + halves.size() + " narrower ones."
        : "The windows are staggered, and are not demultiplexed.";
  }

  /** Whether every half but the outermost lies in two whole windows, and in no other. */
  private boolean isChain() {
    for (int half = 1; half < halves.size() - 1; half++) {
      if (below[half] == NONE || above[half] == NONE || single[half] != NONE) {
        return false;
      }
    }
    return halves.size() > 3;
  }

  /** The distinct edges; those that nearly meet become their mean, which closes small gaps. */
  private static double[] edges(List<IsolationWindow> windows) {
    double narrowest = windows.stream().mapToDouble(IsolationWindow::widthMz).min().orElseThrow();
    double[] all =
        windows.stream()
            .flatMapToDouble(window -> DoubleStream.of(window.lowerMz(), window.upperMz()))
            .sorted()
            .toArray();
    DoubleStream.Builder edges = DoubleStream.builder();
    for (int from = 0; from < all.length; ) {
      int to = from + 1;
      while (to < all.length && all[to] - all[from] <= SAME_EDGE_SHARE * narrowest) {
        to++;
      }
      edges.add((all[from] + all[to - 1]) / 2);
      from = to;
    }
    return edges.build().toArray();
  }

  private static int nearest(double[] edges, double mz) {
    int found = Arrays.binarySearch(edges, mz);
    int next = Math.min(found < 0 ? -found - 1 : found, edges.length - 1);
    return next > 0 && mz - edges[next - 1] < edges[next] - mz ? next - 1 : next;
  }

  private static int[] none(int count) {
    int[] windows = new int[count];
    Arrays.fill(windows, NONE);
    return windows;
  }
}
