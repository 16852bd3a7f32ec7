package org.swathe.experiment.protein;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.swathe.chem.Enzyme;
import org.swathe.experiment.Fixtures;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.confidence.Level;

/** A hundred targets at strength 5 and ten decoys 1 away, which ln 8 = 2.08 would turn round. */
class GroupRankingTest {
  private static final int PRESENT = 100;
  private static final int ABSENT = 10;

  @Test
  void luckyDecoysOfLargeProteinsFallBehind() {
    assertThat(qOfAPresentProtein(1, 8, 6)).isEqualTo(1.0 / PRESENT);
  }

  @Test
  void largePresentProteinsAreNotPutBehindSmallDecoys() {
    assertThat(qOfAPresentProtein(8, 1, 4)).isEqualTo(1.0 / PRESENT);
  }

  @Test
  void proteinsOfOneSizeKeepTheirOrder() {
    assertThat(qOfAPresentProtein(8, 8, 6)).isEqualTo((ABSENT + 1.0) / PRESENT);
  }

  private static double qOfAPresentProtein(int presentSize, int absentSize, float decoyStrength) {
    List<String> proteins = new ArrayList<>();
    List<String> tried = new ArrayList<>();
    for (int p = 0; p < PRESENT + ABSENT; p++) {
      proteins.add("P" + p);
      tried.addAll(Collections.nCopies(p < PRESENT ? presentSize : absentSize, "P" + p));
    }
    Contenders library = Fixtures.library(proteins);
    Evidence evidence = new Evidence(library.size());
    for (int p = 0; p < PRESENT; p++) {
      evidence.add(p, 5, 0);
    }
    for (int p = PRESENT; p < proteins.size(); p++) {
      evidence.add(proteins.size() + p, decoyStrength, 0);
    }
    ProteinInference inference =
        new ProteinInference(
            library,
            Level.peptides(library),
            evidence.ranking(),
            assay -> assay < PRESENT,
            new ProteinCatalogue(null, Enzyme.parse("trypsin")));
    return new GroupRanking(
            library, Fixtures.library(tried), Level.peptides(library), inference, evidence)
        .qValues(evidence)[inference.groupOf(0)];
  }
}
