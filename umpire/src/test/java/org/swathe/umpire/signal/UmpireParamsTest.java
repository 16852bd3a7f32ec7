package org.swathe.umpire.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.BadInputException;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.IsolationWindow;

class UmpireParamsTest {
  private static UmpireParams read(Path folder, String text) throws IOException {
    return UmpireParams.read(Files.writeString(folder.resolve("a.params"), text));
  }

  @Test
  void readsSettingsInOurUnits(@TempDir Path folder) throws IOException {
    UmpireParams params =
        read(
            folder,
            """
            #A comment
            Thread = 6
            se.ms2ppm\t= "40" \s
            DeltaApex=0,5
            BoostComplementaryIon = false
            WindowType=V_SWATH
            ==window setting begin
            399.5\t408.2
            ==window setting end""");
    SignalSettings settings = params.settings();
    assertThat(settings.fragments().tolerance()).isEqualTo(Tolerance.ppm(40));
    assertThat(settings.survey().tolerance()).isNull();
    assertThat(settings.grouping().maxApexDeltaSeconds()).isEqualTo(30);
    assertThat(settings.grouping().boostComplementaryIons()).isFalse();
    assertThat(params.windows()).containsExactly(IsolationWindow.of(399.5, 408.2));
    assertThat(params.unused()).containsExactly("Thread");
  }

  @Test
  void anEmptyFileKeepsTheDefaults(@TempDir Path folder) throws IOException {
    assertThat(read(folder, "").settings()).isEqualTo(SignalSettings.DEFAULTS);
  }

  @Test
  void theTemplatesWindowsAreIgnoredForOtherWindowTypes(@TempDir Path folder) throws IOException {
    String text = "WindowType=SWATH\n==window setting begin\n1 2\n==window setting end";
    assertThat(read(folder, text).windows()).isEmpty();
  }

  @Test
  void aBadValueIsNamedWithItsLine(@TempDir Path folder) {
    for (String line :
        new String[] {
          "RPmax = 2.5", "SE.SN = x", "SE.MS1PPM = 0", "SE.MassDefectFilter = 1", "x"
        }) {
      assertThatThrownBy(() -> read(folder, "RFmax = 1\n" + line))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("a.params, line 2");
    }
  }
}
