package org.swathe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Presses Tab in bash. */
@EnabledOnOs(OS.LINUX)
class CompletionTest {
  private static final String TAB =
      """
      source "$1"
      COMP_LINE=$2 COMP_WORDS=($2)
      COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
      _complete_swathe
      echo "${COMPREPLY[@]}"
      """;

  @TempDir private static Path folder;

  @BeforeAll
  static void writeTheScript() {
    Completion.main(new String[] {folder.resolve("script").toString()});
  }

  @ParameterizedTest
  @CsvSource({
    "swathe sea, search",
    "swathe library conv, convert",
    "swathe search --report, --report-q",
    "swathe search --extraction t, top-hat"
  })
  void completes(String typed, String offered) throws IOException {
    Process bash =
        new ProcessBuilder("bash", "-c", TAB, "bash", "./script", typed)
            .directory(folder.toFile())
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip()).isEqualTo(offered);
  }
}
