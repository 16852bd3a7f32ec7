package org.swathe.classifier.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableWriter;
import org.swathe.classifier.Classification;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.classifier.ScoreTable;

/** A score table with what the classifier made of it. The error rates are those of its groups. */
public record ScoredFile(FeatureFile features, Classification classification, ErrorRates rates) {
  private static final List<String> ADDED = List.of("d_score", "q_value", "pep", "peak_group_rank");
  private static final int DIGITS = 7;

  /** Classifies the rows, and estimates error rates from the best of each group. */
  public static ScoredFile of(FeatureFile features, ClassifierSettings settings, Workers workers) {
    ScoreTable table = features.table();
    Classification classification = Classifier.classify(table, settings, workers);
    double[] best = table.bestScores(classification.scores());
    return new ScoredFile(
        features,
        classification,
        ErrorRates.estimate(best, table.decoy(), table.decoysPerTarget(), settings));
  }

  /** The number of target groups with a q-value up to this one. */
  public long targetsAt(double qValue) {
    boolean[] decoy = features.table().decoy();
    return IntStream.range(0, decoy.length)
        .filter(group -> !decoy[group] && rates.qValues()[group] <= qValue)
        .count();
  }

  /** Copies the input's rows in order and adds the results, in place of any of the same names. */
  public void write(Path out) {
    try (Table in = FeatureFile.open(features.file())) {
      int[] kept =
          IntStream.range(0, in.header().size())
              .filter(column -> !ADDED.contains(in.header().get(column)))
              .toArray();
      List<String> header =
          new ArrayList<>(Arrays.stream(kept).mapToObj(in.header()::get).toList());
      header.addAll(ADDED);
      DoubleUnaryOperator dScore = decoyScale();
      TableWriter.write(
          out,
          header,
          writer -> {
            for (int row : features.tableRow()) {
              if (!in.next()) {
                throw new BadInputException(
                    in.file(),
                    "the table changed while it was read",
                    "Give a file that stays as it is");
              }
              for (int column : kept) {
                writer.text(in.text(column));
              }
              writer.significant(dScore.applyAsDouble(classification.scores()[row]), DIGITS);
              writeErrorRates(row, writer);
            }
          });
    }
  }

  /** Only a group's best row was tested, so only it has error rates. */
  private void writeErrorRates(int row, TableWriter writer) throws IOException {
    int[] start = features.table().groupStart();
    int found = Arrays.binarySearch(start, row);
    int group = found >= 0 ? found : -found - 2;
    float[] scores = classification.scores();
    int rank = 1;
    for (int other = start[group]; other < start[group + 1]; other++) {
      rank += scores[other] > scores[row] || (scores[other] == scores[row] && other < row) ? 1 : 0;
    }
    writer
        .significant(rank == 1 ? rates.qValues()[group] : Double.NaN, DIGITS)
        .significant(rank == 1 ? rates.peps()[group] : Double.NaN, DIGITS)
        .integer(rank)
        .endRow();
  }

  /** PyProphet's d-score: standard deviations above the mean of the decoys' best rows. */
  private DoubleUnaryOperator decoyScale() {
    ScoreTable table = features.table();
    double[] best = table.bestScores(classification.scores());
    double[] decoys =
        IntStream.range(0, best.length)
            .filter(g -> table.decoy()[g])
            .mapToDouble(g -> best[g])
            .toArray();
    double mean = StatUtils.mean(decoys);
    double sd = Math.sqrt(StatUtils.populationVariance(decoys, mean));
    return score -> (score - mean) / (sd > 0 ? sd : 1);
  }
}
