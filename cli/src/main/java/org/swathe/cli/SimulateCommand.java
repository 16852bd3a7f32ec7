package org.swathe.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.swathe.simulator.Acquisition;
import org.swathe.simulator.Instrument;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.simulator.Simulation;
import org.swathe.simulator.SimulationFiles;
import org.swathe.simulator.SimulationFiles.LibraryOutput;
import org.swathe.simulator.StudyDesign;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code swathe simulate}. */
@Command(
    description = "Simulate runs, a library and a FASTA file, with the answers.",
    sortOptions = false,
    footer = "%nExample:%n  swathe simulate --design mix --out sim")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class SimulateCommand extends Subcommand {

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Option(
      names = "--design",
      paramLabel = "NAME",
      description = "The samples: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private StudyDesign design = StudyDesign.SINGLE;

  @Option(
      names = "--acquisition",
      paramLabel = "NAME",
      description = "The scans: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Acquisition acquisition = Acquisition.FIXED;

  @Option(
      names = "--instrument",
      paramLabel = "NAME",
      description = "The analyser: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Instrument instrument = Instrument.ORBITRAP;

  @Option(
      names = "--precursors",
      paramLabel = "N",
      description = "Library entries (default: 5000; gold standard: 342).")
  private @Nullable Integer precursors;

  @Option(
      names = "--present",
      paramLabel = "SHARE",
      description = "The share of them in the sample (default: 0.7; gold standard: 1).")
  private @Nullable Double present;

  @Option(
      names = "--background",
      paramLabel = "N",
      description = "Precursors that the library lacks (default: 10000; gold standard: 20000).")
  private @Nullable Integer background;

  @Option(names = "--standards", paramLabel = "N", description = "iRT peptides (default: all 11).")
  private @Nullable Integer standards;

  @Option(names = "--minutes", paramLabel = "N", description = "The length of a run (default: 10).")
  private @Nullable Double minutes;

  @Option(
      names = "--replicates",
      paramLabel = "N",
      description = "Injections of a sample (default: 3 with several samples, else 1).")
  private @Nullable Integer replicates;

  @Option(
      names = "--dilutions",
      paramLabel = "N",
      description = "The gold standard's steps from 1:1 to 1:512 (default: 10).")
  private @Nullable Integer dilutions;

  @Option(names = "--library-format", paramLabel = "NAME", description = "traml (default) or tsv.")
  private LibraryOutput format = LibraryOutput.TRAML;

  @Mixin private SeedOption seed = new SeedOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() {
    Destination.SIMULATE.checkFolder(out, spec);
    IdleOptions.refusedIn(spec)
        .when(design != StudyDesign.GOLD_STANDARD, "without --design gold-standard", "--dilutions");
    Scenario scenario = scenario();
    SimulationFiles files;
    try (ProgressDisplay progress = ProgressDisplay.on(log())) {
      files =
          SimulationFiles.write(new Simulation(scenario), out, format, threads.workers(), progress);
    }
    printed()
        .printf(
            Locale.ROOT,
            "Runs:     %d in %s%nLibrary:  %s%nAnswers:  %s%n",
            files.runs().size(),
            out,
            files.library(),
            files.answers());
    return 0;
  }

  private Scenario scenario() {
    Scenario defaults = Scenario.of(design);
    return new Scenario(
        design,
        acquisition,
        instrument,
        new Contents(
            requireNonNullElse(precursors, defaults.contents().precursors()),
            requireNonNullElse(present, defaults.contents().presentShare()),
            requireNonNullElse(background, defaults.contents().background()),
            requireNonNullElse(standards, defaults.contents().standards())),
        requireNonNullElse(minutes, defaults.minutes()),
        requireNonNullElse(replicates, defaults.replicates()),
        requireNonNullElse(dilutions, defaults.dilutions()),
        seed.seed());
  }
}
