package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.log;
import static org.swathe.engine.score.Approximate.max;
import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.sqrt;
import static org.swathe.engine.score.Approximate.square;

/**
 * Scores of the library's fragments: their evidence, their pattern, their height and their mass.
 */
final class FragmentScores {
  private static final Subscore[] EVIDENCE_BY_RANK = {
    Subscore.LIBRARY_EVIDENCE_1, Subscore.LIBRARY_EVIDENCE_2, Subscore.LIBRARY_EVIDENCE_3
  };

  private FragmentScores() {}

  /** The sums without the best one and two show a match that rests on a single coincidence. */
  static void evidence(LibraryIons ions, Candidate into) {
    float sum = 0;
    float weighted = 0;
    float weights = 0;
    float best = 0;
    float second = 0;
    for (int f = 0; f < ions.count; f++) {
      float evidence = ions.matches[f].evidence(1);
      sum += evidence;
      weighted += evidence * ions.shares[f];
      weights += ions.shares[f];
      second = max(second, min(best, evidence));
      best = max(best, evidence);
      if (f < EVIDENCE_BY_RANK.length) {
        into.set(EVIDENCE_BY_RANK[f], evidence);
      }
    }
    into.set(Subscore.LIBRARY_EVIDENCE, sum);
    into.set(Subscore.LIBRARY_EVIDENCE_WEIGHTED, weighted / weights);
    into.set(Subscore.LIBRARY_EVIDENCE_BUT_ONE, sum - best);
    into.set(Subscore.LIBRARY_EVIDENCE_BUT_TWO, sum - best - second);
    into.set(Subscore.LIBRARY_SIZE, ions.count);
  }

  /** Heights are compared with the floor added, so that an absence below it costs nothing. */
  static void pattern(LibraryIons ions, Candidate into) {
    float library = 0;
    float dot = 0;
    float total = 1e-9f;
    float cleanDot = 0;
    float cleanTotal = 1e-9f;
    float missing = 0;
    float around = 0;
    float excess = 0;
    float tallest = 0;
    for (int f = 0; f < ions.count; f++) {
      IonMatch match = ions.matches[f];
      float share = ions.shares[f];
      float clean = match.height * match.odds / (match.odds + 3);
      library += share;
      dot += sqrt(match.height * share);
      total += match.height;
      cleanDot += sqrt(clean * share);
      cleanTotal += clean;
      tallest = max(tallest, clean);
      float logRatio = log((match.height + 1) / (ions.scale * share + 1));
      float tallestAround = max(match.height, match.maskingHeight);
      missing += square(min(0, log((tallestAround + 1) / (ions.scale * share + 1))));
      around += ions.surroundings[f].evidence(ions.surroundings[f].heightFit(ions.scale * share));
      excess += square(max(0, logRatio));
    }
    into.set(Subscore.PATTERN_COSINE, dot / sqrt(total * library));
    into.set(Subscore.PATTERN_COSINE_CLEAN, cleanDot / sqrt(cleanTotal * library));
    into.set(Subscore.PATTERN_MISSING, sqrt(missing));
    into.set(Subscore.LIBRARY_EVIDENCE_MERGED, around);
    into.set(Subscore.PATTERN_EXCESS, sqrt(excess));
    into.set(Subscore.INTENSITY_HEIGHT, log(0.3f + ions.scale));
    into.set(Subscore.INTENSITY_TALLEST, log(0.3f + tallest));
  }

  /** Means over the fragments by shape alone: their evidence already holds the mass error. */
  static void mass(LibraryIons ions, Candidate into) {
    float weights = 1e-9f;
    float misfit = 0;
    float signed = 0;
    float raw = 0;
    float calibrated = 0;
    float size = 0;
    float mobility = 0;
    for (int f = 0; f < ions.count; f++) {
      IonMatch match = ions.matches[f];
      float weight = square(square(match.shape));
      weights += weight;
      misfit += weight * log(1 + square(match.massZ) * 0.5f);
      signed += weight * max(-3, min(3, match.massZ));
      raw += weight * match.errorPpm;
      calibrated += weight * match.calibratedErrorPpm;
      size += weight * Math.abs(match.calibratedErrorPpm);
      mobility += weight * match.mobility;
    }
    into.set(Subscore.MASS_MISFIT, misfit / weights);
    into.set(Subscore.MASS_SIGNED, signed / weights);
    into.set(Subscore.MASS_ERROR, log(1 + size / weights));
    into.rawErrorPpm = raw / weights;
    into.calibratedErrorPpm = calibrated / weights;
    into.mobility = mobility > 0 ? mobility / weights : Float.NaN;
  }
}
