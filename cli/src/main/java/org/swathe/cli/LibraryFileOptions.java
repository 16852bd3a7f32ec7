package org.swathe.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.formats.LibraryFiles;
import org.swathe.formats.OutputFormat;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The input and output of a command that makes one library of another, as a picocli mixin. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class LibraryFileOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "LIBRARY", description = "A library in any format.")
  private Path input;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUTPUT",
      description = "The same as --out.")
  private @Nullable Path secondFile;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The library to write: .TraML, .tsv or .pqp.")
  private @Nullable Path out;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "traml, tsv (OpenSWATH), pqp or diann (default: by the file's name).")
  private @Nullable OutputFormat format;

  /** Reads the input, once the output is known to be one that can be written. */
  AssayLibrary read(Workers workers) {
    format();
    Destination.checkFile(output(), List.of(input));
    AssayLibrary library = LibraryFiles.read(input, workers);
    library.notes().forEach(spec.commandLine().getErr()::println);
    return library;
  }

  void write(List<Assay> assays) {
    if (assays.isEmpty()) {
      throw new BadInputException(input, "no precursor is left to write", "Loosen the options");
    }
    format().write(output(), assays);
    spec.commandLine()
        .getOut()
        .printf(
            Locale.ROOT,
            "Wrote %d precursors (%d decoys) with %d transitions to %s%n",
            assays.size(),
            assays.stream().filter(Assay::decoy).count(),
            assays.stream().mapToLong(assay -> assay.fragments().size()).sum(),
            output());
  }

  private OutputFormat format() {
    return format != null ? format : OutputFormat.of(output());
  }

  private Path output() {
    Path given = out != null ? out : secondFile;
    if (given == null || (out != null && secondFile != null)) {
      throw new BadInputException("Give one library to read, and one --out FILE to write.");
    }
    return given;
  }
}
