package org.swathe.classifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swathe.classifier.model.Batch;
import org.swathe.classifier.model.Model;
import org.swathe.classifier.model.NetworkTraining;

/** Picks the rows from which a network can learn most, and trains it on top of a simpler model. */
final class Refinement {
  private static final int MIN_CONTESTED = 1500;
  private static final int MAX_ROWS = 24_000;
  private static final int BATCH_ROWS = 256;

  private Refinement() {}

  /** A network, or none if too few targets stand out under the base model. */
  static Optional<Model> train(Features features, Model base, Split split) {
    ScoreTable table = features.table();
    Groups training = Groups.all(table).where(split::trainsOn);
    Leaders leaders = training.leaders(features.score(base, training.rows()));
    int[] found = leaders.targetsAt(0.1);
    if (found.length < 20 || leaders.decoys().length < 20) {
      return Optional.empty();
    }
    int clear = leaders.targetsAt(0.001).length * 3 / 4;
    int contested = Math.max(MIN_CONTESTED, 2 * found.length);
    int[] entries = leaders.sample((int) Math.min(MAX_ROWS, contested * 3L / 2), clear, contested);
    Model logOdds = base.rescaled(leaders.score(found[found.length - 1]), 1);
    List<Batch> batches = batches(features, leaders, entries, logOdds);
    return Optional.of(
        NetworkTraining.fit(batches, logOdds, table.decoysPerTarget(), split.trainingSeed()));
  }

  /** Deals the entries out in order of rank, so that every batch has the same mix. */
  private static List<Batch> batches(
      Features features, Leaders leaders, int[] entries, Model base) {
    int count = Math.max(1, entries.length / BATCH_ROWS);
    int size = entries.length / count;
    List<Batch> batches = new ArrayList<>();
    for (int batch = 0; batch < count; batch++) {
      int[] members = new int[size];
      boolean[] decoy = new boolean[size];
      for (int i = 0; i < size; i++) {
        members[i] = entries[i * count + batch];
        decoy[i] = leaders.isDecoy(members[i]);
      }
      batches.add(Batch.of(features.columns(leaders.rows(members)), base, decoy));
    }
    return batches;
  }
}
