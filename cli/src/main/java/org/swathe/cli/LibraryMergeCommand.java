package org.swathe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.swathe.building.LibraryMerger;
import org.swathe.formats.LibraryFiles;
import org.swathe.traml.Assay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code swathe library merge}. */
@Command(
    name = "merge",
    description = "Combine libraries on the retention time scale of the first.",
    footer = "%nExample:%n  swathe library merge --out both.TraML dda.tsv dia.tsv",
    sortOptions = false)
final class LibraryMergeCommand extends Subcommand {

  @Parameters(
      arity = "2..*",
      paramLabel = "LIB",
      description = "Libraries; a precursor keeps the assay of the first that has it.")
  private List<Path> libraries = new ArrayList<>();

  @Mixin LibraryOutput output = new LibraryOutput();
  @Mixin ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() {
    output.check();
    List<LibraryMerger.Source> sources =
        libraries.stream()
            .map(
                file ->
                    new LibraryMerger.Source(
                        file.toString(), LibraryFiles.read(file, threads.workers()).assays()))
            .toList();
    try (ProgressDisplay progress = ProgressDisplay.on(log())) {
      List<Assay> merged = LibraryMerger.merge(sources);
      if (sources.stream().flatMap(source -> source.assays().stream()).anyMatch(Assay::decoy)) {
        progress.note(
            "Decoys are left out; a search makes new ones, as does 'swathe library decoys'.");
      }
      output.write(merged);
    }
    return 0;
  }
}
