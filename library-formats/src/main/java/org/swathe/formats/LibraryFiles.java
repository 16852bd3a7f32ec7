package org.swathe.formats;

import java.nio.file.Path;
import org.swathe.assays.LibrarySummary;
import org.swathe.base.Workers;
import org.swathe.chem.Reading;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;

/** Reads and writes libraries. */
public final class LibraryFiles {
  private LibraryFiles() {}

  /** Reads a library of any format, which is told by its content. An empty one is bad input. */
  public static AssayLibrary read(Path file, Workers workers) {
    return read(file, Reading.CURRENT, workers);
  }

  /** The same by given rules, for stored results that rely on earlier ones. */
  public static AssayLibrary read(Path file, Reading reading, Workers workers) {
    return LibraryFormat.read(file, reading, workers).build();
  }

  /** What the file says that it holds, before anything is merged or left out. */
  public static LibrarySummary summary(Path file) {
    return LibraryFormat.read(file, Reading.CURRENT, Workers.SERIAL).summary();
  }

  public static void write(Path file, AssayLibrary library) {
    write(file, library.assays());
  }

  /** Writes in the format that the file's name implies. The assays may be gone through again. */
  public static void write(Path file, Iterable<Assay> assays) {
    OutputFormat.of(file).write(file, assays);
  }
}
