package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swathe.base.Workers;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.classifier.QValues;
import org.swathe.classifier.ScoreTable;
import org.swathe.dbsearch.database.PeptideDatabase;

/** Target-decoy competition among hits, with each precursor counted once. */
final class Rescoring {
  /** Precursors worse than this are of no use to any library, and are not kept. */
  private static final double MAX_KEPT_Q = 0.25;

  private Rescoring() {}

  /** The best hit of each target precursor that passes by one subscore alone. */
  static List<Hit> confident(List<Hit> hits, PsmScore subscore, double maxQ) {
    List<Hit> best =
        byPrecursor(hits).stream()
            .map(group -> Collections.max(group, Comparator.comparingDouble(h -> h.get(subscore))))
            .toList();
    double[] scores = best.stream().mapToDouble(hit -> hit.get(subscore)).toArray();
    double[] q = QValues.weighted(scores, i -> best.get(i).decoy() ? 1 : 0, 1, false);
    return IntStream.range(0, q.length)
        .filter(i -> q[i] <= maxQ && !best.get(i).decoy())
        .mapToObj(best::get)
        .toList();
  }

  /** Combines all subscores by the classifier, and estimates each precursor's error rates. */
  static List<PrecursorMatch> rescore(
      List<Hit> hits, PeptideDatabase database, long seed, Workers workers) {
    if (hits.isEmpty()) {
      return List.of();
    }
    List<List<Hit>> groups = byPrecursor(hits);
    ScoreTable table = tabulate(groups, database);
    ClassifierSettings settings = ClassifierSettings.DEFAULTS.withSeed(seed);
    float[] rowScores = Classifier.classify(table, settings, workers).scores();
    double[] scores = table.bestScores(rowScores);
    ErrorRates rates = ErrorRates.estimate(scores, table.decoy(), 1, settings);
    List<PrecursorMatch> matches = new ArrayList<>();
    NumberedIons ladder = new NumberedIons(database);
    for (int g = 0; g < groups.size(); g++) {
      if (rates.qValues()[g] <= MAX_KEPT_Q) {
        Hit hit = groups.get(g).get(table.bestRow(g, rowScores) - table.groupStart()[g]);
        ladder.load(hit.form());
        matches.add(
            new PrecursorMatch(
                hit.form(),
                hit.charge(),
                hit.decoy(),
                hit.seconds(),
                hit.mobility(),
                scores[g],
                rates.qValues()[g],
                rates.peps()[g],
                0,
                hit.ions().fragments(ladder)));
      }
    }
    return matches;
  }

  private static List<List<Hit>> byPrecursor(List<Hit> hits) {
    Map<Long, List<Hit>> groups = new LinkedHashMap<>();
    hits.forEach(
        hit -> groups.computeIfAbsent(hit.precursor(), key -> new ArrayList<>(2)).add(hit));
    return List.copyOf(groups.values());
  }

  @SuppressWarnings("EnumOrdinal")
  private static ScoreTable tabulate(List<List<Hit>> groups, PeptideDatabase database) {
    ScoreTable.Builder table =
        new ScoreTable.Builder(
            Stream.of(PsmScore.values()).map(PsmScore::name).toList(),
            groups.stream().mapToInt(List::size).sum());
    for (List<Hit> group : groups) {
      table.group(group.get(0).decoy(), database.sequence(group.get(0).form()));
      group.forEach(hit -> table.row(hit.subscores()));
    }
    return table.build(PsmScore.OWN_EVIDENCE.ordinal(), 1);
  }
}
