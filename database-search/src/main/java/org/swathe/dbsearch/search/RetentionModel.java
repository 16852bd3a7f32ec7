package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.engine.calibrate.SequenceRegression;
import org.swathe.engine.calibrate.SequenceRegression.Example;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.SegmentedFit;

/**
 * Scores hits by whether their peptide should elute when it did. A {@link SequenceRegression}
 * predicts the RT's rank among the confident hits, which takes the gradient's shape out of the
 * problem.
 */
final class RetentionModel {

  private static final int MIN_EXAMPLES = 20;

  /** Errors beyond this many standard deviations are all equally wrong. */
  private static final double MAX_ERROR = 6;

  /** By letter, retention coefficients at pH 2 after Guo et al. 1986, J. Chromatogr. 359:499. */
  private static final double[] HYDROPHOBICITY = {
    2.0, 0, 2.6, 0.2, 1.1, 8.1, -0.2, -2.1, 7.4, 7.8, -2.1, 8.1, 5.5, -0.6, 0, 2.0, 0, -0.6, -0.2,
    0.6, 2.6, 5.0, 8.8, 0, 4.5, 0
  };

  private final PeptideDatabase database;
  private final double[] sortedSeconds;
  private final SequenceRegression regression;

  /** Sets both RT subscores; they stay zero if there is too little to learn from. */
  static void score(List<Hit> hits, List<Hit> confident, PeptideDatabase database) {
    if (confident.size() < MIN_EXAMPLES) {
      return;
    }
    RetentionModel model = new RetentionModel(confident, database);
    model.scoreAgainst(model::predict, PsmScore.TIME_ERROR, hits, confident);
    model.scoreAgainst(
        hit -> model.hydrophobicity(hit.form()), PsmScore.HYDROPHOBICITY_ERROR, hits, confident);
  }

  private RetentionModel(List<Hit> confident, PeptideDatabase database) {
    this.database = database;
    sortedSeconds = confident.stream().mapToDouble(Hit::seconds).sorted().toArray();
    List<Example> examples = new ArrayList<>();
    for (Hit hit : confident) {
      int form = hit.form();
      examples.add(
          new Example(
              database.peptide(form),
              database.sequence(form),
              hydrophobicity(form),
              rank(hit.seconds())));
    }
    regression = new SequenceRegression(examples);
  }

  /** Compares a prediction with what confident hits that elute at the same time have. */
  private void scoreAgainst(
      ToDoubleFunction<Hit> prediction, PsmScore subscore, List<Hit> hits, List<Hit> confident) {
    double[] ranks = confident.stream().mapToDouble(hit -> rank(hit.seconds())).toArray();
    double[] predicted = confident.stream().mapToDouble(prediction).toArray();
    Curve median = SegmentedFit.trend(ranks, predicted, 50);
    double[] distances = Arrays.stream(median.residuals(ranks, predicted)).map(Math::abs).toArray();
    Curve medianDistance = SegmentedFit.trend(ranks, distances, 200);
    for (Hit hit : hits) {
      double rank = rank(hit.seconds());
      double distance = Math.abs(prediction.applyAsDouble(hit) - median.at(rank));
      double deviation = 1.4826 * Math.max(0, medianDistance.at(rank)) + 1e-9;
      hit.set(subscore, Math.min(MAX_ERROR, distance / deviation));
    }
  }

  /** The share of confident hits that elute earlier, spread at the ends as composition is. */
  private double rank(double seconds) {
    int at = Arrays.binarySearch(sortedSeconds, seconds);
    double share = (at >= 0 ? at + 0.5 : -at - 1.0) / sortedSeconds.length;
    return Math.log((share + 0.1) / (1.1 - share));
  }

  private double predict(Hit hit) {
    int form = hit.form();
    return regression.predict(
        database.peptide(form), database.sequence(form), hydrophobicity(form));
  }

  private double hydrophobicity(int form) {
    double sum = 0;
    for (int i = 0; i < database.length(form); i++) {
      sum += HYDROPHOBICITY[database.residue(form, i) - 'A'];
    }
    return sum;
  }
}
