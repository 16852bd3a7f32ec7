package org.swathe.engine.quant;

import java.util.Arrays;
import org.swathe.engine.model.PeakShape;

/**
 * A peak as baseline plus height times one {@link ElutionProfile}, for each fragment. Heights and
 * profile are fitted in turn by robust least squares. Intensities are in detection floors.
 */
final class PeakModel {
  /** More rounds gain nothing, unless the width is still moving. */
  private static final int MIN_ROUNDS = 2;

  private static final int MAX_ROUNDS = 5;
  private static final double SETTLED_WIDENING = 0.2;

  /** Libraries miss a fragment's share by about this much; it matters only for weak fragments. */
  private static final float LIBRARY_RELATIVE_SD = 0.4f;

  /** No fragment starts above this multiple of its share, so interference cannot set the shape. */
  private static final float FIRST_EXCESS = 1.5f;

  /** A fragment beyond this multiple of its share is taken to hide a co-eluting one. */
  private static final float MAX_EXCESS = 4;

  /** Keeps heights and shares positive; far below anything that can be measured. */
  private static final float NEGLIGIBLE = 0.01f;

  private final ElutionProfile profile;
  private float[][] traces = new float[0][];
  private float[] share = new float[0];
  private float[] baseline = new float[0];
  private float[] height = new float[0];
  private float[] heightPrecision = new float[0];
  private float[] amounts = new float[0];
  private float[] consensus = new float[0];
  private float[] consensusPrecision = new float[0];
  private int count;
  private float perFloor;

  PeakModel(PeakShape shape) {
    profile = new ElutionProfile(shape);
  }

  /** The parameters are those of {@link PeakQuantifier#fit}. */
  void fit(
      float[][] fragments,
      int fragmentCount,
      float[] libraryIntensity,
      int length,
      int apex,
      float widthScans,
      float detectionFloor) {
    traces = fragments;
    count = fragmentCount;
    perFloor = 1 / detectionFloor;
    reserve(length);
    profile.begin(length, apex, widthScans);
    guessHeights(libraryIntensity, length);
    for (int round = 1; round <= MAX_ROUNDS; round++) {
      double widening = fitProfile();
      fitHeights();
      if (round >= MIN_ROUNDS && Math.abs(widening) < SETTLED_WIDENING) {
        break;
      }
    }
  }

  ElutionProfile profile() {
    return profile;
  }

  float measured(int fragment, int point) {
    return traces[fragment][point] * perFloor;
  }

  /** The peptide's own part of a point. */
  float signal(int fragment, int point) {
    return height[fragment] * profile.at(point);
  }

  float modelled(int fragment, int point) {
    return signal(fragment, point) + baseline[fragment];
  }

  private void reserve(int length) {
    if (height.length < count) {
      share = new float[count];
      baseline = new float[count];
      height = new float[count];
      heightPrecision = new float[count];
      amounts = new float[count];
    }
    if (consensus.length < length) {
      consensus = new float[length];
      consensusPrecision = new float[length];
    }
  }

  private void guessHeights(float[] libraryIntensity, int length) {
    float strongest = Float.MIN_NORMAL;
    for (int f = 0; f < count; f++) {
      strongest = Math.max(strongest, libraryIntensity[f]);
    }
    for (int f = 0; f < count; f++) {
      share[f] = Math.max(NEGLIGIBLE, libraryIntensity[f] / strongest);
      baseline[f] = lowest(f, length);
      float sum = 0;
      float norm = 0;
      for (int t = profile.from(); t < profile.to(); t++) {
        float shape = profile.at(t);
        float value = PointNoise.uncensored(measured(f, t), shape / 2) - baseline[f];
        sum += shape * shape * value;
        norm += shape * shape * shape;
      }
      height[f] = Math.max(NEGLIGIBLE, sum / norm);
    }
    float amount = medianAmount();
    for (int f = 0; f < count; f++) {
      height[f] = Math.min(height[f], FIRST_EXCESS * amount * share[f]);
    }
  }

  /** A trace shows a baseline only if it goes on to both sides of the peak. */
  private float lowest(int fragment, int length) {
    float lowest = profile.from() > 0 && profile.to() < length ? Float.MAX_VALUE : 0;
    for (int t = 0; t < length && lowest > 0; t++) {
      lowest = Math.min(lowest, measured(fragment, t));
    }
    return lowest;
  }

  private double fitProfile() {
    for (int t = profile.from(); t < profile.to(); t++) {
      float sum = 0;
      float precision = Float.MIN_NORMAL;
      for (int f = 0; f < count; f++) {
        float modelled = modelled(f, t);
        float value = PointNoise.uncensored(measured(f, t), modelled);
        float weight = PointNoise.weight(value, modelled) * height[f];
        sum += weight * (value - baseline[f]);
        precision += weight * height[f];
      }
      consensus[t] = Math.max(0, sum / precision);
      consensusPrecision[t] = precision;
    }
    return profile.refit(consensus, consensusPrecision);
  }

  /** Each height from its own trace, then drawn towards the library as far as it is uncertain. */
  private void fitHeights() {
    for (int f = 0; f < count; f++) {
      float sum = 0;
      float precision = Float.MIN_NORMAL;
      for (int t = profile.from(); t < profile.to(); t++) {
        float modelled = modelled(f, t);
        float value = PointNoise.uncensored(measured(f, t), modelled);
        float weight = PointNoise.weight(value, modelled) * profile.at(t);
        sum += weight * (value - baseline[f]);
        precision += weight * profile.at(t);
      }
      height[f] = Math.max(NEGLIGIBLE, sum / precision);
      heightPrecision[f] = precision;
    }
    float amount = medianAmount();
    for (int f = 0; f < count; f++) {
      float expected = amount * share[f];
      float prior = 1 / (LIBRARY_RELATIVE_SD * LIBRARY_RELATIVE_SD * expected * height[f]);
      float pull = prior / (prior + heightPrecision[f]);
      height[f] = Math.min(MAX_EXCESS * expected, height[f] + pull * (expected - height[f]));
    }
  }

  /** The height of the library's strongest fragment, by the vote of all. */
  private float medianAmount() {
    for (int f = 0; f < count; f++) {
      amounts[f] = height[f] / share[f];
    }
    Arrays.sort(amounts, 0, count);
    return count == 0 ? 0 : (amounts[(count - 1) / 2] + amounts[count / 2]) / 2;
  }
}
