package org.swathe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.swathe.report.validate.Figures;
import org.swathe.report.validate.Figures.Name;
import org.swathe.report.validate.Quantity;
import org.swathe.report.validate.Validation;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.simulator.Simulation;
import org.swathe.simulator.SimulationFiles;
import org.swathe.simulator.SimulationFiles.LibraryOutput;
import org.swathe.simulator.StudyDesign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code swathe demo}. */
@Command(description = "Simulate and search a small experiment, and check it against the answers.")
final class DemoCommand extends Subcommand {
  /** Two conditions in triplicate, small enough for a few seconds. */
  private static final Scenario SCENARIO =
      Scenario.of(StudyDesign.MIX).sized(new Contents(2000, 0.8, 1500, 11), 4);

  private static final double Q_VALUE = 0.01;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: swathe-demo).")
  private Path out = Path.of("swathe-demo");

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() {
    Path input = out.resolve("input");
    Path results = out.resolve("results");
    Destination.SIMULATE.checkFolder(input, spec);
    Destination.SEARCH.checkFolder(results, spec);
    SimulationFiles files;
    try (ProgressDisplay progress = ProgressDisplay.on(log())) {
      files =
          SimulationFiles.write(
              new Simulation(SCENARIO), input, LibraryOutput.TRAML, threads.workers(), progress);
    }
    List<String> search = new ArrayList<>(List.of("search", "--library=" + files.library()));
    search.addAll(List.of("--fasta=" + files.fasta(), "--design=" + files.design()));
    search.addAll(List.of("--out=" + results, input.toString()));
    log().println("swathe " + String.join(" ", search));
    search.add("--threads=" + threads.workers().threads());
    int status = Main.run(printed(), log(), search.toArray(String[]::new));
    if (status == 0) {
      Path report = results.resolve("report.tsv");
      Figures figures =
          new Validation(report, files.answers(), files.design(), Q_VALUE, Quantity.NORMALISED)
              .overall();
      printed()
          .printf(
              Locale.ROOT,
              "%nThe runs are simulated, so the answers are known: of %,.0f rows, %.1f%% are false,%n"
                  + "and they hold %.1f%% of the clearly visible peaks. The median CV is %.1f%%.%n%n"
                  + "Open %s in a browser to see the runs and their peaks.%n"
                  + "Beside it, report.tsv has the precursors and protein-matrix.tsv the proteins.%n",
              figures.get(Name.TRUE) + figures.get(Name.FALSE),
              100 * figures.get(Name.TRUE_FDR),
              100 * figures.get(Name.SENSITIVITY),
              100 * figures.get(Name.MEDIAN_CV),
              results.resolve("report.html"));
    }
    return status;
  }
}
