package org.swathe.classifier;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.swathe.base.Workers;
import org.swathe.classifier.model.LinearModel;
import org.swathe.classifier.model.Model;

/** Learns from targets and decoys how to combine subscores into one. */
public final class Classifier {
  /** A first guess at the log odds gained for each SD of the main score; training adjusts it. */
  private static final double START_GAIN = 3;

  private final Features features;
  private final Groups all;
  private final List<Split> splits;
  private final Workers workers;

  /** One model for each split, and what they make of the rows that they did not train on. */
  private record FittedLearner(
      Learner learner, List<Model> models, float[] scores, TopRanked topRanked) {}

  private Classifier(ScoreTable table, ClassifierSettings settings, Workers workers) {
    features = new Features(table);
    all = Groups.all(table);
    splits = Split.of(table, settings);
    this.workers = workers;
  }

  /**
   * Scores every row. Where too few targets stand out to learn from, the result is that of a
   * simpler learner, or the main score. It does not depend on the number of workers.
   */
  public static Classification classify(
      ScoreTable table, ClassifierSettings settings, Workers workers) {
    Classifier classifier = new Classifier(table, settings, workers);
    FittedLearner chosen = classifier.choose(settings.learner());
    double[] importance =
        chosen.learner() == Learner.NONE
            ? Importance.ofStart(table)
            : Importance.of(chosen.models().get(0), classifier.features, chosen.topRanked());
    return new Classification(chosen.scores(), chosen.learner(), importance);
  }

  private FittedLearner choose(Learner learner) {
    FittedLearner start = start();
    return switch (learner) {
      case NONE -> start;
      case AUTO, NETWORK -> {
        FittedLearner linear = better(start, semiSupervised(Learner.LDA, start));
        FittedLearner network = refined(linear, start);
        yield learner == Learner.NETWORK ? network : better(linear, network);
      }
      case LDA, LINEAR_SVM, RBF_SVM, LOGISTIC, SGD -> semiSupervised(learner, start);
    };
  }

  /**
   * The simpler, unless the other finds more over a range of error rates. This looks at held-out
   * labels, but for two bits of choice in all, on a figure that the luck of one cutoff hardly
   * moves.
   */
  private static FittedLearner better(FittedLearner simple, FittedLearner complex) {
    return complex.topRanked().merit() > simple.topRanked().merit() ? complex : simple;
  }

  private FittedLearner start() {
    Model column = LinearModel.ofColumn(all.table().startColumn(), all.table().columns());
    float[] scores = features.startScores();
    return new FittedLearner(
        Learner.NONE,
        Collections.nCopies(splits.size(), column.rescaled(0, START_GAIN)),
        scores,
        all.topRanked(scores));
  }

  private FittedLearner semiSupervised(Learner learner, FittedLearner start) {
    SemiSupervised loop = new SemiSupervised(features, learner, start.topRanked());
    return crossValidate(learner, i -> loop.train(splits.get(i))).orElse(start);
  }

  private FittedLearner refined(FittedLearner base, FittedLearner start) {
    NetworkRefinement refinement = new NetworkRefinement(features, start.topRanked());
    return crossValidate(
            Learner.NETWORK, i -> refinement.train(base.models().get(i), splits.get(i)))
        .orElse(base);
  }

  /** Empty unless every split yields a model, since different kinds share no scale. */
  private Optional<FittedLearner> crossValidate(
      Learner learner, IntFunction<Optional<Model>> training) {
    List<Model> models =
        workers.map(splits.size(), training).stream().flatMap(Optional::stream).toList();
    if (models.size() < splits.size()) {
      return Optional.empty();
    }
    List<int[]> rows = workers.map(splits.size(), i -> all.where(splits.get(i)::holdsOut).rows());
    List<float[]> heldOut =
        workers.map(splits.size(), i -> features.score(models.get(i), rows.get(i)));
    float[] scores = new float[all.table().rows()];
    float share = (float) splits.get(0).folds() / splits.size();
    for (int split = 0; split < splits.size(); split++) {
      addAt(scores, rows.get(split), heldOut.get(split), share);
    }
    return Optional.of(new FittedLearner(learner, models, scores, all.topRanked(scores)));
  }

  private static void addAt(float[] sums, int[] rows, float[] scores, float share) {
    for (int i = 0; i < rows.length; i++) {
      sums[rows[i]] += share * scores[i];
    }
  }
}
