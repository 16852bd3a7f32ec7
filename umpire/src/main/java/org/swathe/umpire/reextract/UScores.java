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
 * The best match of each target or one of its decoys by U-score, the linear discriminant of the
 * subscores.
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
    List<Match> tops =
        IntStream.range(0, scores.length)
            .mapToObj(group -> matches.get(table.bestRow(group, learned.scores())))
            .toList();
    int[] kept = winners(tops, scores, library);
    double[] keptScores = IntStream.of(kept).mapToDouble(group -> scores[group]).toArray();
    boolean[] decoy = new boolean[kept.length];
    for (int i = 0; i < kept.length; i++) {
      decoy[i] = table.decoy()[kept[i]];
    }
    double[] qValues = QValues.targetDecoy(keptScores, decoy, library.decoysPerTarget());
    return new UScores(
        IntStream.range(0, kept.length)
            .mapToObj(i -> new Scored(tops.get(kept[i]), keptScores[i], qValues[i]))
            .toList(),
        learned.learner(),
        IntStream.range(0, Subscore.COUNT)
            .mapToObj(column -> new ScoreWeight(NAMES.get(column), learned.importance()[column]))
            .toList());
  }

  /**
   * A target competes with its own decoys. They share its m/z and time, so where it is present they
   * find its precursor and score far better than an absent target would.
   */
  private static int[] winners(List<Match> tops, double[] scores, SearchLibrary library) {
    int[] winner = new int[library.targetCount()];
    Arrays.fill(winner, -1);
    int[] targets = tops.stream().mapToInt(match -> library.targetOf(match.index())).toArray();
    for (int i = 0; i < targets.length; i++) {
      // Decoys come after the targets, and so win ties.
      if (targets[i] >= 0 && (winner[targets[i]] < 0 || scores[i] >= scores[winner[targets[i]]])) {
        winner[targets[i]] = i;
      }
    }
    return IntStream.range(0, targets.length)
        .filter(i -> targets[i] < 0 || winner[targets[i]] == i)
        .toArray();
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
