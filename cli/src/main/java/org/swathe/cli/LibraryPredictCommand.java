package org.swathe.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.formats.LibraryFiles;
import org.swathe.formats.table.PeptideTable;
import org.swathe.prediction.Batches;
import org.swathe.prediction.IonRange;
import org.swathe.prediction.library.AssayPrediction;
import org.swathe.prediction.library.AssayPrediction.Request;
import org.swathe.prediction.library.LibraryCompletion;
import org.swathe.prediction.library.LibraryCompletion.Property;
import org.swathe.prediction.library.PrecursorRange;
import org.swathe.proteome.ProteomeLibrary;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.umpire.database.SearchSpace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code swathe library predict}. */
@Command(
    name = "predict",
    description =
        "Predict a library from a FASTA file or a list of peptides, or fill in what a library lacks.",
    footer = "%nExample:%n  swathe library predict --fasta human.fasta --out library.pqp",
    sortOptions = false)
final class LibraryPredictCommand extends Subcommand {
  @Option(names = "--fasta", paramLabel = "FILE", description = "Proteins to digest.")
  private @Nullable Path fasta;

  @Option(
      names = "--peptides",
      paramLabel = "FILE",
      description =
          "A table with the column ModifiedPeptideSequence, and perhaps PrecursorCharge and ProteinId.")
  private @Nullable Path peptides;

  @Option(
      names = "--library",
      paramLabel = "FILE",
      description = "A library whose missing times, mobilities and intensities to fill in.")
  private @Nullable Path library;

  @Option(
      names = "--replace",
      split = ",",
      paramLabel = "WHAT",
      description =
          "Of times, mobilities and fragments: predict them even where --library has them.")
  private Set<Property> replaced = new HashSet<>();

  @Option(
      names = "--fragments",
      paramLabel = "N",
      description = "The strongest N fragments make an assay (default: ${DEFAULT-VALUE}).")
  private int fragments = AssayPrediction.DEFAULT_FRAGMENTS;

  @Option(
      names = "--losses",
      description = "Allow fragments that have lost water or ammonia, besides phosphoric acid.")
  private boolean losses;

  @Option(
      names = "--min-mz",
      paramLabel = "MZ",
      description =
          "The lowest precursor m/z, where no charge is given (default: ${DEFAULT-VALUE}).")
  private double minMz = PrecursorRange.DEFAULT_MIN_MZ;

  @Option(
      names = "--max-mz",
      paramLabel = "MZ",
      description = "The highest (default: ${DEFAULT-VALUE}).")
  private double maxMz = PrecursorRange.DEFAULT_MAX_MZ;

  @Mixin DigestionOptions digestion = new DigestionOptions();
  @Mixin LibraryOutput output = new LibraryOutput();
  @Mixin ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() {
    List<Path> inputs = Stream.of(fasta, peptides, library).filter(Objects::nonNull).toList();
    if (inputs.size() != 1) {
      throw new BadInputException("Give one of --fasta, --peptides and --library.");
    }
    refuseIdleOptions();
    output.check();
    PrecursorTable assays = new PrecursorTable();
    try (ProgressDisplay progress = ProgressDisplay.on(log())) {
      predict(inputs.get(0), progress, assays::append);
      if (assays.isEmpty()) {
        throw new BadInputException(
            inputs.get(0), "it gives no precursor", "Allow other charges or m/z values");
      }
      progress.stage("Writing the library", 0);
      output.write(AssayLibrary.of(assays).assays());
    }
    return 0;
  }

  private void refuseIdleOptions() {
    IdleOptions idle = IdleOptions.refusedIn(spec);
    DigestionOptions.check(fasta != null, "without --fasta", idle);
    idle.when(fasta == null, "without --fasta", "--enzyme");
    idle.when(library == null, "without --library", "--replace");
    idle.when(library != null, "with --library", "--min-mz", "--max-mz");
    idle.when(
        library != null && !replaced.contains(Property.FRAGMENTS),
        "with --library but without --replace fragments",
        "--fragments",
        "--losses");
  }

  private void predict(Path input, Progress progress, Consumer<Assay> sink) {
    SearchSpace space = digestion.searchSpace();
    AssayPrediction prediction =
        new AssayPrediction(
            fragments,
            IonRange.DEFAULTS.withLosses(losses),
            new PrecursorRange(space.lowestCharge(), space.highestCharge(), minMz, maxMz),
            new Batches(threads.workers(), progress));
    progress.stage("Reading " + input.getFileName(), 0);
    if (fasta != null) {
      PeptideDatabase database = PeptideDatabase.read(input, space);
      database.notes().forEach(progress::note);
      ProteomeLibrary.predict(database, prediction, sink);
    } else if (peptides != null) {
      List<Request> requests =
          PeptideTable.read(input).stream()
              .map(row -> new Request(row.peptide(), row.charge(), row.proteins()))
              .toList();
      prediction.predict(requests.size(), requests::get, sink);
    } else {
      AssayLibrary given = LibraryFiles.read(input, threads.workers());
      given.notes().forEach(progress::note);
      new LibraryCompletion(given.assays(), replaced, prediction).complete(sink);
    }
  }
}
