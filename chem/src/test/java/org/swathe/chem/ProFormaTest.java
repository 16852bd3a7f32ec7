package org.swathe.chem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProFormaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      <[Carbamidomethyl]@C>ACECK/2          ! AC(UniMod:4)EC(UniMod:4)K
      <[TMT6plex]@K,N-term><[+16]@M>AMK     ! (UniMod:737)AM(UniMod:35)K(UniMod:737)
      <[Acetyl]@N-term:S>AMK                ! AMK
      AM[Oxidation|INFO:seen twice]K        ! AM(UniMod:35)K
      AM[M:00719]K                          ! AM(UniMod:35)K
      AM[INFO:plain]K                       ! AMK
      AS[Obs:+79.98|U:Phospho]K             ! AS(UniMod:21)K
      AS[U:+79.966]K                        ! AS(UniMod:21)K
      AS[MOD:00046]K                        ! AS(UniMod:21)K
      AT[Formula:HO3P]K                     ! AT(UniMod:21)K
      AAK[Formula:[13C6][15N2]C-6N-2]       ! AAK(UniMod:259)
      AN[Glycan:HexNAc1Hex2]K               ! AN[+527.185019]K
      AS[#g1(0.1)]T[Phospho#g1(0.9)]K       ! AST(UniMod:21)K
      A(ESG)[Phospho]K                      ! AES(UniMod:21)GK
      (?DQ)AK                               ! DQAK
      AK(GG)[+8]R                           ! AK(UniMod:121)(UniMod:259)R
      <15N>GR                               ! G(UniMod:994)R(UniMod:897)
      """)
  void readsWhatLibrariesUse(String written, String expected) {
    assertThat(ModifiedSequence.parse(written).modifiedSequence()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "[Phospho]?ASTK, no site",
    "AK[+138#XL1]EK[#XL1], cross-linked",
    "AK+GK, no amino acid"
  })
  void refusesWhatCannotBeLookedFor(String text, String cause) {
    assertThatThrownBy(() -> ModifiedSequence.parse(text)).hasMessageContaining(cause);
  }

  @Test
  void knowsRareModificationsByTitleAndAccession() {
    assumeTrue(Unimod.isWhole());
    // Benzoic acid, C7H6O2, less water.
    Peptide peptide = ModifiedSequence.parse("AK[Benzoyl]R");
    assertThat(peptide).isEqualTo(ModifiedSequence.parse("AK(UniMod:136)R"));
    Modification benzoyl = peptide.sites().get(0).modification();
    assertThat(benzoyl.massDelta()).isCloseTo(104.02621, within(1e-4));
    assertThat(Unimod.composition(benzoyl)).isEqualTo(Composition.parse("C7H4O"));
    assertThat(UnimodTable.whole().byAccession).hasSizeGreaterThan(1400);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AK[Benzoyl]R", "AK(UniMod:136)R", "AS[MOD:00046]K", "AT[Formula:HO3P]K"})
  void theReleasesRulesStayAsTheyWere(String text) {
    assertThat(ModifiedSequence.parse(text, Reading.FORMAT_1).mass()).isNaN();
  }

  @Test
  void theCommonFormulasHaveTheirMasses() {
    for (UnimodTable.Entry entry : UnimodTable.common().byAccession.values()) {
      assertThat(Unimod.composition(entry.modification()).orElseThrow().mass())
          .as(entry.modification().name())
          .isCloseTo(entry.modification().massDelta(), within(2e-5));
    }
    assertThat(Unimod.composition(Unimod.byAccession(737)).orElseThrow().count("C")).isEqualTo(12);
  }

  @Property(seed = "1", tries = 3000)
  void anyTextIsAPeptideThatKeepsItsMassOrIsRefused(@ForAll long seed) {
    String[] parts = {
      "A",
      "ST",
      "K",
      "[",
      "]",
      "(",
      ")",
      "<",
      ">",
      "@",
      "?",
      "/2",
      "|",
      "#g1",
      "-",
      "<13C>",
      "[Phospho]",
      "<[+57]@K>",
      "[Formula:H2]",
      "[INFO:x]",
      "(ST)[+80]"
    };
    StringBuilder text = new StringBuilder();
    new Random(seed).ints(6, 0, parts.length).forEach(i -> text.append(parts[i]));
    Peptide peptide;
    try {
      peptide = ModifiedSequence.parse(text.toString());
    } catch (IllegalArgumentException refused) {
      assertThat(refused).hasMessageContaining("is not a peptide");
      return;
    }
    if (!Double.isNaN(peptide.mass())) {
      assertThat(ModifiedSequence.parse(peptide.modifiedSequence()).mass())
          .isCloseTo(peptide.mass(), within(0.01));
    }
  }
}
