package org.swathe.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.swathe.assays.LibrarySummary;
import org.swathe.assays.assembly.IonLabel;
import org.swathe.base.Workers;
import org.swathe.chem.IonType;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.NeutralLoss;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

class LibraryFormatsTest {
  @TempDir Path folder;

  private static List<Assay> read(Path file) {
    return LibraryFiles.read(file, Workers.SERIAL).assays();
  }

  @ParameterizedTest
  @FieldSource("org.swathe.formats.Samples#FORMATS")
  void readsAndAnnotatesEveryFormatPackedOrNot(String format) throws IOException, SQLException {
    Path file = Samples.write(folder, format);
    assertThat(read(file)).hasSize(1);
    Assay assay = read(file).get(0);
    assertThat(assay.precursorId()).isEqualTo("PEPTIDEK2");
    assertThat(assay.mz()).isCloseTo(464.73474, within(1e-4));
    assertThat(assay.irt()).isEqualTo(12.5);
    assertThat(assay.fragments()).map(IonLabel::of).containsExactly("y6^1", "y4^1", "b3^1");
    for (int i = 0; i < 3; i++) {
      assertThat(assay.fragments().mz(i)).isCloseTo(Samples.MZ[i], within(1e-4));
      assertThat(assay.fragments().intensity(i)).isEqualTo(Samples.INTENSITY[i]);
    }
    Path packed = folder.resolve("packed");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      Files.copy(file, out);
    }
    assertThat(read(packed)).containsExactly(assay);
  }

  @ParameterizedTest
  @EnumSource(OutputFormat.class)
  void writesWithoutLoss(OutputFormat format) throws IOException {
    List<Protein> proteins =
        List.of(new Protein("=a<b>&\"c'", "", "µ"), new Protein("sp|P1|A_HUMAN", "A_HUMAN", "A"));
    Fragments fragments =
        Fragments.of(
            List.of(
                new Fragment(1000 / 3.0, 1 / 3f, IonType.Y, 3, 2, NeutralLoss.H3PO4),
                new Fragment(5000.5, 1e-7f, IonType.C, 2, 1, NeutralLoss.OTHER),
                Fragment.unannotated(7000.25, 2e9f)));
    List<Assay> assays = new ArrayList<>();
    for (String sequence : List.of("(UniMod:1)AS[+112.1]G.(UniMod:2)", "AK[odd]C(UniMod:9999)R")) {
      assays.add(
          new Assay(
              ModifiedSequence.parse(sequence),
              3,
              2000 / 3.0,
              -1,
              0.9,
              proteins,
              false,
              fragments));
      assays.add(
          new Assay(
              ModifiedSequence.parse(sequence),
              2,
              900,
              Double.NaN,
              Double.NaN,
              List.of(),
              true,
              fragments));
    }
    Path file = folder.resolve("out");
    format.write(file, assays);
    assertThat(read(file)).isEqualTo(AssayLibrary.of(assays).assays());
    if (format == OutputFormat.TRAML) {
      assertThat(Pattern.compile(" id=\"([^\"]*)\"").matcher(Files.readString(file)).results())
          .map(id -> id.group(1))
          .doesNotHaveDuplicates()
          .allMatch(id -> id.matches("[A-Za-z_][\\w.-]*"));
    }
  }

  @Test
  void readsDianasStyleOfTraml() throws IOException {
    String xml =
        """
        <TraML version="null"><cvList/><ProteinList><Protein id="decoy"/></ProteinList><CompoundList>\
        <Peptide id="DECOY_EPPTIDEK" sequence="PEPTIDEK"><ProteinRef ref="decoy"/></Peptide>\
        </CompoundList><TransitionList><Transition id="t" peptideRef="DECOY_EPPTIDEK">\
        <Precursor><cvParam accession="MS:1000827" value="464.7347"/></Precursor>\
        <Product><cvParam accession="MS:1000827" value="324.1554"/><InterpretationList>\
        <Interpretation><cvParam accession="MS:1001222"/><cvParam accession="MS:1000903" value="3"/>\
        </Interpretation></InterpretationList></Product><RetentionTime>\
        <cvParam accession="MS:1000916" value="5"/><cvParam accession="MS:1000895" value="1800"/>\
        </RetentionTime></Transition></TransitionList></TraML>""";
    Assay assay = read(Files.writeString(folder.resolve("d.traml"), xml)).get(0);
    assertThat(assay.decoy()).isTrue();
    assertThat(assay.charge()).isEqualTo(2);
    assertThat(assay.irt()).isEqualTo(1800);
    assertThat(assay.fragments()).map(IonLabel::of).containsExactly("b3^1");
  }

  @Test
  void resolvesNoEntityAndRunsNoView() throws IOException, SQLException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    String xml =
        "<!DOCTYPE TraML [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><TraML><a>&e;</a></TraML>";
    Path traml = Files.write(folder.resolve("e.traml"), xml.getBytes(UTF_8));
    assertThatThrownBy(() -> read(traml))
        .hasMessageContaining("e.traml")
        .hasMessageNotContaining("hidden");
    Path dlib = folder.resolve("v.dlib");
    Samples.database(dlib, "CREATE VIEW entries AS SELECT 'A' AS PeptideModSeq");
    assertThatThrownBy(() -> read(dlib)).hasMessageContaining("is a view");
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException, SQLException {
    Path msp = Files.writeString(folder.resolve("m"), "Name: AK/1\n" + "1 1\n".repeat(200_001));
    assertThatThrownBy(() -> read(msp)).hasMessageContaining("more peaks than the limit");
    Path traml = Files.writeString(folder.resolve("t"), "<TraML><Peptide>" + "<a/>".repeat(50_001));
    assertThatThrownBy(() -> read(traml)).hasMessageContaining("more parts than the limit");
    Path blib = Samples.write(folder, "blib");
    Samples.database(blib, "UPDATE RefSpectra SET numPeaks = 2000000000");
    assertThatThrownBy(() -> read(blib)).hasMessageContaining("0 to 200000 peaks");
  }

  @Test
  void countsWhatAnIndependentReadingCounted() throws IOException {
    Path formats = Path.of(System.getProperty("swathe.shared", "absent"), "formats");
    assumeTrue(Files.isDirectory(formats));
    List<String> rows = Files.readAllLines(formats.resolve("expected-libraries.tsv"));
    for (String row : rows.subList(1, rows.size())) {
      String name = row.substring(0, row.indexOf('\t'));
      LibrarySummary s = LibraryFiles.summary(formats.resolve(name));
      assertThat(
              Stream.of(name, s.precursors(), s.decoyPrecursors(), s.transitions(), s.proteins())
                  .map(cell -> Objects.toString(cell, ""))
                  .collect(Collectors.joining("\t")))
          .isEqualTo(row);
    }
  }
}
