package org.swathe.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Workers;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.classifier.ScoreTable;
import org.swathe.classifier.SecondError;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.Ranking.Winner;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.Subscore;
import org.swathe.rtnorm.Quantiles;

/**
 * Counts the errors that shuffled decoys do not show: a peak that is a homologue's, an isomer's or
 * a modified form's.
 *
 * <p>The found targets are scored beside near-miss decoys made from them. Near misses among the
 * targets score as those decoys do, so the targets among the decoys' plainest cases tell how many
 * there are, as Storey's π₀ does. That gives each peak its probability of being one. The peak is
 * ranked by both errors together, and both enter the q-values.
 */
final class NearMissErrors {
  /** Beyond this q-value a peak is mostly plain chance. */
  private static final double CHECKED_Q = 0.1;

  /** Up to this one a target is surely some peptide, so its near misses are fair examples. */
  private static final double FOUND_Q = 0.01;

  private static final int MIN_DECOYS = 30;

  /** The share of the near-miss decoys, the lowest scoring, among which targets are counted. */
  private static final double PLAINEST = 0.25;

  /** The order score from which a swap is as plain as any: odds of 500 to 1 for it. */
  private static final double PLAIN_SWAP = Math.sqrt(Math.log(500));

  /** Only for choosing the first examples: few targets are near misses. */
  private static final double FIRST_GUESS = 0.05;

  /** A decoy lies at its target's RT and meets no competition, so these scores would mislead. */
  private static final List<Subscore> SCORES =
      Arrays.stream(Subscore.values())
          .filter(
              s ->
                  s != Subscore.START
                      && !s.name().matches("TIME_.*|CONTEXT_(LEAD|SHARED.*|OTHER_CHARGE)"))
          .toList();

  private NearMissErrors() {}

  static Ranking<Candidate> counted(
      Ranking<Candidate> ranking,
      SearchLibrary library,
      ClassifierSettings settings,
      Workers workers,
      Engine.@Nullable NearMisses listener) {
    List<Winner<Candidate>> winners = ranking.winners();
    double[] errors = unlistedPeps(winners, library, settings, workers);
    boolean[] decoy = new boolean[errors.length];
    for (int i = 0; i < errors.length; i++) {
      Candidate peak = winners.get(i).peak();
      errors[i] = 1 - (1 - errors[i]) / (1 + peak.rivalOdds());
      decoy[i] = peak.assay() >= library.targetCount();
      if (listener != null) {
        listener.accept(peak.assay(), errors[i]);
      }
    }
    double[] scores = winners.stream().mapToDouble(Winner::score).toArray();
    double[] peps = winners.stream().mapToDouble(Winner::pep).toArray();
    double[] demoted = SecondError.demoted(scores, peps, errors);
    ErrorRates rates =
        SecondError.added(
            ErrorRates.estimate(demoted, decoy, library.decoysPerTarget(), settings),
            demoted,
            decoy,
            peps,
            errors);
    List<Winner<Candidate>> counted = new ArrayList<>(winners.size());
    for (int i = 0; i < errors.length; i++) {
      counted.add(
          new Winner<>(
              winners.get(i).peak(),
              demoted[i],
              rates.qValues()[i],
              rates.peps()[i],
              errors[i] * (1 - peps[i])));
    }
    return new Ranking<>(counted, ranking.learner(), ranking.weights());
  }

  /**
   * For each winner, the probability that its peak is that of a near miss that is not listed.
   * Isomers and near misses of another mass look unlike, and either can be the commoner, so each is
   * counted.
   */
  private static double[] unlistedPeps(
      List<Winner<Candidate>> winners,
      SearchLibrary library,
      ClassifierSettings settings,
      Workers workers) {
    int[] places =
        IntStream.range(0, winners.size())
            .filter(i -> winners.get(i).qValue() <= CHECKED_Q)
            .toArray();
    List<Winner<Candidate>> checked = Arrays.stream(places).mapToObj(winners::get).toList();
    ClassifierSettings learning = ClassifierSettings.DEFAULTS.withSeed(settings.seed());
    List<Candidate> decoys = passingDecoys(winners, library);
    double[] peps = new double[winners.size()];
    for (boolean isomers : new boolean[] {true, false}) {
      List<Candidate> rows = new ArrayList<>(checked.stream().map(Winner::peak).toList());
      decoys.stream().filter(decoy -> isIsomer(decoy, library) == isomers).forEach(rows::add);
      if (rows.size() - checked.size() >= MIN_DECOYS) {
        double[] scores =
            isomers
                ? rows.stream()
                    .mapToDouble(row -> -Math.min(PLAIN_SWAP, row.get(Subscore.HOMOLOGUE_ORDER)))
                    .toArray()
                : classified(table(rows, checked.size(), library), learning, workers);
        double[] controls =
            checked.stream()
                .mapToDouble(
                    w ->
                        isomers
                            ? -Math.min(PLAIN_SWAP, w.peak().orderByChance())
                            : Double.POSITIVE_INFINITY)
                .toArray();
        double[] ofKind = peps(scores, controls, checked, library);

        for (int i = 0; i < places.length; i++) {
          peps[places[i]] += (1 - peps[places[i]]) * ofKind[i];
        }
      }
    }
    return peps;
  }

  private static boolean isIsomer(Candidate decoy, SearchLibrary library) {
    return decoy.get(Subscore.CONTEXT_MZ) == (float) library.table().mz(decoy.assay());
  }

  private static double[] classified(
      ScoreTable table, ClassifierSettings settings, Workers workers) {
    return table.bestScores(Classifier.classify(table, settings, workers).scores());
  }

  /**
   * The scores are those of the checked peaks, and then of the near-miss decoys. Interference makes
   * some right peaks look like near misses too, and the checked peaks' controls tell how many.
   */
  private static double[] peps(
      double[] scores, double[] controls, List<Winner<Candidate>> checked, SearchLibrary library) {
    double[] decoyScores = Arrays.copyOfRange(scores, checked.size(), scores.length);
    double plainest = Quantiles.of(decoyScores, PLAINEST);
    double share =
        Arrays.stream(decoyScores).filter(s -> s <= plainest).count() / (double) decoyScores.length;
    double nearMisses = 0;
    for (int i = 0; i < checked.size(); i++) {
      if (checked.get(i).qValue() <= FOUND_Q) {
        int excess = (scores[i] <= plainest ? 1 : 0) - (controls[i] <= plainest ? 1 : 0);
        // Chance matches can score low too, and are counted already.
        boolean target = checked.get(i).peak().assay() < library.targetCount();
        nearMisses += excess * (target ? 1 : -1 / library.decoysPerTarget()) / share;
      }
    }

    // Where most targets are as plain, the score tells nothing apart.
    if (nearMisses <= 0 || nearMisses > checked.size() / 2.0) {
      return new double[scores.length];
    }
    boolean[] decoy = new boolean[scores.length];
    Arrays.fill(decoy, checked.size(), decoy.length, true);
    return ErrorRates.estimate(
            scores, decoy, decoyScores.length / nearMisses, ClassifierSettings.DEFAULTS)
        .peps();
  }

  /** The near-miss decoys of found targets whose main score is as rare in chance as passing is. */
  private static List<Candidate> passingDecoys(
      List<Winner<Candidate>> winners, SearchLibrary library) {
    List<Winner<Candidate>> chance =
        winners.stream().filter(w -> w.peak().assay() >= library.targetCount()).toList();
    double bar =
        chance.stream()
            .map(w -> w.peak().get(Subscore.START))
            .sorted(Comparator.reverseOrder())
            .skip(chance.stream().filter(w -> w.qValue() <= FOUND_Q).count())
            .findFirst()
            .orElse(0f);
    return winners.stream()
        .filter(w -> w.qValue() <= FOUND_Q)
        .map(w -> w.peak().nearMiss())
        .filter(decoy -> decoy != null && decoy.get(Subscore.START) > bar)
        .toList();
  }

  /** The rows from {@code firstDecoy} on are near misses. The last column starts the learning. */
  private static ScoreTable table(List<Candidate> rows, int firstDecoy, SearchLibrary library) {
    List<String> names = new ArrayList<>(SCORES.stream().map(Subscore::name).toList());
    names.add("specificity");
    float[] values = new float[rows.size() * names.size()];
    boolean[] decoy = new boolean[rows.size()];
    int at = 0;
    for (Candidate row : rows) {
      for (Subscore score : SCORES) {
        values[at++] = row.get(score);
      }
      float residue =
          row.get(Subscore.HOMOLOGUE_RESIDUE)
              + row.get(Subscore.MS1_EVIDENCE)
              - row.get(Subscore.MS1_MISSING);
      values[at++] = Math.min(3, residue) - 2 * row.get(Subscore.HOMOLOGUE_DEAMIDATION);
    }
    Arrays.fill(decoy, firstDecoy, decoy.length, true);
    return new ScoreTable(
        names,
        values,
        IntStream.rangeClosed(0, rows.size()).toArray(),
        decoy,
        rows.stream().mapToInt(row -> library.familyOf(row.assay())).toArray(),
        SCORES.size(),
        (rows.size() - firstDecoy) / (FIRST_GUESS * firstDecoy));
  }
}
