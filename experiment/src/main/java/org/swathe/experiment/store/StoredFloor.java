package org.swathe.experiment.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.swathe.umpire.library.ErrorFloor;
import org.swathe.umpire.library.ErrorFloor.Rates;

/** The error rates of a library that was built from the runs, and what it was built from. */
public record StoredFloor(String key, ErrorFloor floor) {
  /** Empty if there is no such file. */
  public static Optional<StoredFloor> read(Path file) {
    return Decoder.read(
        file,
        Kind.FLOOR,
        in -> new StoredFloor(in.key(), in.version() == 1 ? table(file) : of(in)));
  }

  /** Whether these are the rates of this library. A key of format 1 ends with its hash. */
  public boolean isOf(Path library) {
    String hash = Checksum.of(library);
    return Origin.parse(key).libraryHash().equals(hash) || key.matches("\\p{XDigit}+" + hash);
  }

  public void write(Path file) {
    Encoder.write(
        file,
        Kind.FLOOR,
        key,
        out -> {
          out.list(
              List.copyOf(new TreeSet<>(floor.precursorIds())),
              id -> {
                out.text(id);
                out.real(floor.precursorQ(id));
                out.real(floor.precursorPep(id));
              });
          out.list(
              List.copyOf(new TreeSet<>(floor.accessions())),
              accession -> {
                out.text(accession);
                out.real(floor.proteinQ(accession));
              });
        });
  }

  /** Format 1 kept the rates in a table, which leaves out the precursors of a given library. */
  private static ErrorFloor table(Path file) {
    return ErrorFloor.read(file.resolveSibling("library-errors.tsv")).onlyWhereListed();
  }

  private static ErrorFloor of(Decoder in) throws IOException {
    return new ErrorFloor(in.map(id -> new Rates(in.real(), in.real())), in.map(Decoder::real));
  }
}
