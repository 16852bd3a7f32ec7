package org.swathe.decoys;

import org.swathe.base.Workers;

/**
 * More decoys for one run in which few precursors will pass. With one decoy a target, a q-value of
 * 1% among a hundred precursors would turn on a single decoy.
 */
public final class ExtraDecoys {
  /** Puts 15 decoys above the threshold for 1%. */
  private static final double FINDS_TIMES_DECOYS = 1500;

  private static final int MOST_PER_TARGET = 8;

  /** Bounds the time that they cost. */
  private static final int MOST = 500_000;

  /** With fewer, as in a blank, further decoys would let nothing pass either. */
  private static final int FEWEST_FINDS = 10;

  private ExtraDecoys() {}

  /** The library's own rows keep their places. A number of decoys that the user chose stands. */
  public static SearchLibrary added(
      SearchLibrary library, int expectedFinds, DecoySettings settings, Workers workers) {
    if (settings.perTarget() != DecoySettings.AUTOMATIC
        || settings.subsample() < 1
        || expectedFinds < FEWEST_FINDS) {
      return library;
    }
    double wanted = Math.min(MOST_PER_TARGET, FINDS_TIMES_DECOYS / expectedFinds);
    int further =
        Math.min(
            MOST / library.targetCount(), (int) Math.round(wanted - library.decoysPerTarget()));
    // The seeds next to the user's belong to the library's decoys and to those of match between
    // runs.
    return further < 1
        ? library
        : new SearchLibrary(
            library, settings.withPerTarget(further).withSeed(settings.seed() + 2), workers);
  }
}
