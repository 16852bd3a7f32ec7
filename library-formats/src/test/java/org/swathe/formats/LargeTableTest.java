package org.swathe.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;

/** Tables of some megabytes, which are read in parts. */
class LargeTableTest {
  private static final int PEPTIDES = 700;
  private static final int IONS = 7;
  private static final String NOTE = "x".repeat(1000);
  private static final Workers WORKERS = new Workers(3);

  @TempDir Path folder;

  private static List<String> rows(String note) {
    SplittableRandom random = new SplittableRandom(1);
    FragmentLadder ladder = new FragmentLadder();
    List<String> rows = new ArrayList<>();
    for (int p = 0; p < PEPTIDES; p++) {
      StringBuilder sequence = new StringBuilder();
      random.ints(10, 0, 12).forEach(i -> sequence.append("ADEFGHLNPSTV".charAt(i)));
      Peptide peptide = Peptide.of(sequence + "K");
      ladder.load(peptide);
      for (int y = 3; y < 3 + IONS; y++) {
        rows.add(
            String.format(
                Locale.ROOT,
                "%s;%.4f;%.4f;%d;%d;P%d;%s",
                peptide.sequence(),
                peptide.mz(2),
                ladder.mz(IonType.Y, y, 1),
                y,
                p,
                p,
                note));
      }
    }
    return rows;
  }

  private List<Assay> read(List<String> rows, String lineEnd) throws IOException {
    String header = "PeptideSequence;PrecursorMz;ProductMz;LibraryIntensity;iRT;ProteinId;Note";
    Path file =
        Files.writeString(
            folder.resolve("library.csv"), header + lineEnd + String.join(lineEnd, rows));
    return List.copyOf(LibraryFiles.read(file, WORKERS).assays());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void noCutLosesOrSplitsAPrecursor(String lineEnd) throws IOException {
    List<Assay> inOnePart = read(rows(""), "\n");

    assertThat(inOnePart).hasSize(PEPTIDES).allMatch(assay -> assay.fragments().size() == IONS);
    assertThat(read(rows(NOTE), lineEnd)).isEqualTo(inOnePart);
  }

  @Test
  void aCutInsideQuotesChangesNothing() throws IOException {
    assertThat(read(rows("\"\n" + NOTE + "\""), "\n")).isEqualTo(read(rows(""), "\n"));
  }

  @Test
  void aFaultInALaterPartHasItsLine() {
    assertRefusedFrom(4000, row -> row.replaceFirst(";", ";x"), "line 4002");
  }

  @Test
  void partsThatAreEachSoundMustAgree() {
    // The first part holds 2 MB of whole rows.
    List<String> rows = rows(NOTE);
    int first = 0;
    for (int bytes = rows.get(0).length() + 1; bytes <= 2 << 20; first++) {
      bytes += rows.get(first + 1).length() + 1;
    }
    assertRefusedFrom(first, row -> row.replace('.', ','), "ambiguous");
    assertRefusedFrom(first, row -> row.replaceFirst("\\d+;P", ";P"), "the cell is empty");
  }

  private void assertRefusedFrom(int first, UnaryOperator<String> change, String message) {
    List<String> rows = rows(NOTE);
    rows.subList(first, rows.size()).replaceAll(change);

    assertThatThrownBy(() -> read(rows, "\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
