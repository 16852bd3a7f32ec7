package org.swathe.experiment.protein;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.swathe.classifier.QValues;
import org.swathe.classifier.SupportQValues;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.confidence.Level;
import org.swathe.experiment.confidence.PickedQValues;
import org.swathe.traml.Protein;

/**
 * Ranks protein groups by their best peptide, with or without Bonferroni's correction. An absent
 * protein with n precursors in the library has n chances of a lucky peak, which speaks for taking
 * ln n off its evidence. But in many libraries the proteins with many precursors are also the
 * likeliest to be there. So the correction is made only if the decoys show that it pays.
 */
public final class GroupRanking {
  /** Several, because the count at any one turns on a few decoys. */
  private static final double[] MERIT_Q = {0.01, 0.02, 0.05};

  private final Contenders library;
  private final Level groups;
  private final Level peptides;
  private final int[] sizes;
  private final double totalSize;
  private final double largestSize;
  private final float[] handicaps;
  private final double[] overall;
  private final PeptideTally overallTally;
  private final double loneFactor;
  private final boolean cautious;

  /**
   * Decides on the evidence of the whole experiment.
   *
   * @param tried the library of the first pass, which holds every chance that a protein had
   * @param cautious whether one standard error is added to the decoys
   */
  public GroupRanking(
      Contenders library,
      Contenders tried,
      Level peptides,
      ProteinInference inference,
      Evidence evidence,
      boolean cautious) {
    this.cautious = cautious;
    this.library = library;
    this.peptides = peptides;
    groups = inference.level();
    Map<String, Integer> precursors = precursorsByAccession(tried);
    sizes =
        IntStream.range(0, groups.entries())
            .map(g -> size(inference.members(g), precursors))
            .toArray();
    totalSize = IntStream.range(0, tried.size()).filter(assay -> !tried.isDecoy(assay)).count();
    largestSize = precursors.values().stream().reduce(1, Math::max);
    overallTally = new PeptideTally(library, groups, peptides, evidence);
    loneFactor = loneFactor();
    float[] bySize = bySize();
    float[] none = new float[library.size()];
    PickedQValues corrected = picked(evidence, bySize);
    PickedQValues plain = picked(evidence, none);
    boolean pays = merit(corrected) > merit(plain);
    handicaps = pays ? bySize : none;
    overall = byGroup(pays ? corrected : plain, evidence);
  }

  /** By group, the q-values in the whole experiment. */
  public double[] overall() {
    return overall;
  }

  /** By group, the q-values in one run, ranked in the same way. */
  public double[] qValues(Evidence seen) {
    return byGroup(picked(seen, handicaps), seen);
  }

  /**
   * The same for a library that was built from the runs, or refined on them. Decoys miss some of
   * its false entries and transfers, but the error probabilities do not, so no q-value is below
   * their mean. A group with n peptides in the experiment, of which this run shows k, had n / k as
   * many chances of a false one.
   */
  public double[] qValuesWithTransfers(Evidence seen) {
    PickedQValues picked = picked(seen, handicaps);
    PeptideTally tally = new PeptideTally(library, groups, peptides, seen);
    int[] targets = Arrays.stream(picked.winners()).filter(a -> !library.isDecoy(a)).toArray();
    double absenceFactor = absenceFactor(tally);
    double[] peps = new double[targets.length];
    for (int i = 0; i < targets.length; i++) {
      int shown = tally.peptidesBeside(targets[i]);
      double chances = (double) overallTally.peptidesBeside(targets[i]) / shown;
      chances *= shown == 1 ? absenceFactor : 1;
      peps[i] = shown == 0 ? 1 : Math.min(1, chances * tally.allWrongBeside(targets[i]));
    }
    double[] floors = QValues.meanPep(peps);
    double[] q = byGroup(picked, seen);
    for (int i = 0; i < targets.length; i++) {
      int group = groups.entryOf()[targets[i]];
      q[group] = Math.max(q[group], floors[i]);
    }
    return q;
  }

  /**
   * A run that lacks whole groups, but shows the others in full, has few true peptides that stand
   * alone and many groups in which a false one would. This compares the two, and is 1 in a run that
   * shows everything and in one that is merely weak.
   */
  private double absenceFactor(PeptideTally run) {
    double all = 0;
    double shown = 0;
    double open = 0;
    double lone = 0;
    for (int group = 0; group < sizes.length; group++) {
      all += overallTally.peptidesOf(group);
      shown += run.peptidesOf(group);
      open += overallTally.peptidesOf(group) > 0 && run.peptidesOf(group) < 2 ? 1 : 0;
      lone += run.peptidesOf(group) == 1 ? 1 : 0;
    }
    return lone == 0 ? 1 : Math.max(1, open / all / (lone / shown));
  }

  /** Where decoys alone pass no group, there may just be too few; then their peptides count. */
  private double[] byGroup(PickedQValues picked, Evidence seen) {
    double[] q = IntStream.range(0, sizes.length).mapToDouble(picked::qValueOfEntry).toArray();
    if (Arrays.stream(q).anyMatch(value -> value <= Evidence.CONFIDENT_Q)) {
      return q;
    }
    int[] winners = picked.winners();
    PeptideTally tally = new PeptideTally(library, groups, peptides, seen);
    double settled =
        Arrays.stream(winners)
            .filter(assay -> !library.isDecoy(assay) && tally.peptidesBeside(assay) > 1)
            .map(assay -> sizes[groups.entryOf()[assay]])
            .sum();
    double imagined = library.heaviestDecoy();
    double[] byRank =
        new SupportQValues(
                imagined,
                imagined + tally.falsePeptides(),
                largestSize / totalSize,
                Math.max(0, 1 - settled / totalSize))
            .of(
                Arrays.stream(winners).map(tally::peptidesBeside).toArray(),
                rank -> library.falseTargets()[winners[rank]]);
    for (int rank = 0; rank < winners.length; rank++) {
      q[groups.entryOf()[winners[rank]]] = library.isDecoy(winners[rank]) ? 1 : byRank[rank];
    }
    return q;
  }

  private PickedQValues picked(Evidence seen, float[] byAssay) {
    Evidence corrected = seen.adjusted(this::nearMissFactor, byAssay);
    return new PickedQValues(library, groups, corrected, corrected.ranking(), cautious);
  }

  /** A near miss makes a false group only if it is that group's one peptide. */
  private double nearMissFactor(int assay) {
    boolean lone =
        groups.entryOf()[assay] != Level.NO_ENTRY && overallTally.peptidesBeside(assay) < 2;
    return lone ? loneFactor : 0;
  }

  /**
   * How much likelier a false peptide is than a true one to be its group's only one. False ones
   * scatter over the whole library, and true ones gather in the groups that are there.
   */
  private double loneFactor() {
    double settledSize = 0;
    double found = 0;
    double lone = 0;
    for (int group = 0; group < sizes.length; group++) {
      int count = overallTally.peptidesOf(group);
      settledSize += count > 1 ? sizes[group] : 0;
      found += count;
      lone += count == 1 ? 1 : 0;
    }
    return Math.max(1, (1 - settledSize / totalSize) * (found + 1) / (lone + 1));
  }

  private static int merit(PickedQValues qValues) {
    int merit = 0;
    for (int winner : qValues.winners()) {
      for (double limit : MERIT_Q) {
        merit += qValues.qValue(winner) <= limit ? 1 : 0;
      }
    }
    return merit;
  }

  private static int size(List<Protein> members, Map<String, Integer> precursors) {
    return members.stream()
        .mapToInt(member -> precursors.getOrDefault(member.accession(), 1))
        .reduce(1, Math::max);
  }

  private float[] bySize() {
    int[] groupOf = groups.entryOf();
    float[] byAssay = new float[groupOf.length];
    for (int assay = 0; assay < byAssay.length; assay++) {
      byAssay[assay] =
          groupOf[assay] == Level.NO_ENTRY ? 0 : (float) Math.log(sizes[groupOf[assay]]);
    }
    return byAssay;
  }

  private static Map<String, Integer> precursorsByAccession(Contenders library) {
    Map<String, Integer> counts = new HashMap<>();
    for (int assay = 0; assay < library.size(); assay++) {
      if (!library.isDecoy(assay)) {
        for (Protein protein : library.proteins(assay)) {
          counts.merge(protein.accession(), 1, Integer::sum);
        }
      }
    }
    return counts;
  }
}
