package org.swathe.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcquisitionTimeTest {
  /** The times are those of ProteoWizard's conversions. */
  @ParameterizedTest
  @CsvSource({
    "thermo/FullScan.RAW, 2010-10-11T19:54:16",
    "thermo/FullScan.mzML.gz, 2010-10-11T19:54:16",
    "bruker/diaPASEF.d, 2019-08-24T18:27:02"
  })
  void aVendorsRunAgreesWithItsConversion(String name, LocalDateTime time) {
    Path run = Path.of(System.getProperty("swathe.shared", ""), "vendor", name);
    assumeTrue(Files.exists(run));
    assertThat(AcquisitionTime.of(run)).contains(time);
  }

  @Test
  void aRunThatDoesNotSayHasNone(@TempDir Path folder) throws IOException {
    Path run = folder.resolve("a.mzML");
    assertThat(AcquisitionTime.of(run)).isEmpty();
    Files.writeString(run, "<mzML><run startTimeStamp='some time last week or so'>");
    assertThat(AcquisitionTime.of(run)).isEmpty();
    Files.writeString(run, "<mzML><run startTimeStamp='2024-02-29T08:00:01.5+01:00'>");
    assertThat(AcquisitionTime.of(run)).contains(LocalDateTime.of(2024, 2, 29, 8, 0, 1));
  }
}
