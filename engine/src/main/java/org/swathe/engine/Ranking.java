package org.swathe.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.base.Workers;
import org.swathe.classifier.Classification;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.classifier.ScoreTable;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.result.RunResult.ScoreWeight;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.Subscore;

/**
 * The classifier's verdict on a run's candidates.
 *
 * @param winners each assay's best peak, by rising assay index
 */
record Ranking(List<Winner> winners, String learner, List<ScoreWeight> weights) {
  /** An assay's best peak and how sure it is. */
  record Winner(Candidate peak, double score, double qValue, double pep) {}

  static Ranking of(
      List<Candidate> candidates,
      SearchLibrary library,
      ClassifierSettings settings,
      Workers workers) {
    ScoreTable table = table(candidates, library);
    Classification classification = Classifier.classify(table, settings, workers);
    float[] rowScores = classification.scores();
    double[] scores = table.bestScores(rowScores);
    ErrorRates rates =
        ErrorRates.estimate(scores, table.decoy(), library.decoysPerTarget(), settings);
    List<Winner> winners = new ArrayList<>(scores.length);
    for (int g = 0; g < scores.length; g++) {
      winners.add(
          new Winner(
              candidates.get(table.bestRow(g, rowScores)),
              scores[g],
              rates.qValues()[g],
              rates.peps()[g]));
    }
    List<ScoreWeight> weights = new ArrayList<>();
    for (int column = 0; column < Subscore.COUNT; column++) {
      weights.add(new ScoreWeight(table.names().get(column), classification.importance()[column]));
    }
    return new Ranking(winners, classification.learner().toString(), weights);
  }

  private static ScoreTable table(List<Candidate> candidates, SearchLibrary library) {
    int rows = candidates.size();
    float[] values = new float[Math.multiplyExact(rows, Subscore.COUNT)];
    int[] groupStart = new int[rows + 1];
    boolean[] decoy = new boolean[rows];
    int[] family = new int[rows];
    int groups = 0;
    for (int row = 0; row < rows; row++) {
      Candidate candidate = candidates.get(row);
      candidate.copyScores(values, row * Subscore.COUNT);
      if (row == 0 || candidates.get(row - 1).assay() != candidate.assay()) {
        decoy[groups] = library.assays().get(candidate.assay()).decoy();
        family[groups] = library.familyOf(candidate.assay());
        groupStart[groups++] = row;
      }
    }
    groupStart[groups] = rows;
    return new ScoreTable(
        Subscore.names(),
        values,
        Arrays.copyOf(groupStart, groups + 1),
        Arrays.copyOf(decoy, groups),
        Arrays.copyOf(family, groups),
        Subscore.START.column(),
        library.decoysPerTarget());
  }
}
