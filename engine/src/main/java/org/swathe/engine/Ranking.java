package org.swathe.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.swathe.base.Workers;
import org.swathe.classifier.Classification;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.classifier.ScoreTable;
import org.swathe.classifier.TargetDecoyCompetition;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.result.RunResult.ScoreWeight;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.Subscore;

/**
 * The classifier's verdict on a run's candidate peaks, after target-decoy competition.
 *
 * @param winners each assay's best peak, by rising assay index
 */
public record Ranking<P>(List<Winner<P>> winners, String learner, List<ScoreWeight> weights) {
  /** An assay's best peak and how sure it is. {@code nearMissPep} is a part of {@code pep}. */
  public record Winner<P>(P peak, double score, double qValue, double pep, double nearMissPep) {}

  static Ranking<Candidate> of(
      List<Candidate> candidates,
      SearchLibrary library,
      ClassifierSettings settings,
      Workers workers) {
    return of(candidates, Candidate::assay, table(candidates, library), library, settings, workers);
  }

  /** The table has a row for each candidate. */
  public static <P> Ranking<P> of(
      List<P> candidates,
      ToIntFunction<P> assayOf,
      ScoreTable table,
      SearchLibrary library,
      ClassifierSettings settings,
      Workers workers) {
    Classification classification = Classifier.classify(table, settings, workers);
    float[] rowScores = classification.scores();
    IntUnaryOperator assayAt = row -> assayOf.applyAsInt(candidates.get(row));
    List<P> peaks = new ArrayList<>();
    double[] scores = new double[table.groups()];
    boolean[] decoy = new boolean[scores.length];
    for (int row : winningRows(assayAt, table, rowScores, library)) {
      scores[peaks.size()] = rowScores[row];
      decoy[peaks.size()] = assayAt.applyAsInt(row) >= library.targetCount();
      peaks.add(candidates.get(row));
    }
    ErrorRates rates =
        ErrorRates.estimate(
            Arrays.copyOf(scores, peaks.size()),
            Arrays.copyOf(decoy, peaks.size()),
            library.decoysPerTarget(),
            settings);
    List<Winner<P>> winners = new ArrayList<>(peaks.size());
    for (int i = 0; i < peaks.size(); i++) {
      winners.add(new Winner<>(peaks.get(i), scores[i], rates.qValues()[i], rates.peps()[i], 0));
    }
    List<ScoreWeight> weights = new ArrayList<>();
    for (int column = 0; column < table.columns(); column++) {
      weights.add(new ScoreWeight(table.names().get(column), classification.importance()[column]));
    }
    return new Ranking<>(winners, classification.learner().toString(), weights);
  }

  /** The best row of each assay that is not beaten. */
  private static int[] winningRows(
      IntUnaryOperator assayAt, ScoreTable table, float[] rowScores, SearchLibrary library) {
    int[] bestRows = new int[table.decoy().length];
    Arrays.setAll(bestRows, group -> table.bestRow(group, rowScores));
    float[] score = new float[library.assays().size()];
    Arrays.fill(score, Float.NEGATIVE_INFINITY);
    for (int row : bestRows) {
      score[assayAt.applyAsInt(row)] = rowScores[row];
    }
    boolean[] beaten =
        TargetDecoyCompetition.beaten(score, library.targetCount(), library::targetOf);
    return Arrays.stream(bestRows).filter(row -> !beaten[assayAt.applyAsInt(row)]).toArray();
  }

  static ScoreTable table(List<Candidate> candidates, SearchLibrary library) {
    float[] values = new float[Math.multiplyExact(candidates.size(), Subscore.COUNT)];
    for (int row = 0; row < candidates.size(); row++) {
      candidates.get(row).copyScores(values, row * Subscore.COUNT);
    }
    int[] assays = candidates.stream().mapToInt(Candidate::assay).toArray();
    return table(assays, Subscore.names(), values, Subscore.START.column(), library);
  }

  /** Groups rows of subscores by their assays, given for each row; those of one are adjacent. */
  public static ScoreTable table(
      int[] assays, List<String> names, float[] values, int startColumn, SearchLibrary library) {
    int rows = assays.length;
    int[] groupStart = new int[rows + 1];
    boolean[] decoy = new boolean[rows];
    int[] family = new int[rows];
    int groups = 0;
    for (int row = 0; row < rows; row++) {
      if (row == 0 || assays[row - 1] != assays[row]) {
        decoy[groups] = assays[row] >= library.targetCount();
        family[groups] = library.familyOf(assays[row]);
        groupStart[groups++] = row;
      }
    }
    groupStart[groups] = rows;
    return new ScoreTable(
        names,
        values,
        Arrays.copyOf(groupStart, groups + 1),
        Arrays.copyOf(decoy, groups),
        Arrays.copyOf(family, groups),
        startColumn,
        library.decoysPerTarget());
  }
}
