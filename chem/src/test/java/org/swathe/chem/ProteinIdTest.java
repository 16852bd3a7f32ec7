package org.swathe.chem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProteinIdTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
      sp|P69776|LPP_ECOLI            ! P69776             ! LPP_ECOLI
      sp|P69776|LPP_ECOLI Lipoprotein ! P69776            ! LPP_ECOLI
      >sp|P69776|LPP_ECOLI           ! P69776             ! LPP_ECOLI
      SP|P69776|LPP_ECOLI            ! P69776             ! LPP_ECOLI
      sp|P69776                      ! P69776             ! ""
      Cont_sp|P02768|ALBU_HUMAN      ! Cont_P02768        ! ALBU_HUMAN
      con|P02768|ALBU_HUMAN          ! P02768             ! ALBU_HUMAN
      ref|NP_000537.3|               ! NP_000537.3        ! ""
      gnl|Lab|LOCUS_1                ! gnl|Lab|LOCUS_1    ! ""
      jgi|Thaps3|22                  ! jgi|Thaps3|22      ! ""
      pdb|1ABC|A                     ! pdb|1ABC|A         ! ""
      """)
  void findsTheAccession(String text, String accession, String name) {
    assertThat(ProteinId.parse(text)).isEqualTo(new ProteinId(accession, name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
      P1;P2                                   ! P1 & P2
      P1,P2; P3                               ! P1 & P2 & P3
      P1, P2                                  ! P1 & P2
      sp|P1|A_B,sp|P2|C_D                     ! sp|P1|A_B & sp|P2|C_D
      sp|P1|A_B;Kit|iRT;P2                    ! sp|P1|A_B & Kit|iRT & P2
      jgi|Thaps3|22;jgi|Thaps3|23             ! jgi|Thaps3|22 & jgi|Thaps3|23
      1/2/P1/P2                               ! P1 & P2
      IP_1,P2|TX=9606                         ! IP_1,P2|TX=9606
      G1|T1|E1;E2|1;2;3|ABC;G2|T2|E3|1|XYZ    ! G1|T1|E1,E2|1,2,3|ABC & G2|T2|E3|1|XYZ
      beta-1,4-galactosidase                  ! beta-1,4-galactosidase
      Enolase, cytosolic                      ! Enolase, cytosolic
      Tubulin chain; fragment                 ! Tubulin chain, fragment
      """)
  void splitsListsButNotNames(String list, String expected) {
    assertThat(ProteinId.split(list)).containsExactly(expected.split(" & ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "DECOY_P1, true",
    "decoy, true",
    "DECOY2_P1, true",
    "rev_sp|P1|A_B, true",
    "rev-P1, true",
    "REV__P04618, true",
    "REV_P04618, true",
    "REV_YKL060C, true",
    "XXX_P1, true",
    "##P1, true",
    "revsp|P1|A_B, true",
    "sp|REV_P04618|X, true",
    "sp|P1_REVERSED|X, true",
    "P1_decoy, true",
    "RRRRRsp|P1|A_B, true",
    "Random_7, true",
    "REV1, false",
    "REV_HV1H2, false",
    "sp|P04618|REV_HV1H2, false",
    "Rev-erb, false",
    "reverse_gyrase, false",
    "Decoy receptor 3, false",
    "RRRRRRRRK, false"
  })
  void tellsDecoysByName(String name, boolean decoy) {
    assertThat(DecoyNames.isDecoy(name)).isEqualTo(decoy);
  }

  @Property(seed = "1", tries = 2000)
  void anyHeadersNameStaysWholeInAList(@ForAll long seed) {
    Random random = new Random(seed);
    String[] parts = {"sp|", "P1", "E2", "2", ";", ",", "|", "/", "x=", "-", "ab"};
    StringBuilder word = new StringBuilder(random.nextBoolean() ? "2" : "G");
    random.ints(1 + random.nextInt(7), 0, parts.length).forEach(i -> word.append(parts[i]));
    String name = Fasta.entry(word.toString(), "AAK").accession();
    assertThat(ProteinId.split("sp|Q1|A_B;" + name + ";sp|Q2|C_D"))
        .containsExactly("sp|Q1|A_B", name, "sp|Q2|C_D");
  }
}
