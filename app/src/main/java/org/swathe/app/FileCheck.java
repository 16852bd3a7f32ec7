package org.swathe.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.swathe.assays.LibrarySummary;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.chem.Fasta;
import org.swathe.experiment.Stages;
import org.swathe.formats.LibraryFiles;
import org.swathe.spectra.SpectrumFormat;

/**
 * What a look into a file has shown.
 *
 * @param text what it holds, or why it cannot be used
 */
record FileCheck(boolean usable, String text) {
  /** More would keep the user waiting, and take memory from a running search. */
  private static final long READ_WHOLE_BYTES = 200L << 20;

  static FileCheck ofRun(String path, Stages stages) {
    return of(
        () -> {
          stages.check(TypedPath.existing(path));
          return "";
        });
  }

  /** The file of an option. Any but a library and a FASTA file need only exist. */
  static FileCheck ofOption(String option, String path) {
    return of(
        () -> {
          Path file = TypedPath.existing(path);
          return switch (option) {
            case Form.LIBRARY, "--irt", "--decoys" -> library(file);
            case Form.FASTA, "--contaminants" -> proteins(file);
            default -> "";
          };
        });
  }

  private static FileCheck of(Supplier<String> look) {
    try {
      return new FileCheck(true, look.get());
    } catch (BadInputException e) {
      return new FileCheck(false, String.valueOf(e.getMessage()));
    }
  }

  private static String library(Path file) {
    if (Fasta.recognises(file)) {
      throw new BadInputException(file, "this is a FASTA file", "Choose it under FASTA file");
    }
    if (SpectrumFormat.recognise(file) != null) {
      throw new BadInputException(file, "this is a run, not a library", "Add it under Runs");
    }
    if (size(file) > READ_WHOLE_BYTES) {
      return "A large file: its rows are checked when the search starts.";
    }
    LibrarySummary library = LibraryFiles.summary(file);
    if (library.precursors() == null || library.precursors() == 0) {
      throw new BadInputException(file, "it holds no precursors", "Choose another library");
    }
    return String.format(
        Locale.ROOT, "%,d precursors (%s)", library.precursors(), library.format());
  }

  private static String proteins(Path file) {
    int count = Fasta.read(file).size();
    return String.format(Locale.ROOT, "%,d proteins", count);
  }

  private static long size(Path file) {
    try {
      return Files.size(file);
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }
}
