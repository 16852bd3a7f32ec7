package org.swathe.classifier;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** One division of the families into those that train a model and those that it scores. */
record Split(int[] family, int folds, int heldOut, long seed) {
  /** An even number, so that two or four workers finish together. */
  private static final int FOLDS = 4;

  /** DIANA's ten folds, while they are cheap: a small table cannot spare a quarter. */
  private static final int SMALL_TABLE_FOLDS = 10;

  private static final int SMALL_TABLE_GROUPS = 2000;
  private static final int RANDOM_HALVINGS = 5;

  /** Splits that hold out every group equally often. */
  static List<Split> of(ScoreTable table, ClassifierSettings settings) {
    boolean halves = settings.crossValidation() == CrossValidation.RANDOM_SAMPLE;
    int folds = halves ? 2 : table.groups() <= SMALL_TABLE_GROUPS ? SMALL_TABLE_FOLDS : FOLDS;
    SplittableRandom seeds = new SplittableRandom(settings.seed());
    List<Split> splits = new ArrayList<>();
    for (int division = 0; division < (halves ? RANDOM_HALVINGS : 1); division++) {
      long seed = seeds.nextLong();
      for (int fold = 0; fold < folds; fold++) {
        splits.add(new Split(table.family(), folds, fold, seed));
      }
    }
    return splits;
  }

  boolean holdsOut(int group) {
    // The finaliser of SplitMix64, so that no pattern in the family numbers reaches the folds.
    long hash = seed + family[group] * 0x9e3779b97f4a7c15L;
    hash = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
    hash = (hash ^ (hash >>> 27)) * 0x94d049bb133111ebL;
    return (hash >>> 32) % folds == heldOut;
  }

  boolean trainsOn(int group) {
    return !holdsOut(group);
  }

  /** A seed of this split's own. */
  long trainingSeed() {
    return seed + heldOut;
  }
}
