package org.swathe.umpire.reextract;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.swathe.base.Workers;
import org.swathe.classifier.Classification;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.Learner;
import org.swathe.classifier.QValues;
import org.swathe.classifier.ScoreTable;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.result.RunResult.ScoreWeight;

/**
 * Each assay's best match by U-score, the linear discriminant of the subscores.
 *
 * @param best by rising assay index
 * @param learner {@code NONE} if there was too little to learn from
 */
record UScores(List<Scored> best, Learner learner, List<ScoreWeight> weights) {
  private static final List<String> NAMES =
      Arrays.stream(Subscore.values()).map(s -> s.name().toLowerCase(Locale.ROOT)).toList();

  record Scored(Match match, double score, double qValue) {}

  /** Scores the matches that the alignment admits; they must be in order of assay. */
  static UScores of(
      List<Match> all, Alignment alignment, SearchLibrary library, long seed, Workers workers) {
    List<Match> matches = all.stream().filter(alignment::admits).toList();
    ScoreTable table = table(matches, alignment, library);
    ClassifierSettings settings =
        ClassifierSettings.DEFAULTS.withLearner(Learner.LDA).withSeed(seed);
    Classification learned = Classifier.classify(table, settings, workers);
    double[] scores = table.bestScores(learned.scores());
    double[] qValues = QValues.targetDecoy(scores, table.decoy(), library.decoysPerTarget());
    return new UScores(
        IntStream.range(0, scores.length)
            .mapToObj(
                g ->
                    new Scored(
                        matches.get(table.bestRow(g, learned.scores())), scores[g], qValues[g]))
            .toList(),
        learned.learner(),
        IntStream.range(0, Subscore.COUNT)
            .mapToObj(column -> new ScoreWeight(NAMES.get(column), learned.importance()[column]))
            .toList());
  }

  private static ScoreTable table(List<Match> matches, Alignment alignment, SearchLibrary library) {
    int rows = matches.size();
    float[] values = new float[rows * Subscore.COUNT];
    for (int row = 0; row < rows; row++) {
      float[] subscores = Subscore.of(matches.get(row), alignment);
      System.arraycopy(subscores, 0, values, row * Subscore.COUNT, Subscore.COUNT);
    }
    int[] groupStart =
        IntStream.rangeClosed(0, rows)
            .filter(
                row ->
                    row == 0
                        || row == rows
                        || matches.get(row).index() != matches.get(row - 1).index())
            .toArray();
    boolean[] decoy = new boolean[groupStart.length - 1];
    int[] family = new int[decoy.length];
    for (int group = 0; group < decoy.length; group++) {
      Match first = matches.get(groupStart[group]);
      decoy[group] = first.assay().decoy();
      family[group] = library.familyOf(first.index());
    }
    int start = Subscore.WEIGHTED_FRAGMENTS.column();
    return new ScoreTable(
        NAMES, values, groupStart, decoy, family, start, library.decoysPerTarget());
  }

  /** The targets that pass a q-value. */
  List<Match> confident(double qValue) {
    return best.stream()
        .filter(scored -> !scored.match().assay().decoy() && scored.qValue() <= qValue)
        .map(Scored::match)
        .toList();
  }

  /** The scores of the decoys, or of the targets. */
  double[] scores(boolean decoy) {
    return best.stream()
        .filter(scored -> scored.match().assay().decoy() == decoy)
        .mapToDouble(Scored::score)
        .toArray();
  }
}
