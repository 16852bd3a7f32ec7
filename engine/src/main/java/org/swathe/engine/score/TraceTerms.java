package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.log;
import static org.swathe.engine.score.Approximate.max;
import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.square;

/** What the log odds that a trace is an expected ion's, and not chance, are regressed on. */
final class TraceTerms {
  // For an ion that is not seen: three steps in its expected height, and a neighbour that hides it.
  private static final int ABSENT_FAINT = 0;
  private static final int ABSENT_LOW = 1;
  private static final int ABSENT = 2;
  private static final int MASKED = 3;

  private static final int SEEN = 4;
  private static final int ODDS = 5;
  private static final int TOO_TALL = 6;
  private static final int TOO_LOW = 7;
  private static final int FAINT = 8;

  /** From here on the terms have no weight until a run has given them one. */
  private static final int LEARNED = 9;

  static final int COUNT = LEARNED + 15;

  private TraceTerms() {}

  /** Weights that take an ion's own odds, less where it is faint, too tall, too low or absent. */
  static float[] firstGuess() {
    float[] weights = new float[COUNT];
    weights[ABSENT] = -0.7f;
    weights[SEEN] = -0.5f;
    weights[ODDS] = 0.9f;
    weights[TOO_TALL] = -0.8f;
    weights[TOO_LOW] = -1;
    weights[FAINT] = 0.4f;
    return weights;
  }

  /** Fills the leading terms and returns how many; the rest are zero. */
  static int describe(IonMatch ion, float expectedHeight, int number, float[] x) {
    float level = min(3, log(1 + expectedHeight));
    float absent = ion.odds > 0 ? 0 : level;
    x[ABSENT_FAINT] = min(absent, 0.4f);
    x[ABSENT_LOW] = min(absent, 1);
    x[ABSENT] = absent;
    x[MASKED] = min(absent, log(1 + ion.maskingHeight));
    if (ion.odds == 0) {
      return SEEN;
    }
    float ratio = log((ion.height + 0.5f) / (expectedHeight + 0.5f));
    x[SEEN] = 1;
    x[ODDS] = log(1 + ion.odds);
    x[TOO_TALL] = log(1 + square(max(0, ratio)));
    x[TOO_LOW] = log(1 + square(min(0, ratio)));
    x[FAINT] = min(0, log(0.03f + expectedHeight));

    // Shape and mass say more the taller the ion is, so they also enter times its tallness.
    float tall = ion.height / (ion.height + 2);
    float shape = square(ion.shape);
    float mass = log(1 + 0.3f * square(ion.massZ));
    int at = LEARNED;
    x[at++] = tall;
    x[at++] = level;
    x[at++] = shape;
    x[at++] = shape * tall;
    x[at++] = square(square(shape));
    x[at++] = square(ion.wideShape);
    x[at++] = ion.cover;
    x[at++] = ion.cover * tall;
    x[at++] = min(1, Math.abs(ion.apexOffset));
    x[at++] = mass;
    x[at++] = mass * tall;
    x[at++] = log(ion.chance);
    x[at++] = log(1 + ion.pointEvidence);
    x[at++] = log(1 + ion.mergedOdds);
    // Short ions are common to many peptides.
    x[at++] = 4f / (number + 2);
    return at;
  }
}
