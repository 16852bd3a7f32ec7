package org.swathe.engine.score;

import org.swathe.engine.model.TimeModel;

/** Scores of where a peak lies. They can be given again once the time model has improved. */
public final class TimeScores {
  private TimeScores() {}

  /** Replaces the candidate's time scores, and their part in its start score. */
  public static void score(Candidate candidate, double irt, TimeModel time) {
    float miss =
        (float) ((candidate.apexSeconds - time.seconds().at(irt)) / time.spreadSeconds().at(irt));
    if (Float.isNaN(miss)) {
      return;
    }
    // The negative log of a Student t with 4 degrees of freedom, in units of its 75% interval.
    float penalty = 2.5f * Approximate.log(1 + 0.45f * miss * miss);
    candidate.add(Subscore.START, candidate.get(Subscore.TIME_PENALTY) - penalty);
    candidate.set(Subscore.TIME_PENALTY, penalty);
    candidate.set(Subscore.TIME_DEVIATION, Math.max(-5, Math.min(5, miss)));
    double irtMiss = Math.abs(time.irt().at(candidate.apexSeconds) - irt);
    candidate.set(Subscore.TIME_IRT_DEVIATION, (float) Math.sqrt(irtMiss));
  }
}
