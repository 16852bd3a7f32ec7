package org.swathe.experiment.confidence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.swathe.assays.PrecursorTable;
import org.swathe.dbsearch.database.EntrapmentProteins;
import org.swathe.decoys.NearMiss;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.result.UnlistedAssay;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;

/**
 * A searched library as error estimation sees it: which assays are known to be false, how many
 * false targets each of those stands for, and whom it competes with.
 *
 * @param rival for a decoy the target that it was made from, and otherwise the assay itself
 * @param falseTargets 0 for a target; for a decoy, one over the number of decoys per target
 * @param entrapment the targets that cannot be in the sample
 * @param entrapmentRatio how many of those, near misses aside, were searched for each real target
 */
public record Contenders(
    List<Assay> assays,
    int[] rival,
    double[] falseTargets,
    BitSet entrapment,
    double entrapmentRatio) {
  /** With the ratio of the entrapment targets that it holds. */
  public Contenders(List<Assay> assays, int[] rival, double[] falseTargets, BitSet entrapment) {
    this(
        assays,
        rival,
        falseTargets,
        entrapment,
        perRealTarget(shuffled(assays, rival, entrapment), entrapment, falseTargets));
  }

  public static Contenders of(SearchLibrary library) {
    List<Assay> assays = library.assays();
    int[] rival = new int[assays.size()];
    double[] falseTargets = new double[assays.size()];
    BitSet entrapment = new BitSet();
    for (int assay = 0; assay < rival.length; assay++) {
      rival[assay] = library.targetOf(assay) < 0 ? assay : library.targetOf(assay);
      falseTargets[assay] = assay >= library.targetCount() ? 1.0 / library.decoysPerTarget() : 0;
      entrapment.set(assay, library.isEntrapment(assay));
    }
    return new Contenders(assays, rival, falseTargets, entrapment);
  }

  /** With these rows at its end. Each is as true or as false as its origin. */
  public Contenders plus(List<UnlistedAssay> unlisted) {
    if (unlisted.isEmpty()) {
      return this;
    }
    PrecursorTable table = PrecursorTable.of(assays).extension();
    int[] rivals = Arrays.copyOf(rival, size() + unlisted.size());
    double[] weights = Arrays.copyOf(falseTargets, rivals.length);
    BitSet trapped = (BitSet) entrapment.clone();
    for (UnlistedAssay one : unlisted) {
      int row = table.append(one.assay());
      table.setProteins(row, proteins(one.origin()));
      rivals[row] = row;
      weights[row] = falseTargets[one.origin()];
      trapped.set(row, entrapment.get(one.origin()));
    }
    return new Contenders(table, rivals, weights, trapped, entrapmentRatio);
  }

  public int size() {
    return rival.length;
  }

  public boolean isDecoy(int assay) {
    return falseTargets[assay] > 0;
  }

  /** The most false targets that one decoy stands for; 1 if there are no decoys. */
  public double heaviestDecoy() {
    double most = 0;
    for (double weight : falseTargets) {
      most = Math.max(most, weight);
    }
    return most > 0 ? most : 1;
  }

  /**
   * For a library that was built from the runs with entrapment proteins in the database. It holds
   * only the few of their peptides that were taken for found, so it does not tell their ratio.
   */
  public Contenders withEntrapmentProteins(double ratio) {
    BitSet found = new BitSet();
    for (int assay = 0; assay < size(); assay++) {
      found.set(
          assay,
          !isDecoy(assay)
              && !proteins(assay).isEmpty()
              && proteins(assay).stream().allMatch(p -> EntrapmentProteins.isOne(p.accession())));
    }
    return new Contenders(assays, rival, falseTargets, found, ratio);
  }

  /** Entrapment targets that are near misses, per real one. */
  public double nearMissRatio() {
    return perRealTarget(
        entrapment.stream().filter(this::isNearMiss).count(), entrapment, falseTargets);
  }

  public boolean isNearMiss(int assay) {
    return entrapment.get(assay) && NearMiss.isEntrapment(assays.get(rival[assay]));
  }

  private static long shuffled(List<Assay> assays, int[] rival, BitSet entrapment) {
    return entrapment.stream()
        .filter(assay -> !NearMiss.isEntrapment(assays.get(rival[assay])))
        .count();
  }

  private static double perRealTarget(long count, BitSet entrapment, double[] falseTargets) {
    long targets = Arrays.stream(falseTargets).filter(weight -> weight == 0).count();
    return (double) count / Math.max(1, targets - entrapment.cardinality());
  }

  /** The proteins that the assay is evidence for or, as a decoy, against. */
  public List<Protein> proteins(int assay) {
    return assays instanceof PrecursorTable table
        ? table.proteins(rival[assay])
        : assays.get(rival[assay]).proteins();
  }
}
