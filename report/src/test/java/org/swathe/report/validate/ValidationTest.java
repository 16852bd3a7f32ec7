package org.swathe.report.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.BadInputException;
import org.swathe.report.validate.Figures.Name;

/** The expected figures are worked out by hand. */
class ValidationTest {
  private static final String MARKED =
      """
      precursor_id,run_id,leftWidth,rightWidth,run
      AAK2,r,50,70,Run one
      CCK2,r,110,130,Run one
      DDK2,r,170,190,Run one
      EEK2,r,230,250,Run one
      FFK2,r,,,Run one
      """;

  /** Right, right, a wrong peak, right, absent, and not annotated. */
  private static final String RESULTS =
      """
      Run,Precursor.Id,RT,Q.Value
      r,AAK2,1,0.001
      r,CCK2,2,0.002
      r,DDK2,9,0.01
      r,EEK2,4,0.2
      r,FFK2,5,0.5
      r,GGK2,6,0.001
      """;

  @TempDir Path folder;

  @Test
  void classificationAgainstMarkedPeaks() throws IOException {
    Validation validation = validate(RESULTS, MARKED, null);
    Figures figures = validation.overall();
    assertThat(figures.get(Name.SENSITIVITY)).isEqualTo(2 / 4.0);
    assertThat(figures.get(Name.PRECISION)).isEqualTo(2 / 3.0);
    assertThat(figures.get(Name.TRUE_FDR)).isEqualTo(1 / 3.0);
    assertThat(figures.get(Name.AUC)).isEqualTo(0.5 * 0.5 + 0.5 * 0.75);
    assertThat(validation.notes()).containsExactly("Rows that the annotation does not cover: 1.");
    validation.write(folder.resolve("out"));
    assertThat(Files.readAllLines(folder.resolve("out/curves.tsv")))
        .hasSize(6)
        .contains("all\t0.2\t3\t1\t0.25\t0.75\t0.5");
  }

  @Test
  void answersAreCompleteAndOnlyVisibleLibraryPeaksAreExpected() throws IOException {
    String answers =
        """
        precursor_id,run_id,leftWidth,rightWidth,amount,in_library,visible
        AAK2,r,50,70,900,1,1
        CCK2,r,110,130,2,1,0
        EEK2,r,230,250,900,0,1
        """;
    Figures figures = validate(RESULTS, answers, null).overall();
    assertThat(figures.curve().at(0.01)).isEqualTo(new RocCurve.Point(0.01, 2, 2, 1));
    assertThat(figures.get(Name.SENSITIVITY)).isEqualTo(1);
  }

  @Test
  void aFilteredTableHasNoAuc() throws IOException {
    Validation validation = validate(RESULTS.replaceAll(",0\\.[25]\n", ",0.01\n"), MARKED, null);
    assertThat(validation.overall().get(Name.AUC)).isNaN();
    assertThat(validation.notes()).anyMatch(note -> note.contains("--report-q 1"));
  }

  @Test
  void variationAndLinearity() throws IOException {
    StringBuilder results = new StringBuilder("Run,Precursor.Id,RT,Q.Value,Precursor.Quantity\n");
    StringBuilder marked = new StringBuilder("precursor_id,run_id,leftWidth,rightWidth\n");
    StringBuilder design = new StringBuilder("Run,Condition,Concentration\n");
    for (int step = 0; step < 3; step++) {
      for (int replicate = 0; replicate < 3; replicate++) {
        String run = "r" + step + replicate;
        // Each halving quarters the quantity, and the replicates read 90, 100 and 110%.
        results.append(run + ",AAK2,1,0," + (1440 + 160 * replicate >> 2 * step) + "\n");
        marked.append("AAK2," + run + ",50,70\n");
        design.append(run + ",water," + (8 >> step) + "\n");
      }
    }
    Figures figures =
        validate(results.toString(), marked.toString(), write("design.csv", design.toString()))
            .overall();
    assertThat(figures.get(Name.MEDIAN_CV)).isCloseTo(0.1, within(1e-9));
    assertThat(figures.get(Name.MEDIAN_SLOPE)).isCloseTo(2, within(1e-9));
    // The mean of log2 0.9, 1 and 1.1; their squared deviations sum to 0.041942 at each step.
    assertThat(figures.get(Name.MEDIAN_INTERCEPT)).isCloseTo(-0.004833, within(1e-6));
    assertThat(figures.get(Name.LOW_R_SQUARED)).isCloseTo(24 / (24 + 3 * 0.041942), within(1e-6));
  }

  @Test
  void runsWithOtherNamesAreBadInput() {
    assertThatThrownBy(() -> validate(RESULTS.replace("\nr,", "\nother,"), MARKED, null))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("it has 'other' and the annotation 'r'");
    assertThatThrownBy(() -> validate(RESULTS, MARKED, write("d.csv", "Run,Condition\nx,A\n")))
        .hasMessageContaining("the annotated run 'r' is missing");
  }

  @Test
  void theAnnotationOfTheOpenSwathAuthors() throws IOException {
    Path marked =
        Path.of(
            System.getProperty("swathe.shared", ""), "real/spyogenes/one-peptide-annotation.tsv");
    assumeTrue(Files.exists(marked));
    String results =
        """
        Run,Precursor.Id,RT,Q.Value
        run0_Strep0Repl1_R01,AADGQTVSGGSILYR3,46.7,0
        run4_Strep0Repl2_R02,AADGQTVSGGSILYR3,46.7,0
        """;
    assertThat(validate(results, Files.readString(marked), null).overall().curve().at(0))
        .isEqualTo(new RocCurve.Point(0, 1, 1, 1));
  }

  private Validation validate(String results, String truth, Path design) throws IOException {
    return new Validation(
        write("results.csv", results), write("truth.csv", truth), design, 0.01, Quantity.PRECURSOR);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
