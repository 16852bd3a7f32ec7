package org.swathe.chem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModifiedSequenceTest {
  @ParameterizedTest
  @CsvSource({
    "AS(UniMod:21)K, AS(UniMod:21)K",
    "M(unimod:1)FM(unimod:35)K, (UniMod:1)MFM(UniMod:35)K",
    ".(UniMod:1)VSV, (UniMod:1)VSV",
    "AM.(UniMod:35)K, AM(UniMod:35)K",
    "AKM.(UniMod:35), AKM(UniMod:35)",
    "AKG(UniMod:2), AKG.(UniMod:2)",
    "AKG-[Amidated], AKG.(UniMod:2)",
    "n[43]AKGc[16], (UniMod:1)AKG.(UniMod:2)",
    "AT(Phospho)R(13C(6) 15N(4) Silac label), AT(UniMod:21)R(UniMod:267)",
    "AR(Label:13C(6)15N(4)), AR(UniMod:267)",
    "AK[+08], AK(UniMod:259)",
    "AK[136], AK(UniMod:259)",
    "_C[Carbamidomethyl (C)]EM[Oxidation (O)]_, C(UniMod:4)EM(UniMod:35)",
    "_[Acetyl (Protein N-term)]AAK_, (UniMod:1)AAK",
    "_(ac)AM(ox)K_, (UniMod:1)AM(UniMod:35)K",
    "AC[+57.021464]M[+16.0]M[15.9949], AC(UniMod:4)M(UniMod:35)M(UniMod:35)",
    "[+229.1629]-HM[+15.9948]K, (UniMod:737)HM(UniMod:35)K",
    "K.AC[160]C[339]R.D, AC(UniMod:4)C(UniMod:106)R",
    "C[143]AK, C(UniMod:26)AK",
    "AM(O)C[CAM]M[Oxi], AM(UniMod:35)C(UniMod:4)M(UniMod:35)",
    "AK[+112.1]R, AK[+112.1]R",
    "AK(Mystery [x])R, AK[Mystery (x)]R",
    "AK(UniMod:99999)R, AK(UniMod:99999)R"
  })
  void understandsEverySpelling(String written, String expected) {
    assertThat(ModifiedSequence.parse(written).modifiedSequence()).isEqualTo(expected);
  }

  @Test
  void knowsTheMassOnlyWhereTheSpellingGivesIt() {
    // PEPTIDE is C34H53N7O15, and phosphorylation adds HPO3.
    assertThat(ModifiedSequence.parse("PEPT[181]IDE").mass()).isCloseTo(879.3263, within(1e-4));
    assertThat(ModifiedSequence.parse("PEPT[+112.1]IDE").mass()).isCloseTo(911.46, within(1e-4));
    assertThat(ModifiedSequence.parse("PEPT[Mystery]IDE").mass()).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "__", "PEP(UniMod:4", "PEP7IDE", "[+1]"})
  void refusesWhatIsNoPeptide(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> ModifiedSequence.parse(text));
  }

  @Property(seed = "1", tries = 500)
  void readsBackWhatItWrites(@ForAll("parts") List<String> parts) {
    Peptide peptide = ModifiedSequence.parse("A" + String.join("", parts));
    assertThat(ModifiedSequence.parse(peptide.modifiedSequence())).isEqualTo(peptide);
  }

  @Provide
  Arbitrary<List<String>> parts() {
    return Arbitraries.of("K", "M", "C", "S", "[+80]", "(ox)", "[-17.03]", "[odd]", "(UniMod:1)")
        .list()
        .ofMaxSize(8);
  }
}
