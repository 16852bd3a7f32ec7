package org.swathe.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.formats.LibraryFiles;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import picocli.CommandLine.Parameters;

/** The input and output of a command that makes one library of another, as a picocli mixin. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class LibraryFileOptions extends LibraryOutput {
  @Parameters(index = "0", paramLabel = "LIBRARY", description = "A library in any format.")
  private Path input;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUTPUT",
      description = "The same as --out.")
  private @Nullable Path secondFile;

  /** Reads the input, once the output is known to be one that can be written. */
  AssayLibrary read(Workers workers) {
    check();
    AssayLibrary library = LibraryFiles.read(input, workers);
    library.notes().forEach(spec.commandLine().getErr()::println);
    return library;
  }

  @Override
  void write(List<Assay> assays) {
    if (assays.isEmpty()) {
      throw new BadInputException(input, "no precursor is left to write", "Loosen the options");
    }
    super.write(assays);
  }

  @Override
  Path file() {
    if (out != null && secondFile != null) {
      throw new BadInputException("Give one library to read, and one --out FILE to write.");
    }
    return secondFile != null ? secondFile : super.file();
  }
}
