package org.swathe.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Progress;
import org.swathe.base.Workers;

class ReportedPsmsTest {
  private static final String RESULTS =
      """
      peptide,proteins,filename,scannr,label,charge,hyperscore,spectrum_q,rt,ion_mobility
      PEPTIDEK,P1,a.d,controllerType=0 controllerNumber=1 scan=7,1,2,30,0.08,1.5,0.9
      PEPTIDEK,P1,b.d,scan=007,1,2,30,0.5,2,0
      """;

  private static final String SPECTRA =
      """
      BEGIN IONS
      TITLE=run.7.7.2
      PEPMASS=464.735
      702.367 10
      END IONS
      """;

  @TempDir Path folder;

  private List<RunPsms> read(double maxQ) throws IOException {
    return new ReportedPsms(maxQ, null, Workers.SERIAL, Progress.SILENT)
        .read(
            List.of(Files.writeString(folder.resolve("results.csv"), RESULTS)),
            List.of(
                Files.writeString(folder.resolve("a_uncalibrated.mgf"), SPECTRA),
                Files.writeString(folder.resolve("b.mgf"), SPECTRA)));
  }

  @Test
  void findsSpectraInAnotherFormatAndTakesTimeAndMobilityFromTheResults() throws IOException {
    List<Psm> seen = read(1).stream().flatMap(run -> run.psms().stream()).toList();
    assertThat(seen).map(Psm::seconds).containsExactly(90.0, 120.0);
    assertThat(seen).map(Psm::mobility).containsExactly(0.9, Double.NaN);
  }

  @Test
  void namesTheLimitsThatLetMatchesThrough() {
    assertThatThrownBy(() -> read(0.01))
        .hasMessageContaining("Give --max-q 0.1 to take 1 of them, or --max-q 1 to take all");
  }
}
