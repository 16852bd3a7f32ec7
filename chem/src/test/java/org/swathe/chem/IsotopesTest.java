package org.swathe.chem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

/** Expected values come from convolving the atoms' abundances one by one, in NumPy. */
class IsotopesTest {
  @Test
  void angiotensinFollowsItsFormula() {
    float[] shares = new float[5];
    Isotopes.envelope(Peptide.of("DRVYIHPF"), shares);
    assertThat(shares)
        .containsExactly(new float[] {.53652f, .32246f, .10852f, .0264f, .00513f}, within(1e-5f));
  }

  @Test
  void sulphurRaisesTheThirdPeak() {
    float[] shares = new float[4];
    Isotopes.envelope(Peptide.of("RPKPQQFFGLM"), shares);
    assertThat(shares)
        .containsExactly(new float[] {.43329f, .33272f, .15794f, .05574f}, within(1e-5f));
  }

  @Test
  void tenAverageResidues() {
    float[] shares = new float[4];
    Isotopes.envelope(1110.543, shares);
    assertThat(shares)
        .containsExactly(new float[] {.52358f, .31497f, .11883f, .03342f}, within(1e-5f));
  }

  @Test
  void unknownResiduesAndModificationsStillGiveAnEnvelope() {
    Peptide.Site unknown = new Peptide.Site(0, new Modification(0, "Mystery", Double.NaN));
    float[] shares = new float[3];
    Isotopes.envelope(new Peptide("XXXXXXXXXX", List.of(unknown)), shares);
    assertThat(shares).containsExactly(new float[] {.5236f, .3150f, .1188f}, within(2e-3f));
  }

  @Property(seed = "1")
  void aLongEnvelopeSumsToOne(@ForAll @DoubleRange(min = 0, max = 12_000) double mass) {
    float[] shares = new float[40];
    Isotopes.envelope(mass, shares);
    assertThat(IntStream.range(0, 40).mapToDouble(i -> shares[i]).sum()).isCloseTo(1, within(1e-4));
  }
}
