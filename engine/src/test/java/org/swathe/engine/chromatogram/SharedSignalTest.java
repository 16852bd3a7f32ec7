package org.swathe.engine.chromatogram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.engine.chromatogram.SharedSignal.Claim;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/** Each assay lists y3 to y8. The homologue shares y3 to y6 with the first. */
class SharedSignalTest {
  private static final List<Assay> ASSAYS =
      List.of(assay("LVNELTEFAK", 2), assay("LVNDLTEFAK", 2), assay("LVNELTEFAK", 3));

  @Test
  void aHomologueWithoutIonsOfItsOwnLosesThePeak() {
    assertThat(keeps(new Claim(1, 101, 10, 0b001111), true)).isFalse();
  }

  @Test
  void itStaysWithItsOwnIonsOrAnotherTimeOrWindow() {
    assertThat(keeps(new Claim(1, 101, 10, 0b111111), true)).isTrue();
    assertThat(keeps(new Claim(1, 120, 10, 0b001111), true)).isTrue();
    assertThat(keeps(new Claim(1, 101, 10, 0b001111), false)).isTrue();
  }

  @Test
  void chargeStatesShareByRight() {
    assertThat(keeps(new Claim(2, 100, 10, 0b111111), true)).isTrue();
  }

  private static boolean keeps(Claim weaker, boolean coIsolated) {
    List<Claim> rows = List.of(weaker, new Claim(0, 100, 10, 0b111111));
    float[] left = SharedSignal.resolve(rows, new float[] {1, 2}, ASSAYS, (a, b, s) -> coIsolated);
    assertThat(left[1]).isEqualTo(2);
    return left[0] == 1;
  }

  private static Assay assay(String sequence, int charge) {
    Peptide peptide = Peptide.of(sequence);
    List<Fragment> fragments =
        IntStream.rangeClosed(3, 8)
            .mapToObj(
                n ->
                    new Fragment(
                        peptide.fragmentMz(IonType.Y, n, 1),
                        10 - n,
                        IonType.Y,
                        n,
                        1,
                        NeutralLoss.NONE))
            .toList();
    return new Assay(
        peptide,
        charge,
        peptide.mz(charge),
        0,
        Double.NaN,
        List.of(),
        false,
        Fragments.of(fragments));
  }
}
