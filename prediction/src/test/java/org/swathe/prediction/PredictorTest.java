package org.swathe.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.swathe.base.BadInputException;
import org.swathe.chem.IonType;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Ions;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

class PredictorTest {
  private final Predictor predictor = new Predictor();

  private static Chain chain(String text) {
    return Chain.of(ModifiedSequence.parse(text));
  }

  private double irt(String text) {
    return predictor.irt(chain(text));
  }

  private Fragments fragments(String text, int charge) {
    Peptide peptide = ModifiedSequence.parse(text);
    Ions ions = new Ions(peptide, charge);
    IonRange range = IonRange.DEFAULTS.withLosses(true);
    return ions.strongest(
        predictor.intensities(Chain.of(peptide), ions, Features.ANY_SOURCE, range), 30);
  }

  /** The values that define the scale (Escher et al. 2012). */
  @Test
  void theStandardsHaveTheirIrt() {
    Map.of(
            "GAGSSEPVTGLDAK", 0.0,
            "VEATFGVDESNAK", 12.39,
            "TPVISGGPYEYR", 28.71,
            "DGLDAASYYAPVR", 42.26,
            "GTFIIDPGGVIR", 70.52,
            "LFLQFGAQGSPFLK", 100.0)
        .forEach(
            (peptide, irt) -> {
              assertThat(irt(peptide)).as(peptide).isCloseTo(irt, within(10.0));
              assertThat(predictor.roughIrt(chain(peptide)))
                  .as(peptide)
                  .isCloseTo(irt, within(16.0));
            });
  }

  @Test
  void modificationsMoveTimesAsTheirChemistrySays() {
    assertThat(irt("AVLM(UniMod:35)DFAGK")).isLessThan(irt("AVLMDFAGK") - 5);
    assertThat(irt("(UniMod:1)AVLSDFAGK")).isGreaterThan(irt("AVLSDFAGK") + 5);
    // Octanoyl is in no training set, and is far more hydrophobic than acetyl.
    assertThat(irt("AVSK(UniMod:426)DEAGR")).isGreaterThan(irt("AVSK(UniMod:1)DEAGR") + 10);
    assertThat(irt("AVLSDFAGK(UniMod:259)")).isEqualTo(irt("AVLSDFAGK"), within(0.5));
    assertThat(irt("AVLN(UniMod:7)DFAGK")).isEqualTo(irt("AVLDDFAGK"), within(1e-3));
  }

  /** Peptides break before a proline (Breci et al. 2003). */
  @Test
  void theStrongestFragmentBeginsWithProline() {
    Fragment top = fragments("GTFIIDPGGVIR", 2).get(0);
    assertThat(top.type()).isEqualTo(IonType.Y);
    assertThat(top.number()).isEqualTo(6);
    // PGGVIR, water and a proton.
    assertThat(top.mz()).isCloseTo(598.3671, within(1e-3));
  }

  @Test
  void onlyIonsThatHoldAPhosphateLoseIt() {
    assertThat(fragments("AVLEDS(UniMod:21)PFAGK", 2))
        .filteredOn(fragment -> fragment.loss() == NeutralLoss.H3PO4)
        .isNotEmpty()
        .allMatch(fragment -> fragment.number() >= 6);
  }

  @Test
  void basicResiduesRaiseTheChargeAndChargeRaisesTheMobility() {
    assertThat(predictor.chargeShare(chain("AVLSDFAGK"), 2)).isGreaterThan(0.9f);
    assertThat(predictor.chargeShare(chain("AVHLSDKFAHGLEEVTSR"), 2)).isLessThan(0.3f);
    Chain chain = chain("VLDELTLTKADLEMQIESLK");
    assertThat(predictor.mobility(chain, 3)).isLessThan(predictor.mobility(chain, 2));
    // Doubly charged peptides of m/z 600 to 650 lie near 0.95 in timsTOF heat maps.
    assertThat(predictor.mobility(chain("GTFIIDPGGVIR"), 2)).isBetween(0.88, 1.05);
  }

  @Test
  void whatHasNoMassIsNamed() {
    assertThatThrownBy(() -> Chain.of(Peptide.of("PEPXIDEK")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("X is not one amino acid");
    assertThatThrownBy(() -> chain("PEPT(UniMod:99999)IDEK"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("UniMod:99999");
  }

  @Property(seed = "1")
  void anyPeptideGetsFiniteValuesWhateverCameBefore(
      @ForAll @Chars({'A', 'C', 'D', 'K', 'P', 'R', 'U', 'W'}) @StringLength(min = 1, max = 130)
          String text,
      @ForAll @IntRange(min = 1, max = 9) int charge) {
    Fragments first = fragments(text, charge);
    double irt = irt(text);
    assertThat(irt).isFinite();
    assertThat(predictor.mobility(chain(text), charge)).isPositive().isFinite();
    assertThat(predictor.chargeShare(chain(text), charge)).isBetween(0f, 1f);
    assertThat(first).allMatch(f -> f.intensity() > 0 && f.charge() <= charge && f.number() >= 3);
    fragments("LFLQFGAQGSPFLK", 3);
    irt("LFLQFGAQGSPFLK");
    assertThat(fragments(text, charge)).isEqualTo(first);
    assertThat(irt(text)).isEqualTo(irt);
  }
}
