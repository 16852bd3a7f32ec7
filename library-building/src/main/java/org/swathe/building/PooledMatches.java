package org.swathe.building;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.swathe.classifier.QValues;
import org.swathe.classifier.TargetDecoyCompetition;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.dbsearch.search.PrecursorMatch;
import org.swathe.traml.Protein;
import org.swathe.umpire.library.ErrorFloor;

/**
 * The database matches of all runs, with error rates over the whole experiment. True precursors
 * repeat from run to run and false ones do not, so runs filtered one by one would add up to a
 * library with several times their error rate.
 */
public final class PooledMatches {
  /** Scores cannot be compared between runs, so they only break ties of the error probability. */
  private static final Comparator<PrecursorMatch> BEST_FIRST =
      Comparator.comparingDouble(PrecursorMatch::pep)
          .thenComparing(Comparator.comparingDouble(PrecursorMatch::score).reversed());

  /** A protein is evident from so many peptides at this q-value, which ten precursors can reach. */
  private static final int EVIDENT_PEPTIDES = 5;

  private static final double LIKELY_Q = 0.1;

  /** The matches of one run. */
  public record RunMatches(String run, List<PrecursorMatch> matches) {}

  private record Accepted(PrecursorMatch best, double qValue, double pep) {}

  private final PeptideDatabase database;
  private final List<RunMatches> runs;
  private final double maxQ;

  /** Targets and decoys, the best first. */
  private final Map<Long, Accepted> accepted = new LinkedHashMap<>();

  /** Accepts the precursors with an experiment-wide q-value of at most {@code maxQ}. */
  public PooledMatches(PeptideDatabase database, List<RunMatches> runs, double maxQ) {
    this.database = database;
    this.runs = runs;
    this.maxQ = maxQ;
    Map<Long, PrecursorMatch> best = new LinkedHashMap<>();
    runs.stream()
        .flatMap(run -> run.matches().stream())
        .sorted(BEST_FIRST)
        .forEach(match -> best.putIfAbsent(match.precursor(), match));
    List<PrecursorMatch> ranked = List.copyOf(best.values());
    accept(ranked, 1);
    if (accepted.isEmpty()) {
      acceptWithinEvidentProteins(ranked);
    }
  }

  /** {@code share} is the part of the database that the matches were taken from. */
  private void accept(List<PrecursorMatch> ranked, double share) {
    double[] q = qValues(ranked, share);
    addNearMisses(ranked, q);
    for (int i = 0; i < q.length && q[i] <= maxQ; i++) {
      PrecursorMatch match = ranked.get(i);
      accepted.put(match.precursor(), new Accepted(match, q[i], share * match.pep()));
    }
  }

  /** Adds the errors that decoys do not show, and keeps the q-values rising. */
  private static void addNearMisses(List<PrecursorMatch> ranked, double[] q) {
    double expected = 0;
    int targets = 0;
    for (int i = 0; i < q.length; i++) {
      if (!ranked.get(i).decoy()) {
        expected += ranked.get(i).nearMiss();
        targets++;
      }
      q[i] += expected / Math.max(1, targets);
    }
    for (int i = q.length - 1; i >= 0; i--) {
      q[i] = Math.min(q[i], i + 1 < q.length ? q[i + 1] : 1);
    }
  }

  /**
   * Under a hundred precursors never pass 1%, because one false match must be allowed for. But if
   * they crowd on a few proteins, that one is unlikely to fall there too.
   */
  private void acceptWithinEvidentProteins(List<PrecursorMatch> ranked) {
    double[] q = qValues(ranked, 1);
    int likely = (int) Arrays.stream(q).filter(value -> value <= LIKELY_Q).count();
    FewMatches few = new FewMatches(database, ranked.subList(0, likely));
    Set<Integer> evident = few.proteinsWith(EVIDENT_PEPTIDES);
    accept(
        ranked.stream().limit(likely).filter(m -> evident.contains(few.proteinOf(m))).toList(),
        few.shareOf(evident));
  }

  /** Each accepted target's best spectrum, and those from the other runs in which it passes. */
  public List<RunPsms> psms() {
    return runs.stream()
        .map(
            run ->
                new RunPsms(
                    run.run(), run.matches().stream().filter(this::isUsed).map(this::psm).toList()))
        .toList();
  }

  public ErrorFloor floor() {
    Map<String, ErrorFloor.Rates> precursors = new HashMap<>();
    for (Accepted one : accepted.values()) {
      if (!one.best().decoy()) {
        precursors.put(
            database.peptide(one.best().form()).modifiedSequence() + one.best().charge(),
            new ErrorFloor.Rates(one.qValue(), one.pep()));
      }
    }
    return new ErrorFloor(precursors, proteinQValues());
  }

  /**
   * Picked competition: a protein and its reversal enter as one, by the better of their best
   * peptides. A peptide of several proteins stands for the first, so that isoforms count once.
   */
  private Map<String, Double> proteinQValues() {
    List<PrecursorMatch> best = accepted.values().stream().map(Accepted::best).toList();
    double[] scores = rankScores(best);
    int[] picked =
        TargetDecoyCompetition.picked(
            IntStream.range(0, best.size()).toArray(),
            i -> scores[i],
            i -> best.get(i).decoy(),
            i -> database.proteinsOf(best.get(i).form())[0],
            database.proteins().size());
    List<PrecursorMatch> ranked = Arrays.stream(picked).mapToObj(best::get).toList();
    double[] q = qValues(ranked, 1);
    if (q.length > 0 && q[0] > maxQ) {
      q = new FewMatches(database, best).proteinQValues(ranked);
    }
    double[] byProtein = new double[database.proteins().size()];
    Arrays.fill(byProtein, 1);
    for (int i = 0; i < q.length; i++) {
      if (!ranked.get(i).decoy()) {
        byProtein[database.proteinsOf(ranked.get(i).form())[0]] = q[i];
      }
    }
    Map<String, Double> byAccession = new HashMap<>();
    for (Accepted one : accepted.values()) {
      int[] proteins = one.best().decoy() ? new int[0] : database.proteinsOf(one.best().form());
      for (int protein : proteins) {
        byAccession.merge(
            database.proteins().get(protein).accession(), byProtein[proteins[0]], Math::min);
      }
    }
    return byAccession;
  }

  private boolean isUsed(PrecursorMatch match) {
    Accepted one = accepted.get(match.precursor());
    return one != null && !match.decoy() && (match.qValue() <= maxQ || match.equals(one.best()));
  }

  private Psm psm(PrecursorMatch match) {
    List<Protein> proteins =
        Arrays.stream(database.proteinsOf(match.form()))
            .mapToObj(database.proteins()::get)
            .toList();
    return new Psm(
        database.peptide(match.form()),
        match.charge(),
        proteins,
        match.seconds(),
        match.mobility(),
        match.fragments());
  }

  private static double[] qValues(List<PrecursorMatch> ranked, double imagined) {
    return QValues.weighted(rankScores(ranked), i -> ranked.get(i).decoy() ? 1 : 0, imagined, true);
  }

  /** Scores that keep the order and its ties. */
  private static double[] rankScores(List<PrecursorMatch> ranked) {
    double[] scores = new double[ranked.size()];
    for (int i = 1; i < scores.length; i++) {
      scores[i] = BEST_FIRST.compare(ranked.get(i - 1), ranked.get(i)) == 0 ? scores[i - 1] : -i;
    }
    return scores;
  }
}
