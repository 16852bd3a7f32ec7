package org.swathe.experiment.protein;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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

  /** The first protein has one doubtful peptide, and the last has two. */
  @Test
  void aNearMissCountsOnlyWhereItIsItsGroupsOnePeptide() {
    List<String> proteins = new ArrayList<>();
    IntStream.rangeClosed(0, 200).forEach(p -> proteins.add("P" + Math.min(p, 199)));
    Contenders library = Fixtures.library(proteins);
    Evidence evidence =
        Evidence.of(
            library.size(),
            Fixtures.result(
                IntStream.rangeClosed(0, 200)
                    .mapToObj(p -> Fixtures.doubted(p, p == 0 ? 0.8 : p < 199 ? 0 : 0.5))
                    .toList()));
    Level peptides = Level.peptides(library);
    ProteinInference inference =
        new ProteinInference(
            library,
            peptides,
            evidence.ranking(),
            assay -> true,
            new ProteinCatalogue(null, Enzyme.parse("trypsin")));

    double[] q = new GroupRanking(library, library, peptides, inference, evidence, false).overall();

    assertThat(q[inference.groupOf(199)]).isCloseTo(1 / 200.0, within(1e-6));
    assertThat(q[inference.groupOf(0)]).isCloseTo((1 + 0.8) / 200, within(1e-5));
  }

  /** Of 400 proteins with five peptides, a run shows 200 in full and five by one peptide. */
  @Test
  void loneTransfersToARunThatLacksWholeProteinsDoNotPass() {
    Contenders library =
        Fixtures.library(IntStream.range(0, 2000).mapToObj(p -> "P" + p / 5).toList());
    Evidence all = new Evidence(library.size());
    Evidence run = new Evidence(library.size());
    for (int p = 0; p < 2000; p++) {
      all.add(p, 10, 0);
      if (p < 1000 || (p < 1025 && p % 5 == 0)) {
        run.add(p, Evidence.strength(p < 1000 ? 1e-3 : 0.02, 0), 0);
      }
    }
    Level peptides = Level.peptides(library);
    ProteinInference inference =
        new ProteinInference(
            library,
            peptides,
            all.ranking(),
            assay -> true,
            new ProteinCatalogue(null, Enzyme.parse("trypsin")));

    double[] q =
        new GroupRanking(library, library, peptides, inference, all, false)
            .qValuesWithTransfers(run);

    // Each lone peptide is taken for false, and two of 202 groups are all that 1% allows.
    assertThat(Arrays.stream(q).filter(value -> value <= 0.01)).hasSize(202);
    assertThat(q[inference.groupOf(0)]).isCloseTo(1 / 205.0, within(1e-9));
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
            library, Fixtures.library(tried), Level.peptides(library), inference, evidence, false)
        .qValues(evidence)[inference.groupOf(0)];
  }
}
