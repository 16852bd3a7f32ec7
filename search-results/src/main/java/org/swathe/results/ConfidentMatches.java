package org.swathe.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.swathe.base.BadInputException;
import org.swathe.classifier.QValues;

/** Chooses the target matches that are sure enough for a library, by the best means at hand. */
public final class ConfidentMatches {
  private ConfidentMatches() {}

  /**
   * A stated q-value is trusted. Without one, matches with the same kind of score are pooled over
   * all files and each precursor counts once; its q-value then comes from the probabilities, if
   * there are any, or else from the decoys. A limit of 1 takes every target.
   */
  public static List<ReportedMatch> of(List<SearchResults> files, double maxQ) {
    List<ReportedMatch> passed = new ArrayList<>();
    Map<String, List<ReportedMatch>> pools = new TreeMap<>();
    for (SearchResults file : files) {
      boolean hasDecoys = file.topHits().stream().anyMatch(ReportedMatch::decoy);
      for (ReportedMatch match : file.topHits()) {
        ReportedMatch.ReportedScore confidence = match.confidence();
        if (maxQ >= 1 || confidence.qValue() <= maxQ) {
          passed.add(match);
        } else if (Double.isNaN(confidence.qValue())) {
          if (Double.isNaN(confidence.probability())
              && (!hasDecoys || Double.isNaN(confidence.score()))) {
            throw new BadInputException(
                file.file(),
                "it has no q-values, no probabilities and no scored decoys, so its error rate cannot be told",
                "Search with decoys, or give --max-q 1 if the results are already filtered");
          }
          pools.computeIfAbsent(confidence.scoreName(), name -> new ArrayList<>()).add(match);
        }
      }
    }
    pools.values().forEach(pool -> passed.addAll(passing(pool, maxQ)));
    return passed.stream().filter(match -> !match.decoy()).toList();
  }

  private static List<ReportedMatch> passing(List<ReportedMatch> pool, double maxQ) {
    Map<String, ReportedMatch> best = new LinkedHashMap<>();
    pool.stream()
        .sorted(Comparator.comparingDouble(match -> -match.confidence().score()))
        .forEach(match -> best.putIfAbsent(match.precursorId(), match));
    List<ReportedMatch> ranked = List.copyOf(best.values());
    double[] scores = ranked.stream().mapToDouble(match -> match.confidence().score()).toArray();
    boolean probabilities = !Double.isNaN(ranked.get(0).confidence().probability());
    double[] q =
        probabilities
            ? meanErrors(scores)
            : QValues.weighted(scores, i -> ranked.get(i).decoy() ? 1 : 0, 1, false);
    double threshold = Double.POSITIVE_INFINITY;
    for (int i = 0; i < q.length; i++) {
      boolean endsTie = i + 1 == q.length || scores[i + 1] < scores[i];
      threshold = endsTie && q[i] <= maxQ ? scores[i] : threshold;
    }
    double lowest = threshold;
    return pool.stream().filter(match -> match.confidence().score() >= lowest).toList();
  }

  private static double[] meanErrors(double[] fallingProbabilities) {
    double[] q = new double[fallingProbabilities.length];
    double errors = 0;
    for (int i = 0; i < q.length; i++) {
      errors += 1 - fallingProbabilities[i];
      q[i] = errors / (i + 1);
    }
    return q;
  }
}
