package org.swathe.engine.score;

import org.swathe.engine.model.TimeModel;

/** Scores of where a peak lies. They can be given again once the time model has improved. */
public final class TimeScores {
  private TimeScores() {}

  /** Replaces the candidate's time scores, and their part in its start score. */
  public static void score(Candidate candidate, double irt, TimeModel time) {
    float miss = miss(candidate.apexSeconds, irt, time);
    if (Float.isNaN(miss)) {
      return;
    }
    float penalty = penalty(miss);
    candidate.add(Subscore.START, candidate.get(Subscore.TIME_PENALTY) - penalty);
    candidate.set(Subscore.TIME_PENALTY, penalty);
    candidate.set(Subscore.TIME_DEVIATION, Math.max(-5, Math.min(5, miss)));
    double irtMiss = Math.abs(time.irt().at(candidate.apexSeconds) - irt);
    candidate.set(Subscore.TIME_IRT_DEVIATION, (float) Math.sqrt(irtMiss));
  }

  /** What this apex costs in the start score; nothing if no time is expected. */
  static float penalty(double apexSeconds, double irt, TimeModel time) {
    float miss = miss(apexSeconds, irt, time);
    return Float.isNaN(miss) ? 0 : penalty(miss);
  }

  /** The negative log of a Student t with 4 degrees of freedom, in units of its 75% interval. */
  private static float penalty(float miss) {
    return 2.5f * Approximate.log(1 + 0.45f * miss * miss);
  }

  private static float miss(double apexSeconds, double irt, TimeModel time) {
    return (float) ((apexSeconds - time.seconds().at(irt)) / time.spreadSeconds().at(irt));
  }
}
