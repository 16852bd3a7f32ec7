package org.swathe.classifier;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.swathe.base.Evenly;
import org.swathe.classifier.model.Examples;
import org.swathe.classifier.model.Lda;
import org.swathe.classifier.model.LinearModel;
import org.swathe.classifier.model.Model;
import org.swathe.classifier.model.SmileLearners;
import org.swathe.classifier.model.Vectors;

/**
 * The loop of mProphet and PyProphet: take the targets that pass under the current score as true,
 * learn to tell them from the decoys, and repeat with the new score.
 */
final class SemiSupervised {
  /** PyProphet's q-value for the targets that count as true under the main score. */
  private static final double FIRST_RATE = 0.15;

  /** The same under a learned score, as long as enough targets pass it. */
  private static final double LATER_RATE = 0.05;

  /** More rounds change little. */
  private static final int ROUNDS = 3;

  /** Fewer examples of a class than this describe no direction. */
  private static final int MIN_EXAMPLES = 8;

  /** Caps on the groups that are rescored each round, and on the examples of each class. */
  private static final int MAX_GROUPS = 10_000;

  private static final int MAX_EXAMPLES = 1500;

  /** The time to train a support vector machine grows with the square of the examples. */
  private static final int MAX_SVM_EXAMPLES = 800;

  /** Most true targets rank within this many times the number that the main score finds. */
  private static final int CONTESTED_PER_FOUND = 6;

  private final Features features;
  private final Learner learner;
  private final Groups sample;
  private final int[] tableRows;
  private final float[][] rows;
  private final float[][] columns;

  /**
   * Draws the groups to learn from, given the top-ranked peaks of the whole table by the start
   * score.
   */
  SemiSupervised(Features features, Learner learner, TopRanked start) {
    this.features = features;
    this.learner = learner;
    int found = start.targetsAt(FIRST_RATE).length;
    int[] groups =
        start.sample(MAX_GROUPS, 0, Math.max(MAX_GROUPS / 2, CONTESTED_PER_FOUND * found));
    Arrays.sort(groups);
    sample = new Groups(features.table(), groups);
    tableRows = sample.rows();
    rows = features.rows(tableRows);
    columns = Vectors.transpose(rows, features.table().columns());
  }

  /** A model on the decoys' scale, or none if too few targets stand out to learn from. */
  Optional<Model> train(Split split) {
    Groups training = sample.where(split::trainsOn);
    int[] positions = positions(training.rows());
    Round best =
        trial(
            LinearModel.ofColumn(features.table().startColumn(), columns.length),
            training,
            positions);
    int cap =
        learner == Learner.RBF_SVM || learner == Learner.LINEAR_SVM
            ? MAX_SVM_EXAMPLES
            : MAX_EXAMPLES;
    for (int round = 0; round < ROUNDS; round++) {
      TopRanked topRanked = best.topRanked();
      int[] positives = topRanked.targetsAt(LATER_RATE);
      if (round == 0 || positives.length < MIN_EXAMPLES) {
        positives = topRanked.targetsAt(FIRST_RATE);
      }
      int[] negatives = topRanked.decoys();
      if (Math.min(positives.length, negatives.length) < MIN_EXAMPLES) {
        return Optional.empty();
      }
      Examples examples =
          new Examples(
              converted(topRanked.rows(thinned(positives, cap))),
              converted(topRanked.rows(thinned(negatives, cap))));
      best =
          fit(examples, split.trainingSeed()).stream()
              .map(model -> trial(model, training, positions))
              .max(Comparator.comparingDouble(trial -> trial.topRanked().merit()))
              .orElseThrow();
    }
    return Optional.of(best.topRanked().onDecoyScale(best.model()));
  }

  /** A model, and how it ranks the training groups. */
  private record Round(Model model, TopRanked topRanked) {}

  private Round trial(Model model, Groups training, int[] positions) {
    float[] all = model.score(columns);
    float[] scores = new float[positions.length];
    for (int i = 0; i < positions.length; i++) {
      scores[i] = all[positions[i]];
    }
    return new Round(model, training.topRanked(scores));
  }

  /** Where rows of the table are in the sample. */
  private int[] positions(int[] wanted) {
    return Arrays.stream(wanted).map(row -> Arrays.binarySearch(tableRows, row)).toArray();
  }

  private float[][] converted(int[] wanted) {
    return Arrays.stream(positions(wanted)).mapToObj(i -> rows[i]).toArray(float[][]::new);
  }

  private static int[] thinned(int[] entries, int cap) {
    return Evenly.places(entries.length, cap).map(i -> entries[i]).toArray();
  }

  private List<Model> fit(Examples examples, long seed) {
    return switch (learner) {
      case LDA -> Lda.fit(examples);
      case LINEAR_SVM -> List.of(SmileLearners.linearSvm(examples, seed));
      case RBF_SVM -> List.of(SmileLearners.rbfSvm(examples, seed));
      case LOGISTIC -> List.of(SmileLearners.logistic(examples));
      case SGD -> List.of(SmileLearners.sgd(examples, seed));
      case AUTO, NONE, NETWORK -> throw new IllegalStateException(learner + " takes no examples");
    };
  }
}
