package org.swathe.umpire.cluster;

import java.util.Arrays;

/** Partitions spectra by cutting the weak edges of their maximum spanning tree. */
final class SpanningTree {
  private SpanningTree() {}

  /**
   * Grows the tree by Prim's algorithm. A node that can only be reached by an edge below {@code
   * cut} begins a new part.
   *
   * @param similarity a symmetric matrix
   * @return each node's part, numbered from 0
   */
  static int[] parts(double[][] similarity, double cut) {
    int count = similarity.length;
    int[] part = new int[count];
    Arrays.fill(part, -1);
    double[] bestEdge = new double[count];
    Arrays.fill(bestEdge, Double.NEGATIVE_INFINITY);
    int current = -1;
    for (int step = 0; step < count; step++) {
      int next = -1;
      for (int node = 0; node < count; node++) {
        if (part[node] < 0 && (next < 0 || bestEdge[node] > bestEdge[next])) {
          next = node;
        }
      }
      // The strongest edge goes first, so a part is complete before any weak edge is taken.
      part[next] = bestEdge[next] >= cut ? current : ++current;
      for (int node = 0; node < count; node++) {
        bestEdge[node] = Math.max(bestEdge[node], similarity[next][node]);
      }
    }
    return part;
  }
}
