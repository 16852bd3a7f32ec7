package org.swathe.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.formats.OutputFormat;
import org.swathe.traml.Assay;
import picocli.CommandLine.Option;

/** Where a command writes the library that it makes of several files, as a picocli mixin. */
final class LibraryOutput {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The library to write: .TraML, .tsv or .pqp.")
  private Path out = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "traml, tsv (OpenSWATH), pqp or diann (default: by the file's name).")
  private @Nullable OutputFormat format;

  /** Fails before any long work if the format is unknown or an input would be overwritten. */
  void check(List<Path> inputs) {
    format();
    Destination.checkFile(out, inputs);
  }

  void write(List<Assay> assays, PrintWriter report) {
    format().write(out, assays);
    report.println("Wrote " + assays.size() + " precursors to " + out);
  }

  private OutputFormat format() {
    return format != null ? format : OutputFormat.of(out);
  }
}
