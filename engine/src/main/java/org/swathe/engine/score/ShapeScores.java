package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.log;
import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.sqrt;
import static org.swathe.engine.score.Approximate.square;

import java.util.Arrays;
import org.swathe.engine.extract.Trace;

/** Scores of how the library's fragments elute: like a peak, and like each other. */
final class ShapeScores {
  private static final Subscore[] SHAPE_BY_RANK = {
    Subscore.SHAPE_1, Subscore.SHAPE_2, Subscore.SHAPE_3
  };

  private final Probe probe;
  private final float[] consensus = new float[Probe.CAPACITY];
  private final float[] dot = new float[Probe.CAPACITY];
  private final float[] total = new float[Probe.CAPACITY];
  private final float[] weight = new float[LibraryIons.MAX_FRAGMENTS];

  ShapeScores(Probe probe) {
    this.probe = probe;
  }

  void score(LibraryIons ions, Candidate into) {
    againstProfile(ions, into);
    into.set(Subscore.SHAPE_COELUTION, coelution(ions));
    scanByScan(ions, into);
    float points = 0;
    for (int f = 0; f < ions.count; f++) {
      points +=
          Points.evidence(probe, ions.matches[f].mz, ions.traces[f], ions.scale * ions.shares[f]);
    }
    into.set(Subscore.LIBRARY_POINTS, points);
  }

  private static void againstProfile(LibraryIons ions, Candidate into) {
    float shape = 0;
    float wide = 0;
    float cover = 0;
    float spread = 0;
    float weights = 1e-9f;
    for (int f = 0; f < ions.count; f++) {
      IonMatch match = ions.matches[f];
      if (f < SHAPE_BY_RANK.length) {
        into.set(SHAPE_BY_RANK[f], square(match.shape));
      }
      shape += square(match.shape);
      wide += square(square(match.wideShape));
      cover += match.cover;
      spread += match.shape * min(1, Math.abs(match.apexOffset));
      weights += match.shape;
    }
    into.set(Subscore.SHAPE_MEAN, shape / ions.count);
    into.set(Subscore.SHAPE_WIDE, wide / ions.count);
    into.set(Subscore.SHAPE_COVER, cover / ions.count);
    into.set(Subscore.SHAPE_APEX_SPREAD, spread / weights);
  }

  /** Each fragment's cosine with the sum of the others, which needs no assumed peak shape. */
  private float coelution(LibraryIons ions) {
    Arrays.fill(consensus, 0, probe.length(), 0);
    for (int f = 0; f < ions.count; f++) {
      IonMatch match = ions.matches[f];
      weight[f] = match.odds == 0 ? 0 : square(square(match.shape)) / match.height / probe.floor();
      for (int i = 0; i < ions.traces[f].seenCount(); i++) {
        int p = ions.traces[f].seen(i);
        consensus[p] += weight[f] * ions.intensities[f][p];
      }
    }
    float consensusSquares = 0;
    for (int p = 0; p < probe.length(); p++) {
      consensusSquares += square(consensus[p]) * probe.taper(p);
    }
    float sum = 0;
    for (int f = 0; f < ions.count; f++) {
      float withAll = 0;
      float own = 0;
      for (int i = 0; i < ions.traces[f].seenCount(); i++) {
        int p = ions.traces[f].seen(i);
        float x = weight[f] * ions.intensities[f][p];
        withAll += x * consensus[p] * probe.taper(p);
        own += x * x * probe.taper(p);
      }
      float others = consensusSquares - 2 * withAll + own;
      if (own > 1e-9f && others > 1e-3f * consensusSquares) {
        sum += square(min(1, square(withAll - own) / (own * others)));
      }
    }
    return sum / ions.count;
  }

  /** The library's pattern in each scan of the peak, and the peak against its surroundings. */
  private void scanByScan(LibraryIons ions, Candidate into) {
    Arrays.fill(dot, 0, probe.length(), 0);
    Arrays.fill(total, 0, probe.length(), 1e-9f);
    float library = 0;
    for (int f = 0; f < ions.count; f++) {
      Trace trace = ions.traces[f];
      library += ions.shares[f];
      for (int i = 0; i < trace.seenCount(); i++) {
        int p = trace.seen(i);
        float x = ions.intensities[f][p] / probe.floor();
        dot[p] += sqrt(x * ions.shares[f]);
        total[p] += x;
      }
    }
    float cosine = 0;
    float signal = 0;
    float inside = 1e-9f;
    float noise = 0;
    float outside = 1e-9f;
    for (int p = 0; p < probe.length(); p++) {
      cosine += probe.profile(p) * square(dot[p]) / (total[p] * library);
      signal += probe.profile(p) * dot[p];
      inside += probe.profile(p);
      noise += (1 - probe.taper(p)) * dot[p];
      outside += 1 - probe.taper(p);
    }
    into.set(Subscore.PATTERN_SCAN_COSINE, cosine / inside);
    into.set(
        Subscore.INTENSITY_SIGNAL_TO_NOISE,
        log((signal / inside + 0.3f) / (noise / outside + 0.3f)));
  }
}
