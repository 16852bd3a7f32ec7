package org.swathe.decoys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.swathe.chem.IonType;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

class NearMissTest {
  private static final Peptide TARGET = ModifiedSequence.parse("ASNDEM(UniMod:35)FGLVQK");

  @Property(seed = "1")
  void differsByOneResidueOrOneSwapAndKeepsItsModificationAndLastResidue(@ForAll long seed) {
    String other = Objects.requireNonNull(NearMiss.of(TARGET, seed, gain -> true)).sequence();

    int[] changed =
        IntStream.range(0, 12)
            .filter(i -> other.charAt(i) != TARGET.sequence().charAt(i))
            .toArray();
    assertThat(changed).hasSizeBetween(1, 2).doesNotContain(5, 11);
    if (changed.length == 2) {
      assertThat(changed[1]).isEqualTo(changed[0] + 1);
      assertThat(Peptide.of(other).mass())
          .isCloseTo(Peptide.of(TARGET.sequence()).mass(), within(1e-9));
    }
  }

  @Property(seed = "1")
  void staysWithinTheMassesAskedFor(@ForAll long seed) {
    Peptide other = NearMiss.of(TARGET, seed, gain -> Math.abs(gain) < 1);

    assertThat(other == null ? 0 : Math.abs(other.mass() - TARGET.mass())).isLessThan(1);
  }

  @Test
  void onlyTheIonsThatHoldTheResidueMove() {
    Peptide target = Peptide.of("ASNGK");
    List<Fragment> ions =
        List.of(
            new Fragment(204.1343, 2, IonType.Y, 2, 1, NeutralLoss.NONE),
            new Fragment(318.1772, 1, IonType.Y, 3, 1, NeutralLoss.NONE));
    Assay assay =
        new Assay(target, 2, 238.6268, 0, Double.NaN, List.of(), false, Fragments.of(ions));

    Assay deamidated = NearMiss.assay(assay, Peptide.of("ASDGK"));

    assertThat(deamidated.mz()).isCloseTo(239.1188, within(1e-4));
    assertThat(deamidated.fragments().mz(0)).isCloseTo(204.1343, within(1e-4));
    assertThat(deamidated.fragments().mz(1)).isCloseTo(319.1612, within(1e-4));
  }
}
