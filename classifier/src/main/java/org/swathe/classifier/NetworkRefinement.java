package org.swathe.classifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.swathe.classifier.model.Batch;
import org.swathe.classifier.model.Model;
import org.swathe.classifier.model.NetworkTraining;

/** Picks the rows from which a network can learn most, and trains it on top of a simpler model. */
final class NetworkRefinement {
  /** Targets up to this q-value are found; the last of them is about as likely true as false. */
  private static final double FOUND_RATE = 0.1;

  /** Most of the targets up to this q-value are beyond doubt, and teach little. */
  private static final double CLEAR_RATE = 0.001;

  /** With fewer found targets or decoys, a correction would be noise. */
  private static final int MIN_EXAMPLES = 20;

  // Far below the found targets, true ones are too rare to learn from.
  private static final int CONTESTED_PER_FOUND = 4;
  private static final int MIN_CONTESTED = 1500;

  /** Bounds the time for any size of table. */
  private static final int MAX_ROWS = 40_000;

  /** Long enough for vector loops to pay, short enough for many steps an epoch. */
  private static final int BATCH_ROWS = 256;

  // The pool from which each fold draws: nearly all true targets rank this high by the main score.
  private static final int POOL_PER_FOUND = 8;
  private static final int MIN_POOL = 20_000;

  private final Features features;
  private final Groups pool;

  /**
   * Sets most hopeless groups aside, given the top-ranked peaks of the whole table by the start
   * score.
   */
  NetworkRefinement(Features features, TopRanked start) {
    this.features = features;
    int size = Math.max(MIN_POOL, POOL_PER_FOUND * start.targetsAt(FOUND_RATE).length);
    int[] groups = start.sample(size, 0, size * 3 / 4);
    Arrays.sort(groups);
    pool = new Groups(features.table(), groups);
  }

  /** A network, or none if too few targets stand out under the base model. */
  Optional<Model> train(Model base, Split split) {
    ScoreTable table = features.table();
    Groups training = pool.where(split::trainsOn);
    TopRanked topRanked = training.topRanked(features.score(base, training.rows()));
    int[] found = topRanked.targetsAt(FOUND_RATE);
    if (Math.min(found.length, topRanked.decoys().length) < MIN_EXAMPLES) {
      return Optional.empty();
    }
    int clear = topRanked.targetsAt(CLEAR_RATE).length * 3 / 4;
    int contested = Math.max(MIN_CONTESTED, CONTESTED_PER_FOUND * found.length);
    int[] entries = topRanked.sample(Math.min(MAX_ROWS, contested * 3 / 2), clear, contested);
    Model logOdds = base.rescaled(topRanked.score(found[found.length - 1]), 1);
    List<Batch> batches = batches(topRanked, entries, logOdds);
    return Optional.of(
        NetworkTraining.fit(batches, logOdds, table.decoysPerTarget(), split.trainingSeed()));
  }

  /** Deals the entries out in order of rank, so that every batch has the same mix. */
  private List<Batch> batches(TopRanked topRanked, int[] entries, Model base) {
    int count = Math.max(1, entries.length / BATCH_ROWS);
    int size = entries.length / count;
    List<Batch> batches = new ArrayList<>();
    for (int batch = 0; batch < count; batch++) {
      int[] members = new int[size];
      boolean[] decoy = new boolean[size];
      for (int i = 0; i < size; i++) {
        members[i] = entries[i * count + batch];
        decoy[i] = topRanked.isDecoy(members[i]);
      }
      batches.add(Batch.of(features.rows(topRanked.rows(members)), base, decoy));
    }
    return batches;
  }
}
