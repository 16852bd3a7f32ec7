package org.swathe.gold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.experiment.Version;

/** The archive of {@code mvn package}, unpacked under a path with spaces and run through a link. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
  private static final String NAME = "swathe-" + Version.NUMBER;

  @TempDir private static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    Path archive = Path.of("../cli/target", NAME + ".tar.gz");
    assumeTrue(Files.exists(archive), "the archive has not been packaged");
    Files.copy(archive, folder.resolve("archive.tar.gz"));
    home = folder.resolve("my programs").resolve(NAME);
    assertThat(shell("mkdir 'my programs' && tar xf archive.tar.gz -C 'my programs'").status())
        .isZero();
    Files.createSymbolicLink(folder.resolve("swathe"), home.resolve("bin/swathe"));
  }

  @Test
  void itSearchesWithItsOwnJarsAndTheUsersCollector() throws IOException, InterruptedException {
    Trial.Outcome search =
        shell(
            """
            export JAVA_OPTS='-XX:+UseSerialGC -XX:TieredStopAtLevel=1'
            ./swathe simulate --precursors 300 --background 0 --minutes 1 --out 'my runs' &&
              ./swathe search --library 'my runs/library.TraML' --export parquet,osw \
                --out 'my results' 'my runs'
            """);
    assertThat(search.status()).as(search.log()).isZero();
    assertThat(search.log()).doesNotContain("WARNING", "SLF4J");
    assertThat(Files.readAllLines(folder.resolve("my results/report.tsv"))).hasSizeGreaterThan(100);
  }

  @Test
  void aMissingJavaIsExplained() throws IOException, InterruptedException {
    Trial.Outcome start = shell("JAVA_HOME=\"$PWD\" ./swathe --version");
    assertThat(start.status()).isOne();
    assertThat(start.log()).contains("needs Java 17");
  }

  @Test
  void itHoldsCompletionLicencesAndTheWindowsLauncher() {
    assertThat(home.resolve("completion/swathe.bash")).content().contains("--library");
    assertThat(home.resolve("licenses/THIRD-PARTY.txt")).content().contains("smile-core");
    assertThat(home.resolve("licenses/commons-math3/META-INF/NOTICE.txt")).isNotEmptyFile();
    assertThat(home.resolve("bin/swathe.cmd")).content().contains("jvm.options");
  }

  private static Trial.Outcome shell(String command) throws IOException, InterruptedException {
    ProcessBuilder bash = new ProcessBuilder("bash", "-c", command).directory(folder.toFile());
    bash.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = bash.redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Trial.Outcome(process.waitFor(), log);
  }
}
