package org.swathe.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.formats.OutputFormat;
import org.swathe.traml.Assay;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command writes the library that it makes, as a picocli mixin. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
class LibraryOutput {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The library to write: .TraML, .tsv or .pqp.")
  @Nullable Path out;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "traml, tsv (OpenSWATH), pqp or diann (default: by the file's name).")
  private @Nullable OutputFormat format;

  /** Fails before any long work if the format is unknown or an input would be overwritten. */
  void check() {
    format();
    Destination.checkFile(file(), spec);
  }

  void write(List<Assay> assays) {
    format().write(file(), assays);
    spec.commandLine()
        .getOut()
        .printf(
            Locale.ROOT,
            "Wrote %d precursors (%d decoys) with %d transitions to %s%n",
            assays.size(),
            assays.stream().filter(Assay::decoy).count(),
            assays.stream().mapToLong(assay -> assay.fragments().size()).sum(),
            file());
  }

  Path file() {
    if (out == null) {
      throw new BadInputException("Give --out FILE, the library to write.");
    }
    return out;
  }

  private OutputFormat format() {
    return format != null ? format : OutputFormat.of(file());
  }
}
