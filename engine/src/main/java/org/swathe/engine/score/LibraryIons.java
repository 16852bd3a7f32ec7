package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.max;
import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.sqrt;
import static org.swathe.engine.score.Approximate.square;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.swathe.engine.extract.Trace;
import org.swathe.engine.model.PeakShape;
import org.swathe.traml.Fragments;

/** An assay's own fragments at one candidate, and the elution profile that they agree on. */
public final class LibraryIons {
  /** Weaker library fragments are found, if at all, with the rest of the series. */
  public static final int MAX_FRAGMENTS = 12;

  /** About how often a fragment is merged with a neighbour. */
  private static final float MERGED_SHARE = 0.1f;

  /** The height, over the detection floor, from which a peak shows below half of it. */
  private static final float SHOWS_FLANKS = 4;

  final Trace[] traces = new Trace[MAX_FRAGMENTS];
  final float[][] intensities = new float[MAX_FRAGMENTS][];
  final IonMatch[] matches = new IonMatch[MAX_FRAGMENTS];

  /** All that lies too close to each fragment for the instrument to tell apart. */
  final IonMatch[] surroundings = new IonMatch[MAX_FRAGMENTS];

  /** Library intensities, the strongest being 1. */
  final float[] shares = new float[MAX_FRAGMENTS];

  int count;
  double apexSeconds;
  float widthSeconds;

  /** The height, over the detection floor, that the strongest fragment should have. */
  float scale;

  /** The fragments' evidence at that scale, absences counted against it. */
  float fitEvidence;

  private final Probe probe;
  private final PeakShape shape;

  LibraryIons(Probe probe, PeakShape shape) {
    this.probe = probe;
    this.shape = shape;
    Arrays.setAll(traces, f -> new Trace(Probe.CAPACITY));
    Arrays.setAll(intensities, f -> traces[f].intensity());
    Arrays.setAll(surroundings, f -> new IonMatch());
    Arrays.setAll(matches, f -> new IonMatch());
  }

  /** A fragment's library intensity relative to the strongest; all alike if there are none. */
  public static float share(Fragments fragments, int f) {
    float top = fragments.intensity(0);
    return top > 0 ? max(fragments.intensity(f) / top, 0.01f) : 1;
  }

  /** Leaves the probe at the candidate, expecting its profile. */
  void measure(Fragments fragments, int scan) {
    count = Math.min(MAX_FRAGMENTS, fragments.size());
    probe.moveTo(scan);
    apexSeconds = probe.middleSeconds();
    widthSeconds = shape.widthAt(apexSeconds);
    probe.expect(apexSeconds, widthSeconds);
    for (int f = 0; f < count; f++) {
      shares[f] = share(fragments, f);
      probe.extract(fragments.mz(f), traces[f]);
      probe.fit(fragments.mz(f), traces[f], matches[f]);
    }
    refineProfile();
    probe.expect(apexSeconds, widthSeconds);
    for (int f = 0; f < count; f++) {
      probe.fit(fragments.mz(f), traces[f], matches[f]);
    }
  }

  /** The trace of the tallest fragment that is clearly the peptide's, if it shows its flanks. */
  @Nullable ElutionSample elution() {
    int best = -1;
    float tallest = SHOWS_FLANKS;
    for (int f = 0; f < count; f++) {
      float height = min(matches[f].height, scale * shares[f]);
      if (height > tallest && matches[f].odds > 1) {
        tallest = height;
        best = f;
      }
    }
    return best < 0 ? null : probe.sample(traces[best]);
  }

  /** Completes the measurement of a candidate that is worth scoring. */
  void lookAround(Fragments fragments) {
    for (int f = 0; f < count; f++) {
      lookAround(fragments.mz(f), matches[f], surroundings[f]);
    }
    fitScale();
  }

  /** Notes in an ion's match what lies too close to it to be told apart. */
  void lookAround(double mz, IonMatch ion, IonMatch around) {
    probe.lookAround(mz, around);
    ion.maskingHeight = around.height;
    ion.mergedOdds = MERGED_SHARE * around.odds;
  }

  /**
   * Takes the moments of the well-shaped traces seen through the first profile. The product of two
   * Gaussians has half the offset and, if they are alike, half the variance. The width moves from
   * the run's only as far as there is signal: weak traces lose their flanks below the floor.
   */
  private void refineProfile() {
    float sum = 1e-9f;
    float first = 0;
    float second = 0;
    float trust = 0;
    for (int f = 0; f < count; f++) {
      IonMatch match = matches[f];
      if (match.odds == 0) {
        continue;
      }
      float weight = square(square(match.shape)) * match.evidence(1);
      trust += weight * max(0, match.height - 2) / (match.height + 4);
      weight /= match.height * probe.floor();
      for (int i = 0; i < traces[f].seenCount(); i++) {
        int p = traces[f].seen(i);
        float x = weight * intensities[f][p] * probe.profile(p);
        sum += x;
        first += x * probe.widths(p);
        second += x * square(probe.widths(p));
      }
    }
    float mean = first / sum;
    float share =
        min(0.85f, max(0.15f, (second / sum - mean * mean) * 0.5f / probe.profileVariance()));
    float ratio = sqrt(share / (1 - share));
    apexSeconds += max(-0.6f, min(0.6f, 2 * (mean - probe.profileMean()))) * widthSeconds;
    widthSeconds *= 1 + (ratio - 1) * trust / (trust + 4);
  }

  /**
   * Tries the scale that each fragment implies, and one at the floor, and keeps the likeliest. So
   * neither an interfered fragment nor a missing one pulls the scale away from the rest.
   */
  private void fitScale() {
    scale = 1;
    fitEvidence = evidenceAt(scale);
    for (int f = 0; f < count; f++) {
      if (matches[f].odds > 1) {
        float implied = matches[f].height / shares[f];
        float evidence = evidenceAt(implied);
        if (evidence > fitEvidence) {
          fitEvidence = evidence;
          scale = implied;
        }
      }
    }
  }

  private float evidenceAt(float trialScale) {
    float sum = 0;
    for (int f = 0; f < count; f++) {
      sum += Approximate.log(matches[f].oddsIfExpected(trialScale * shares[f], 1));
    }
    return sum;
  }
}
