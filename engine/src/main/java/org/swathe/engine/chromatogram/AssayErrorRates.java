package org.swathe.engine.chromatogram;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.decoys.SearchLibrary;

/** The error rates of a library's assays, where some decoys are copies of each other. */
public final class AssayErrorRates {
  private AssayErrorRates() {}

  /**
   * By assay; 1 for those that take no part.
   *
   * @param scores by assay; negative infinity for one that takes no part
   * @param redundancy how many decoys say as much as one independent decoy. The decoy that is
   *     imagined above the best score counts that many times.
   */
  public static ErrorRates estimate(
      float[] scores,
      SearchLibrary library,
      double decoysPerTarget,
      double redundancy,
      ClassifierSettings settings) {
    int[] assays =
        IntStream.range(0, scores.length)
            .filter(assay -> scores[assay] > Float.NEGATIVE_INFINITY)
            .toArray();
    double[] ranked = new double[assays.length + (int) Math.round(redundancy) - 1];
    boolean[] decoy = new boolean[ranked.length];
    double best = Arrays.stream(assays).mapToDouble(assay -> scores[assay]).max().orElse(0);
    for (int i = 0; i < ranked.length; i++) {
      ranked[i] = i < assays.length ? scores[assays[i]] : best;
      decoy[i] = i >= assays.length || assays[i] >= library.targetCount();
    }
    ErrorRates rates = ErrorRates.estimate(ranked, decoy, decoysPerTarget, settings);
    ErrorRates byAssay = new ErrorRates(new double[scores.length], new double[scores.length]);
    Arrays.fill(byAssay.qValues(), 1);
    Arrays.fill(byAssay.peps(), 1);
    for (int i = 0; i < assays.length; i++) {
      byAssay.qValues()[assays[i]] = rates.qValues()[i];
      byAssay.peps()[assays[i]] = rates.peps()[i];
    }
    return byAssay;
  }
}
