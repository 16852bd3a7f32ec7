package org.swathe.results;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.swathe.base.io.DecimalParser;

/** Collects the named scores of one hit and keeps those that say most about its confidence. */
final class EngineScores {
  /** Expectation values, the best first: smaller is better. */
  private static final List<String> EXPECTATIONS =
      List.of("specevalue", "expect", "evalue", "expectation value", "pvalue");

  /** Scores, the best first: larger is better. */
  private static final List<String> SCORES =
      List.of(
          "psm score",
          "mvh",
          "ionscore",
          "hyperscore",
          "xcorr",
          "xcorr_score",
          "-10lgp",
          "peptidescore",
          "fval",
          "score",
          "rawscore");

  /** Those of peptides come first: a library's error rate is that of its peptides. */
  private static final List<String> Q_VALUES =
      List.of(
          "pepqvalue",
          "distinct peptide-level q-value",
          "peptide_q_value",
          "psm_q_value",
          "qvalue",
          "q value",
          "q-value",
          "psm-level q-value",
          "percolator_qvalue");

  private final Map<String, Double> values = new HashMap<>();
  private double probability = Double.NaN;

  /** Takes a name with or without its engine, as in {@code MS-GF:EValue}. Words are ignored. */
  void add(String name, String value) {
    String key =
        name.substring(name.indexOf(':') + 1)
            .toLowerCase(Locale.ROOT)
            .replace("peptideshaker ", "");
    if (EXPECTATIONS.contains(key) || SCORES.contains(key) || Q_VALUES.contains(key)) {
      double number = new DecimalParser().parse(value.strip());
      if (Double.isFinite(number)) {
        values.put(key, number);
      }
    }
  }

  /** A later one replaces an earlier, as iProphet's follows PeptideProphet's. */
  void probability(double value) {
    probability = Math.max(0, Math.min(1, value));
  }

  ReportedMatch.ReportedScore confidence() {
    double q = firstOf(Q_VALUES).map(values::get).orElse(Double.NaN);
    if (!Double.isNaN(probability)) {
      return new ReportedMatch.ReportedScore("probability", probability, q, probability);
    }
    String name = firstOf(EXPECTATIONS).or(() -> firstOf(SCORES)).orElse("");
    double value = values.getOrDefault(name, Double.NaN);
    return new ReportedMatch.ReportedScore(
        name, EXPECTATIONS.contains(name) ? -value : value, q, Double.NaN);
  }

  private Optional<String> firstOf(List<String> names) {
    return names.stream().filter(values::containsKey).findFirst();
  }
}
