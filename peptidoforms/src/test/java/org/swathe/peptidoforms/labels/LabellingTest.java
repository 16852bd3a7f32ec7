package org.swathe.peptidoforms.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.base.BadInputException;
import org.swathe.chem.IonType;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

class LabellingTest {

  private static Labelling parse(String texts) {
    return Labelling.parse(List.of(texts.split(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      silac | AKAR | AKAR AK(UniMod:259)AR(UniMod:267)
      SILAC | AK(UniMod:259) | AK AK(UniMod:259)
      silac | AK(UniMod:1)A | AK(UniMod:1)A AK(UniMod:1)(UniMod:259)A
      silac | AAA | ''
      silac3 | KR | KR K(UniMod:481)R(UniMod:188) K(UniMod:259)R(UniMod:267)
      dimethyl | AK | (UniMod:36)AK(UniMod:36) (UniMod:199)AK(UniMod:199)
      dimethyl | (UniMod:1)AK | (UniMod:1)AK(UniMod:36) (UniMod:1)AK(UniMod:199)
      dimethyl | Q(UniMod:28)AR | ''
      dimethyl | AR(UniMod:36) | (UniMod:36)AR(UniMod:36) (UniMod:199)AR(UniMod:36)
      mtraq | AR | (UniMod:888)AR (UniMod:889)AR (UniMod:1302)AR
      H=Label:13C(6)@KR | KR | KR K(UniMod:188)R(UniMod:188)
      a=+3.5@L b=+7.5@L,+2.5@c-term | LA | L[+3.5]A L[+7.5]A.[+2.5]
      """)
  void eachChannelPutsItsLabelsWhereThereIsRoom(String labels, String peptide, String forms) {
    Labelling labelling = parse(labels);
    List<Peptide> made = labelling.forms(ModifiedSequence.parse(peptide));
    assertThat(made.stream().map(Peptide::toString).collect(Collectors.joining(" ")))
        .isEqualTo(forms);
    for (int channel = 0; channel < made.size(); channel++) {
      assertThat(labelling.channelOf(made.get(channel))).isEqualTo(channel);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      tmt | does not know 'tmt'
      silac mtraq | does not know 'silac'
      H=Lys8 | does not say where
      H=Nonsense@K | mass is not known
      L=UniMod:259@K | a name of its own
      H=UniMod:259@K,UniMod:188@KR | two labels for one site
      a=UniMod:214@K b=UniMod:532@K | nearly the same masses
      """)
  void whatIsNoLabellingIsRefused(String labels, String reason) {
    assertThatThrownBy(() -> parse(labels))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void theHeavyAssayHasItsYIonsAndItsPrecursorMoved() {
    // PEPTIDEK, with its y4 and its b3; heavy lysine adds 8.014199.
    Assay light =
        new Assay(
            Peptide.of("PEPTIDEK"),
            2,
            464.73474,
            12.5,
            Double.NaN,
            List.of(),
            false,
            Fragments.of(
                List.of(
                    new Fragment(504.26640, 2, IonType.Y, 4, 1, NeutralLoss.NONE),
                    new Fragment(324.15540, 1, IonType.B, 3, 1, NeutralLoss.NONE))));
    Assay partly =
        new Assay(
            ModifiedSequence.parse("AKAK(UniMod:259)"),
            2,
            213.1,
            1,
            Double.NaN,
            List.of(),
            false,
            Fragments.NONE);
    List<Assay> made =
        LabelledLibrary.of(AssayLibrary.of(List.of(light, partly)), parse("silac")).assays();
    assertThat(made)
        .extracting(Assay::precursorId)
        .containsExactly("AKAK(UniMod:259)2", "PEPTIDEK2", "PEPTIDEK(UniMod:259)2");
    Assay heavy = made.get(2);
    assertThat(
            new double[] {
              heavy.mz(), heavy.fragments().mz(0), heavy.fragments().mz(1), heavy.irt()
            })
        .containsExactly(new double[] {468.74184, 512.28060, 324.15540, 12.5}, within(1e-5));
  }
}
