package org.swathe.engine.score;

import org.swathe.engine.model.TimeModel;

/** Scores of where a peak lies. They can be given again once the time model has improved. */
public final class TimeScores {
  private TimeScores() {}

  /** Replaces the candidate's time scores, and their part in its main score. */
  public static void score(Candidate candidate, double irt, TimeModel time) {
    float residual = residual(candidate.apexSeconds, irt, time);
    if (Float.isNaN(residual)) {
      return;
    }
    float penalty = penalty(candidate.apexSeconds, irt, time);
    candidate.add(Subscore.START, candidate.get(Subscore.TIME_PENALTY) - penalty);
    candidate.set(Subscore.TIME_PENALTY, penalty);
    candidate.set(Subscore.TIME_DEVIATION, Math.max(-5, Math.min(5, residual)));
    double irtResidual = Math.abs(time.irt().at(candidate.apexSeconds) - irt);
    candidate.set(Subscore.TIME_IRT_DEVIATION, (float) Math.sqrt(irtResidual));
  }

  /** What this apex costs in the main score; nothing if no time is expected. */
  static float penalty(double apexSeconds, double irt, TimeModel time) {
    float residual = residual(apexSeconds, irt, time);
    return Float.isNaN(residual)
        ? 0
        : -Approximate.log(time.likelihood(residual, time.spreadSeconds().at(irt)));
  }

  private static float residual(double apexSeconds, double irt, TimeModel time) {
    return (float) ((apexSeconds - time.seconds().at(irt)) / time.spreadSeconds().at(irt));
  }
}
