package org.swathe.formats;

import java.nio.file.Path;
import java.util.Locale;
import org.swathe.base.BadInputException;
import org.swathe.formats.sqlite.PqpWriter;
import org.swathe.formats.table.TableDialect;
import org.swathe.traml.Assay;
import org.swathe.traml.xml.TramlWriter;

/** The formats that a library is written in. */
public enum OutputFormat {
  TRAML,
  /** OpenSWATH's table. */
  TSV,
  PQP,
  /** DIA-NN's table. */
  DIANN;

  /** The format that a file's name implies. */
  public static OutputFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.matches("(?s).*\\.traml(\\.gz)?")) {
      return TRAML;
    } else if (name.matches("(?s).*\\.(tsv|csv|txt)(\\.gz)?")) {
      return TSV;
    } else if (name.endsWith(".pqp")) {
      return PQP;
    }
    throw new BadInputException(
        file, "its name does not tell which format to write", "End it in .TraML, .tsv or .pqp");
  }

  /** Writes whole or not at all. The assays may be gone through more than once. */
  public void write(Path file, Iterable<Assay> assays) {
    switch (this) {
      case TRAML -> TramlWriter.write(file, assays);
      case TSV -> TableDialect.OPENSWATH.write(file, assays);
      case PQP -> PqpWriter.write(file, assays);
      case DIANN -> TableDialect.DIANN.write(file, assays);
    }
  }
}
