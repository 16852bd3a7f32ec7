package org.swathe.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.assays.LeucineVariants;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.Workers;
import org.swathe.chem.Reading;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Protein;

/** Which protein, which decoy and which peptidoform an entry of a library is. */
class IdentityTest {
  /** GASK and AVSK, doubly charged, with their y2 ions. */
  private static final String FIRST = "181.60533\t234.14483\t9\tGASK\t";

  private static final String SECOND = "202.62880\t234.14483\t9\tAVSK\t";
  private static final String HEADER =
      "PrecursorMz\tProductMz\tLibraryIntensity\tModifiedPeptide\t";

  @TempDir Path folder;

  private AssayLibrary read(String text, Reading reading) throws IOException {
    return LibraryFiles.read(
        Files.writeString(folder.resolve("library"), text), reading, Workers.SERIAL);
  }

  private AssayLibrary read(String text) throws IOException {
    return read(text, Reading.CURRENT);
  }

  private static String accessions(Assay assay) {
    return assay.proteins().stream().map(Protein::accession).collect(Collectors.joining(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      Protein.Group&Protein.Ids       ! P1&P1;P2                     ! P1;P2
      ProteinGroup&UniprotID          ! P2&P1,P2                     ! P1;P2
      ProteinId&AllMappedProteins     ! P1&sp|P1|A_B;sp|P2|C_D       ! P1;P2
      ProteinId&UniprotId             ! YKL060C&P14540               ! YKL060C
      ProteinName&UniprotID           ! YKL060C&P14540               ! YKL060C
      ProteinName&UniprotID           ! ALF_YEAST&P14540             ! P14540
      protein_name&uniprot_id         ! Aldolase; class II&P14540    ! P14540
      protein_name&uniprot_id&prec_z  ! Aldolase&P14540&2            ! P14540
      ProteinId&Genes                 ! unknown&NA                   ! ''
      """)
  void takesProteinsFromWhicheverColumnHasThem(String header, String cells, String expected)
      throws IOException {
    String table = (HEADER + header + "\n" + FIRST + cells).replace('&', '\t');
    assertThat(read(table).assays()).map(IdentityTest::accessions).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "sp|P1|ALF_YEAST, P1, P1, P1",
    "sp|P1|ALF_YEAST, ALF_YEAST, P1, P1",
    "sp|P1|ALF_YEAST, tr|P1|P1_YEAST, P1, P1",
    "sp|P1|ALF_YEAST, P2, sp|P1|ALF_YEAST, P2",
    "gnl|Lab|1, gnl|Lab|2, gnl|Lab|1, gnl|Lab|2"
  })
  void twoSpellingsAreOneProtein(String one, String other, String first, String second)
      throws IOException {
    AssayLibrary a = read(HEADER + "ProteinId\n" + SECOND + one);
    AssayLibrary b = read(HEADER + "ProteinId\n" + FIRST + other);
    assertThat(a.plus(b).assays()).map(IdentityTest::accessions).containsExactly(first, second);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.tsv", "out.pqp", "out.TraML"})
  void aNameWithSeparatorsReadsBack(String name) throws IOException {
    AssayLibrary library = read(HEADER + "ProteinId\n" + FIRST + "G1|E1;E2|1;2|ABC;N1,N2|TX=1");
    LibraryFiles.write(folder.resolve(name), library);
    assertThat(LibraryFiles.read(folder.resolve(name), Workers.SERIAL).assays().get(0).proteins())
        .map(Protein::accession)
        .containsExactly("G1|E1,E2|1,2|ABC", "N1,N2|TX=1");
  }

  @ParameterizedTest
  @CsvSource({
    "rev_P2, 1, taken for decoys",
    "P2_REVERSED, 1, taken for decoys",
    "REV_ALBU, 1, taken for decoys",
    "REV_HV1H2, 0, taken for real"
  })
  void oneRuleTellsDecoysInTablesAndSpectra(String protein, int decoys, String note)
      throws IOException {
    String table = HEADER + "ProteinId\n" + FIRST + "ALBU\n" + SECOND + protein;
    String spectra =
        msp("GASK", "Protein=ALBU", 234.145) + msp("AVSK", "Protein=" + protein, 234.145);
    for (String text : List.of(table, spectra)) {
      assertThat(read(text).decoys()).hasSize(decoys);
      assertThat(read(text).notes()).singleElement().asString().contains(note, protein);
    }
  }

  private static String msp(String sequence, String comment, double peak) {
    return "Name: %s/2\nComment: %s\nNum peaks: 2\n147.1128 5\n%s 9\n"
        .formatted(sequence, comment, peak);
  }

  /** The y2 ion of GSSK is at 234.145, or at 314.111 with a phosphate. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      1/2,M,Oxidation ! 314.111 ! GS(UniMod:21)SK
      1/1,M,Oxidation ! 234.145 ! GSS(UniMod:21)K
      0               ! 234.145 ! GS(UniMod:21)SK
      0               ! 314.111 ! GSS(UniMod:21)K
      """)
  void positionsCountAlikeThroughoutAFile(String later, double peak, String expected)
      throws IOException {
    String text = msp("GSSK", "Mods=1/2,S,Phospho", peak) + msp("VMAK", "Mods=" + later, 218.15);
    assertThat(read(text).assays().get(0).peptide()).hasToString(expected);
    assertThat(read(text, Reading.FORMAT_1).assays().get(0).peptide())
        .hasToString("GSS(UniMod:21)K");
  }

  /** Two light dimethyl groups add 56.0626. */
  @ParameterizedTest
  @CsvSource({
    "209.63663, GASK, _[DimethNter0]GASK[DimethLys0]_, (UniMod:36)GASK(UniMod:36), 0",
    "221.58850, GAS[+80]K, GASK, GAS(UniMod:21)K, 0",
    "209.63663, GASK, GASK, GASK, 1"
  })
  void theMzChoosesAndChecksTheSequence(
      double mz, String modified, String labelled, String expected, int notes) throws IOException {
    AssayLibrary library =
        read(HEADER + "LabeledPeptide\n%s\t300\t9\t%s\t%s".formatted(mz, modified, labelled));
    assertThat(library.assays().get(0).peptide()).hasToString(expected);
    assertThat(library.notes()).hasSize(notes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", SECOND + "P2\n"})
  void anIonListedTwiceCountsOnce(String between) throws IOException {
    String rounded = FIRST.replace("234.14483\t9", "234.14\t900");
    String table = HEADER + "ProteinId\n" + FIRST + "P1\n" + between + rounded + "P1";
    assertThat(read(table).assays().get(between.isEmpty() ? 0 : 1).fragments())
        .extracting(Fragment::mz, Fragment::intensity)
        .containsExactly(tuple(234.14483, 900f));
    assertThat(read(table, Reading.FORMAT_1).assays()).anyMatch(a -> a.fragments().size() == 2);
  }

  @ParameterizedTest
  @CsvSource({"UO:0000010|second, 2", "UO:0000031|minute, 120"})
  void mzSpecLibTimesAreInMinutes(String unit, double minutes) throws IOException {
    String text =
        """
        <mzSpecLib>
        <Spectrum=1>
        [2]UO:0000000|unit=%s
        [2]MS:1000894|retention time=120
        <Analyte=1>
        MS:1003270|proforma peptidoform ion notation=GASK/2
        <Peaks>
        234.1448 9
        """;
    assertThat(read(text.replace("%s", unit)).assays().get(0).irt()).isEqualTo(minutes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      P12345 Enolase; Short=ENO1             ! P12345
      P12345; Q54321                         ! P12345;Q54321
      sp|P1|A_B Enolase; sp|P2|C_D Aldolase  ! sp|P1|A_B;sp|P2|C_D
      hypothetical protein 12                ! hypothetical protein 12
      """)
  void aSpectrumsProteinsLoseOnlyTheirDescriptions(String written, String expected)
      throws IOException {
    assertThat(read(msp("GASK", "Protein=\"" + written + "\"", 234.145)).assays())
        .map(IdentityTest::accessions)
        .containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({"1, ALDOA", "0, ''"})
  void furtherProteinsOfAProteotypicPeptideHaveItsGene(int proteotypic, String gene)
      throws IOException {
    String table =
        HEADER
            + "Protein.Group\tProtein.Ids\tGenes\tProteotypic\n"
            + FIRST
            + "P1\tP1;P2\tALDOA\t"
            + proteotypic;
    assertThat(read(table).assays().get(0).proteins())
        .map(Protein::gene)
        .containsExactly("ALDOA", gene);
  }

  @Test
  void aSearchGivesEachPrecursorAllProteinsOfItsPeptide() throws IOException {
    String singly = FIRST.replace("181.60533", "362.20338");
    AssayLibrary library = read(HEADER + "ProteinId\n" + FIRST + "P1\n" + singly + "P2");
    assertThat(LeucineVariants.merged(PrecursorTable.of(library.assays())))
        .map(IdentityTest::accessions)
        .containsExactly("P1;P2", "P1;P2");
  }
}
