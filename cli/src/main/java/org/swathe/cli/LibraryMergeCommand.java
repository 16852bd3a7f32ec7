package org.swathe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.swathe.traml.Assay;
import org.swathe.traml.LibraryFiles;
import org.swathe.umpire.library.LibraryMerger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code swathe library merge}. */
@Command(name = "merge", description = "Combines libraries on the time scale of the first.")
final class LibraryMergeCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Parameters(
      arity = "2..*",
      paramLabel = "LIB",
      description = "Libraries; a precursor keeps the assay of the first that has it.")
  private List<Path> libraries = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "LIB",
      description = "The merged library; its extension chooses the format.")
  private Path out = Path.of("");

  @Mixin ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() {
    List<LibraryMerger.Source> sources =
        libraries.stream()
            .map(
                file ->
                    new LibraryMerger.Source(
                        file.toString(), LibraryFiles.read(file, threads.workers()).assays()))
            .toList();
    try (ProgressDisplay progress =
        ProgressDisplay.on(Objects.requireNonNull(spec).commandLine().getErr())) {
      List<Assay> merged = LibraryMerger.merge(sources);
      LibraryFiles.write(out, merged);
      if (sources.stream().flatMap(source -> source.assays().stream()).anyMatch(Assay::decoy)) {
        progress.note(
            "Decoys are left out; a search makes new ones, as does 'swathe library decoys'.");
      }
      progress.note("Wrote " + merged.size() + " precursors to " + out + ".");
    }
    return 0;
  }
}
