package org.swathe.experiment.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Quantities by precursor and run. NaN is not measured; a precursor with none takes no memory. */
public final class QuantityMatrix {
  private final float[][] rows;
  private final int runs;

  QuantityMatrix(int precursors, int runs) {
    this.rows = new float[precursors][];
    this.runs = runs;
  }

  int runs() {
    return runs;
  }

  /** Whether the precursor was measured in any run. */
  public boolean has(int precursor) {
    return rows[precursor] != null;
  }

  public float get(int precursor, int run) {
    return has(precursor) ? rows[precursor][run] : Float.NaN;
  }

  /** A quantity that is not positive was not measured, and is ignored. */
  void set(int precursor, int run, double quantity) {
    if (quantity > 0 && quantity < Float.MAX_VALUE) {
      if (!has(precursor)) {
        rows[precursor] = unmeasured(runs);
      }
      rows[precursor][run] = (float) quantity;
    }
  }

  void scale(int precursor, double[] factorByRun) {
    for (int run = 0; run < runs && has(precursor); run++) {
      rows[precursor][run] = (float) (rows[precursor][run] * factorByRun[run]);
    }
  }

  /** The rows of those of these precursors that were measured. */
  List<float[]> rows(List<Integer> precursors) {
    List<float[]> measured = new ArrayList<>();
    for (int precursor : precursors) {
      if (has(precursor)) {
        measured.add(rows[precursor]);
      }
    }
    return measured;
  }

  /** Each run's sum of what was measured; NaN where nothing was. */
  static float[] sum(List<float[]> rows, int runs) {
    float[] sums = unmeasured(runs);
    for (float[] row : rows) {
      for (int run = 0; run < runs; run++) {
        if (row[run] > 0) {
          sums[run] = sums[run] > 0 ? sums[run] + row[run] : row[run];
        }
      }
    }
    return sums;
  }

  private static float[] unmeasured(int runs) {
    float[] row = new float[runs];
    Arrays.fill(row, Float.NaN);
    return row;
  }
}
