package org.swathe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.swathe.building.LibraryMerger;
import org.swathe.formats.LibraryFiles;
import org.swathe.traml.Assay;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code swathe library merge}. */
@Command(
    name = "merge",
    description = "Combine libraries on the time scale of the first.",
    footer = "%nExample:%n  swathe library merge --out both.TraML dda.tsv dia.tsv",
    sortOptions = false)
final class LibraryMergeCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Parameters(
      arity = "2..*",
      paramLabel = "LIB",
      description = "Libraries; a precursor keeps the assay of the first that has it.")
  private List<Path> libraries = new ArrayList<>();

  @Mixin LibraryOutput output = new LibraryOutput();
  @Mixin ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() {
    output.check(libraries);
    CommandLine line = Objects.requireNonNull(spec).commandLine();
    List<LibraryMerger.Source> sources =
        libraries.stream()
            .map(
                file ->
                    new LibraryMerger.Source(
                        file.toString(), LibraryFiles.read(file, threads.workers()).assays()))
            .toList();
    try (ProgressDisplay progress = ProgressDisplay.on(line.getErr())) {
      List<Assay> merged = LibraryMerger.merge(sources);
      if (sources.stream().flatMap(source -> source.assays().stream()).anyMatch(Assay::decoy)) {
        progress.note(
            "Decoys are left out; a search makes new ones, as does 'swathe library decoys'.");
      }
      output.write(merged, line.getOut());
    }
    return 0;
  }
}
