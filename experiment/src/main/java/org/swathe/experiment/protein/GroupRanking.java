package org.swathe.experiment.protein;

import java.util.HashMap;
import java.util.Map;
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
  private final float[] handicaps;
  private final PickedQValues overall;

  /**
   * Decides on the evidence of the whole experiment.
   *
   * @param tried the library of the first pass, which holds every chance that a protein had
   */
  public GroupRanking(
      Contenders library, Contenders tried, ProteinInference inference, Evidence evidence) {
    this.library = library;
    groups = inference.level();
    float[] bySize = bySize(tried, inference);
    float[] none = new float[library.size()];
    PickedQValues corrected = qValues(evidence, bySize);
    PickedQValues plain = qValues(evidence, none);
    boolean pays = merit(corrected) > merit(plain);
    handicaps = pays ? bySize : none;
    overall = pays ? corrected : plain;
  }

  /** The groups' q-values in the whole experiment. */
  public PickedQValues overall() {
    return overall;
  }

  /** The groups' q-values in one run, ranked in the same way. */
  public PickedQValues qValues(Evidence seen) {
    return qValues(seen, handicaps);
  }

  private PickedQValues qValues(Evidence seen, float[] byAssay) {
    Evidence corrected = seen.less(byAssay);
    return new PickedQValues(library, groups, corrected, corrected.ranking());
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

  private static float[] bySize(Contenders tried, ProteinInference inference) {
    Map<String, Integer> precursors = precursorsByAccession(tried);
    int[] groupOf = inference.level().entryOf();
    float[] byGroup = new float[inference.level().entries()];
    for (int group = 0; group < byGroup.length; group++) {
      int most = 1;
      for (Protein member : inference.members(group)) {
        most = Math.max(most, precursors.getOrDefault(member.accession(), 1));
      }
      byGroup[group] = (float) Math.log(most);
    }
    float[] byAssay = new float[groupOf.length];
    for (int assay = 0; assay < byAssay.length; assay++) {
      byAssay[assay] = groupOf[assay] == Level.NO_ENTRY ? 0 : byGroup[groupOf[assay]];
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
