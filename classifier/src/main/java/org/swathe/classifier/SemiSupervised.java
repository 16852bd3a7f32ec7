package org.swathe.classifier;

import java.util.Arrays;
import java.util.Optional;
import org.swathe.classifier.model.Examples;
import org.swathe.classifier.model.Lda;
import org.swathe.classifier.model.LinearModel;
import org.swathe.classifier.model.Model;
import org.swathe.classifier.model.SmileLearners;

/**
 * The loop of mProphet and PyProphet: take the targets that pass under the current score as true,
 * learn to tell them from the decoys, and repeat with the new score.
 */
final class SemiSupervised {
  /** Targets up to this q-value count as true. It is loose, so that weak peaks are among them. */
  private static final double POSITIVE_RATE = 0.15;

  /** More rounds change little. */
  private static final int ROUNDS = 3;

  /** Fewer examples of a class than this describe no direction. */
  private static final int MIN_EXAMPLES = 8;

  /** Caps on the groups that are rescored each round, and on the examples of each class. */
  private static final int MAX_GROUPS = 10_000;

  private static final int MAX_EXAMPLES = 2000;

  /** The time to train a support vector machine grows with the square of the examples. */
  private static final int MAX_SVM_EXAMPLES = 800;

  /** Most true targets rank within this many times the number that the start score finds. */
  private static final int CONTESTED_PER_FOUND = 6;

  private final Features features;
  private final Learner learner;
  private final Groups sample;
  private final float[][] columns;

  /** Draws the groups to learn from, given the leaders of the whole table by the start score. */
  SemiSupervised(Features features, Learner learner, Leaders start) {
    this.features = features;
    this.learner = learner;
    int found = start.targetsAt(POSITIVE_RATE).length;
    int[] groups =
        start.sample(MAX_GROUPS, 0, Math.max(MAX_GROUPS / 2, CONTESTED_PER_FOUND * found));
    Arrays.sort(groups);
    sample = new Groups(features.table(), groups);
    columns = features.columns(sample.rows());
  }

  /** A model on the decoys' scale, or none if too few targets stand out to learn from. */
  Optional<Model> train(Split split) {
    Model model = LinearModel.ofColumn(features.table().startColumn(), columns.length);
    Leaders leaders = leaders(model, split);
    int cap =
        learner == Learner.RBF_SVM || learner == Learner.LINEAR_SVM
            ? MAX_SVM_EXAMPLES
            : MAX_EXAMPLES;
    for (int round = 0; round < ROUNDS; round++) {
      int[] positives = leaders.targetsAt(POSITIVE_RATE);
      int[] negatives = leaders.decoys();
      if (Math.min(positives.length, negatives.length) < MIN_EXAMPLES) {
        return Optional.empty();
      }
      Examples examples =
          new Examples(
              features.rows(leaders.rows(thinned(positives, cap))),
              features.rows(leaders.rows(thinned(negatives, cap))));
      model = fit(examples, split.trainingSeed());
      leaders = leaders(model, split);
    }
    return Optional.of(leaders.onDecoyScale(model));
  }

  private Leaders leaders(Model model, Split split) {
    float[] scores = model.score(columns);
    int[] start = features.table().groupStart();
    int kept = 0;
    int position = 0;
    for (int group : sample.members()) {
      int size = start[group + 1] - start[group];
      if (split.trainsOn(group)) {
        System.arraycopy(scores, position, scores, kept, size);
        kept += size;
      }
      position += size;
    }
    return sample.where(split::trainsOn).leaders(scores);
  }

  private static int[] thinned(int[] entries, int cap) {
    int[] kept = new int[Math.min(cap, entries.length)];
    Arrays.setAll(kept, i -> entries[(int) ((long) i * entries.length / kept.length)]);
    return kept;
  }

  private Model fit(Examples examples, long seed) {
    return switch (learner) {
      case LDA -> Lda.fit(examples);
      case LINEAR_SVM -> SmileLearners.linearSvm(examples, seed);
      case RBF_SVM -> SmileLearners.rbfSvm(examples, seed);
      case LOGISTIC -> SmileLearners.logistic(examples);
      case SGD -> SmileLearners.sgd(examples, seed);
      case AUTO, NONE, NETWORK -> throw new IllegalStateException(learner + " takes no examples");
    };
  }
}
