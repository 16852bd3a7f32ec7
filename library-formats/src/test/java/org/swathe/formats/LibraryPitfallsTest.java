package org.swathe.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Protein;

class LibraryPitfallsTest {
  @TempDir Path folder;

  private AssayLibrary read(String table) throws IOException {
    return LibraryFiles.read(Files.writeString(folder.resolve("lib.csv"), table), Workers.SERIAL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C[143]EK",
        "AM.(UniMod:35)K",
        "[Acetyl (Protein N-term)]AK",
        "AK[+112.1]",
        "A[x]K"
      })
  void trustsTheLibrarysMzWhateverTheModification(String sequence) throws IOException {
    Assay assay = read(Samples.TABLE.replace("PEPTIDEK", sequence)).assays().get(0);
    assertThat(assay.peptide().sites()).hasSize(1);
    assertThat(assay.mz()).isEqualTo(464.73474);
    assertThat(assay.fragments()).map(Fragment::mz).containsExactly(702.36684, 504.2664, 324.1554);
  }

  @Test
  void mergesRepeatsAndTellsPrecursorsApartDespiteSharedIds() throws IOException {
    String table =
        """
        Q1,Q3,LibraryIntensity,PeptideSequence,TransitionGroupId,TransitionId,ProteinId
        464.73474,702.36684,9,PEPTIDEK,g,t,B
        500,300,1,ELVISK,g,t,B
        464.73474,702.36684,9,PEPTIDEK,h,t,A
        464.73474,504.2664,5,PEPTIDEK,h,t,A
        """;
    List<Assay> assays = read(table).assays();
    assertThat(assays).map(Assay::precursorId).containsExactly("ELVISK1", "PEPTIDEK2");
    assertThat(assays.get(1).fragments()).hasSize(2);
    assertThat(assays.get(1).proteins()).map(Protein::accession).containsExactly("A", "B");
  }

  @Test
  void addsLabelsAndAlkylationThatOnlyTheMzReveals() throws IOException {
    // Heavy lysine adds 8.0142, and carbamidomethyl cysteine 160.0306.
    String table =
        Samples.TABLE + "468.74184;710.381;9;12.5;PEPTIDEK;2;P1\n544.75006;300;9;1;CPEPTIDEK;2;P1";
    assertThat(read(table).assays())
        .map(Assay::precursorId)
        .containsExactly("C(UniMod:4)PEPTIDEK2", "PEPTIDEK2", "PEPTIDEK(UniMod:259)2");
  }

  @Test
  void tellsASpectrumsTagByItsMassAndNotesOneThatNothingExplains() throws IOException {
    // A sixplex tag adds 229.1629 to the precursor and to y4.
    String spectra =
        """
        Name: PEPTIDEK/2
        Comment: Parent=579.316 Mods=1/7,K,TMT Protein=1/2/P1/P2
        733.429 10
        Name: PEPTIDEK/3
        Comment: Parent=400
        324.155 10
        """;
    AssayLibrary library = read(spectra);
    assertThat(library.assays())
        .filteredOn(assay -> assay.precursorId().equals("PEPTIDEK(UniMod:737)2"))
        .singleElement()
        .satisfies(
            assay -> assertThat(assay.fragments()).map(Fragment::number).containsExactly(4),
            assay ->
                assertThat(assay.proteins()).map(Protein::accession).containsExactly("P1", "P2"));
    assertThat(library.notes()).singleElement().asString().contains("1 spectra do not fit");
  }

  @Test
  void refusesEndlessRowsOfOnePrecursor() {
    String table =
        "Q1,Q3,LibraryIntensity,PeptideSequence\n" + "500,300,1,ELVISK\n".repeat(200_001);
    assertThatThrownBy(() -> read(table)).hasMessageContaining("more transitions than the limit");
  }

  @Test
  void owesNothingToTheOrderOfRows() throws IOException {
    Random random = new Random(3);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      int peptide = random.nextInt(30);
      rows.add(
          String.join(
              ";",
              Integer.toString(500 + peptide),
              Integer.toString(300 + i),
              Integer.toString(random.nextInt(4)),
              Integer.toString(random.nextInt(2)),
              "A".repeat(peptide / 2) + "PEK",
              Integer.toString(2 + peptide % 2),
              "P" + random.nextInt(3)));
    }
    String header = Samples.TABLE.substring(0, Samples.TABLE.indexOf('\n') + 1);
    List<Assay> expected = read(header + String.join("\n", rows)).assays();
    assertThat(expected).hasSize(30);
    for (int trial = 0; trial < 5; trial++) {
      Collections.shuffle(rows, random);
      assertThat(read(header + String.join("\n", rows)).assays()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ";504.26640;|;;|lib.csv, line 3, column ProductMz: the cell holds no number",
        ";50;|;high;|line 3, column LibraryIntensity: 'high' is not a number",
        "50;12.5|50;|line 3, column iRT: the cell is empty",
        "504.26640|-5|line 3, column ProductMz: '-5' is not an m/z",
        "K;2|K;2.5|line 2, column PrecursorCharge: '2.5' is not a whole number",
        "PEPTIDEK|PEP(TIDEK|line 2, column ModifiedPeptide",
        "ProductMz|Other|the column ProductMz is missing",
        "(?s)\\n.*|' '|the library is empty"
      })
  void namesFileLineAndColumn(String good, String bad, String message) {
    assertThatThrownBy(() -> read(Samples.TABLE.replaceAll(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsSkylinesTransitionListWithoutItsPrecursorIsotopes() throws IOException {
    String report =
        """
        Peptide Modified Sequence,Precursor Mz,Product Mz,Fragment Ion,Library Intensity,Transition Is Decoy
        PEPTIDEK,464.73474,465.236,precursor [M+1],#N/A,True
        PEPTIDEK,464.73474,702.36684,y6,#N/A,True
        """;
    Assay assay = read(report).assays().get(0);
    assertThat(assay.decoy()).isTrue();
    assertThat(assay.fragments()).map(Fragment::number).containsExactly(6);
  }

  @Test
  void takesPeakViewsDetectedTimeAndAnOxidationThatOnlyTheMzReveals() throws IOException {
    // Oxidised methionine weighs 147.0354.
    String table =
        """
        Q1,Q3,RT_detected,relative_intensity,stripped_sequence,prec_z,iRT
        538.25244,702.36684,31.5,9,MPEPTIDEK,2,0
        """;
    Assay assay = read(table).assays().get(0);
    assertThat(assay.precursorId()).isEqualTo("M(UniMod:35)PEPTIDEK2");
    assertThat(assay.irt()).isEqualTo(31.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/1,C,CAM|504.266 10; 702.367 20;|AC(UniMod:4)PEPTIDEK2",
        "1/2,C,Carbamidomethyl|504.266:10 702.367:20|AC(UniMod:4)PEPTIDEK2",
        "1/0,^,TMT_6|504.266 10; 702.367 20 \"y6\"|(UniMod:737)ACPEPTIDEK2"
      })
  void readsOtherProgramsMsp(String mods, String peaks, String precursor) throws IOException {
    String comment = "Comment: Protein_ids=P1;P2 IonMobility=0.9 Mods=" + mods;
    Assay assay = read("Name: ACPEPTIDEK/2\n" + comment + "\n" + peaks).assays().get(0);
    assertThat(assay.precursorId()).isEqualTo(precursor);
    assertThat(assay.fragments()).map(Fragment::number).containsExactly(6, 4);
    assertThat(assay.proteins()).map(Protein::accession).containsExactly("P1", "P2");
    assertThat(assay.mobility()).isEqualTo(0.9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        <mzSpecLib>
        <Spectrum=1>
        <Analyte=1>
        MS:1000888|stripped peptide sequence=PEPTIDEK
        MS:1000041|charge state=2
        <Peaks>
        702.367 20
        """,
        """
        <TraML><Peptide id="a" sequence=""/><Peptide id="b" sequence="PEPTIDEK"/>
        <Transition peptideRef="a"/><Transition peptideRef="b">
        <Precursor><cvParam accession="MS:1000827" value="464.735"/></Precursor>
        <Product><cvParam accession="MS:1000827" value="702.367"/></Product></Transition></TraML>
        """
      })
  void makesDoWithTheSequencesThatAreGiven(String text) throws IOException {
    assertThat(read(text).assays()).map(Assay::precursorId).containsExactly("PEPTIDEK2");
  }

  @Test
  void saysSoOfAFileThatIsNoLibrary() {
    assertThatThrownBy(() -> read("../data/run.mzML"))
        .hasMessageContaining("not recognised: it begins with '../data/run.mzML'");
  }
}
