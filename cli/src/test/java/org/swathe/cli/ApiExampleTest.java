package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Workers;
import org.swathe.formats.LibraryFiles;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Simulation;
import org.swathe.simulator.StudyDesign;

/** Compiles and runs the example in docs/api.md, in the way that the page says to. */
class ApiExampleTest {
  @Test
  void theExampleSearchesAndPrintsPrecursors(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path page = Files.exists(Path.of("docs")) ? Path.of("docs/api.md") : Path.of("../docs/api.md");
    String example = Files.readString(page).split("```java\\R", -1)[1].split("```", -1)[0];
    Files.writeString(folder.resolve("Example.java"), example);
    Simulation simulation =
        new Simulation(
            Scenario.of(StudyDesign.SINGLE).sized(new Scenario.Contents(300, 1, 0, 11), 1));
    LibraryFiles.write(folder.resolve("library.tsv"), simulation.library());
    simulation.runs().get(0).write(folder.resolve("runs/a.mzML"), Workers.SERIAL);

    Path printed = folder.resolve("printed.txt");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "Example.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile())
            .start();

    assertThat(process.waitFor()).as(Files.readString(printed)).isZero();
    assertThat(Files.readAllLines(printed))
        .hasSizeGreaterThan(100)
        .map(line -> line.split(" ", -1)[1])
        .isEqualTo(Invocation.column(folder.resolve("results/report.tsv"), "Precursor.Id"));
  }
}
