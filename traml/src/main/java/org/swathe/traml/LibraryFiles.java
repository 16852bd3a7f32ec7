package org.swathe.traml;

import java.nio.file.Path;
import org.swathe.base.Workers;

/** Reads and writes libraries. */
public final class LibraryFiles {
  private LibraryFiles() {}

  /** Reads a library of any format, which is told by its content. An empty one is bad input. */
  public static AssayLibrary read(Path file, Workers workers) {
    return LibraryFormat.read(file, workers).build();
  }

  public static void write(Path file, AssayLibrary library) {
    write(file, library.assays());
  }

  /** Writes in the format that the file's name implies. The assays may be gone through again. */
  public static void write(Path file, Iterable<Assay> assays) {
    OutputFormat.of(file).write(file, assays);
  }
}
