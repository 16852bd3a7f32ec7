package org.swathe.decoys;

import org.swathe.base.BadInputException;

/**
 * Which decoys to make.
 *
 * @param perTarget how many for each target, or {@link #AUTOMATIC}
 * @param subsample the share of peptides that get any
 * @param entrapmentRatio entrapment targets to add for each real one; 0 for none
 */
public record DecoySettings(
    DecoyMethod method, int perTarget, double subsample, long seed, double entrapmentRatio) {

  /** One decoy a target, or more for a small library. */
  public static final int AUTOMATIC = 0;

  public static final DecoySettings DEFAULTS =
      new DecoySettings(DecoyMethod.SHUFFLE, AUTOMATIC, 1, 1, 0);

  /** Short peptides have few more distinct shuffles. */
  static final int MAX_PER_TARGET = 100;

  /** Enough to train on, and to resolve q-values of 1% among a handful of targets. */
  private static final double WANTED_DECOYS = 10_000;

  public DecoySettings {
    if (perTarget < 0 || perTarget > MAX_PER_TARGET) {
      throw new BadInputException(
          "The decoys per target must be 1 to " + MAX_PER_TARGET + ", not " + perTarget + ".");
    }
    if (!(subsample > 0 && subsample <= 1)) {
      throw new BadInputException(
          "The decoy subsample must be above 0 and at most 1, not " + subsample + ".");
    }
    if (!(entrapmentRatio >= 0 && entrapmentRatio <= MAX_PER_TARGET)) {
      throw new BadInputException(
          "The entrapment ratio must be 0 to " + MAX_PER_TARGET + ", not " + entrapmentRatio + ".");
    }
  }

  /** The decoys for each of so many targets. */
  public int perTargetAmong(int targets) {
    if (perTarget != AUTOMATIC) {
      return perTarget;
    }
    return (int) Math.max(1, Math.min(MAX_PER_TARGET, Math.round(WANTED_DECOYS / targets)));
  }

  public DecoySettings withMethod(DecoyMethod other) {
    return new DecoySettings(other, perTarget, subsample, seed, entrapmentRatio);
  }

  public DecoySettings withPerTarget(int count) {
    return new DecoySettings(method, count, subsample, seed, entrapmentRatio);
  }

  public DecoySettings withSubsample(double share) {
    return new DecoySettings(method, perTarget, share, seed, entrapmentRatio);
  }

  public DecoySettings withSeed(long other) {
    return new DecoySettings(method, perTarget, subsample, other, entrapmentRatio);
  }

  public DecoySettings withEntrapmentRatio(double ratio) {
    return new DecoySettings(method, perTarget, subsample, seed, ratio);
  }
}
