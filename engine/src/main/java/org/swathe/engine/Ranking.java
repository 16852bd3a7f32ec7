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
    return of(candidates, table(candidates, library), library, settings, workers);
  }

  /** The table has a row for each candidate. */
  static Ranking of(
      List<Candidate> candidates,
      ScoreTable table,
      SearchLibrary library,
      ClassifierSettings settings,
      Workers workers) {
    Classification classification = Classifier.classify(table, settings, workers);
    float[] rowScores = classification.scores();
    List<Candidate> peaks = new ArrayList<>();
    double[] scores = new double[table.decoy().length];
    boolean[] decoy = new boolean[scores.length];
    for (int row : beatingTheirRivals(candidates, table, rowScores, library)) {
      scores[peaks.size()] = rowScores[row];
      decoy[peaks.size()] = library.assays().get(candidates.get(row).assay()).decoy();
      peaks.add(candidates.get(row));
    }
    ErrorRates rates =
        ErrorRates.estimate(
            Arrays.copyOf(scores, peaks.size()),
            Arrays.copyOf(decoy, peaks.size()),
            library.decoysPerTarget(),
            settings);
    List<Winner> winners = new ArrayList<>(peaks.size());
    for (int i = 0; i < peaks.size(); i++) {
      winners.add(new Winner(peaks.get(i), scores[i], rates.qValues()[i], rates.peps()[i]));
    }
    List<ScoreWeight> weights = new ArrayList<>();
    for (int column = 0; column < table.columns(); column++) {
      weights.add(new ScoreWeight(table.names().get(column), classification.importance()[column]));
    }
    return new Ranking(winners, classification.learner().toString(), weights);
  }

  /**
   * The best row of each assay that beats its rival: a decoy's is its target, a target's is its
   * first decoy. The decoy of a peptide that was found then no longer counts as an error, which
   * would overstate the error by as much as the library is complete.
   */
  private static int[] beatingTheirRivals(
      List<Candidate> candidates, ScoreTable table, float[] rowScores, SearchLibrary library) {
    int[] bestRows = new int[table.decoy().length];
    Arrays.setAll(bestRows, group -> table.bestRow(group, rowScores));
    float[] score = new float[library.assays().size()];
    Arrays.fill(score, Float.NEGATIVE_INFINITY);
    for (int row : bestRows) {
      score[candidates.get(row).assay()] = rowScores[row];
    }
    boolean[] beaten = new boolean[score.length];
    for (int decoy = score.length - 1; decoy >= library.targetCount(); decoy--) {
      int target = library.targetOf(decoy);
      if (target >= 0) {
        beaten[target] = score[decoy] >= score[target];
        beaten[decoy] = !beaten[target];
      }
    }
    return Arrays.stream(bestRows).filter(row -> !beaten[candidates.get(row).assay()]).toArray();
  }

  static ScoreTable table(List<Candidate> candidates, SearchLibrary library) {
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
