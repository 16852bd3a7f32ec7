package org.swathe.experiment.protein;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.util.BitSet;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.confidence.Level;

/** The confident peptides of each protein group, and those of its decoy. */
final class PeptideTally {
  private final Contenders library;
  private final Level groups;
  private final int[] peptides;
  private final double[] strengths;
  private double falsePeptides;

  PeptideTally(Contenders library, Level groups, Level peptideLevel, Evidence seen) {
    this.library = library;
    this.groups = groups;
    peptides = new int[2 * groups.entries()];
    strengths = new double[peptides.length];
    BitSet counted = new BitSet();
    for (int assay : seen.ranking()) {
      int peptide = 2 * peptideLevel.entryOf()[assay] + (library.isDecoy(assay) ? 1 : 0);
      if (seen.lowestQ(assay) <= CONFIDENT_Q
          && groups.entryOf()[assay] != Level.NO_ENTRY
          && !counted.get(peptide)) {
        counted.set(peptide);
        peptides[place(assay)]++;
        strengths[place(assay)] += seen.strength(assay);
        falsePeptides += library.falseTargets()[assay];
      }
    }
  }

  /** Of the group, or the decoy group, that this assay is evidence for. */
  int peptidesBeside(int assay) {
    return peptides[place(assay)];
  }

  int peptidesOf(int group) {
    return peptides[2 * group];
  }

  /** The product of their error probabilities. */
  double allWrongBeside(int assay) {
    return Math.exp(-strengths[place(assay)]);
  }

  /** The false target peptides that the decoys among them stand for. */
  double falsePeptides() {
    return falsePeptides;
  }

  private int place(int assay) {
    return 2 * groups.entryOf()[assay] + (library.isDecoy(assay) ? 1 : 0);
  }
}
