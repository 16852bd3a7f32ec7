package org.swathe.engine.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.swathe.chem.Peptide;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.PeakShape;
import org.swathe.engine.model.QuickScores;
import org.swathe.engine.model.Thresholds;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

class ContextScoresTest {
  private static final Calibration CALIBRATION =
      new Calibration(
          null,
          null,
          null,
          null,
          PeakShape.gaussian(6),
          null,
          null,
          new Thresholds(QuickScores.upTo(0), 10, 10),
          0,
          0);

  private static Assay assay(String sequence, int charge, boolean decoy) {
    Peptide peptide = Peptide.of(sequence);
    return new Assay(
        peptide,
        charge,
        peptide.mz(charge),
        0,
        Double.NaN,
        List.of(),
        decoy,
        Fragments.of(List.of()));
  }

  /** Of a faint 3+ target and a faint 3+ decoy, which both peak with the target's strong 2+. */
  private static List<Float> support(int targetOfDecoy) {
    List<Assay> assays =
        List.of(
            assay("PEPTLDEK", 2, false), assay("PEPTLDEK", 3, false), assay("EDLTPEPK", 3, true));
    SearchLibrary library =
        new SearchLibrary(assays, 2, 2, new int[] {0, 1, targetOfDecoy}, new int[3], 1, List.of());
    List<Candidate> peaks = List.of(new Candidate(0), new Candidate(1), new Candidate(2));
    for (Candidate peak : peaks) {
      peak.set(Subscore.START, peak.assay() == 0 ? 100 : 1);
      peak.set(Subscore.CONTEXT_CHARGE, assays.get(peak.assay()).charge());
    }
    ContextScores.add(peaks, library, CALIBRATION);
    return peaks.stream().skip(1).map(peak -> peak.get(Subscore.CONTEXT_OTHER_CHARGE)).toList();
  }

  @Test
  void anotherChargeSupportsBothTargetAndDecoyOrNeither() {
    assertThat(support(1)).containsExactly(1f, 1f);
    assertThat(support(-1)).containsExactly(0f, 0f);
  }
}
