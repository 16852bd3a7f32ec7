package org.swathe.chem;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Several FASTA files as one list of proteins: the same as if they had been joined. */
public final class FastaFiles {
  private FastaFiles() {}

  /** In the order given. A protein that an earlier file holds counts once. */
  public static List<Fasta.Entry> read(List<Path> files) {
    return read(files, note -> {});
  }

  /** The same, with the notes of {@link Fasta#read(Path, Consumer)}. */
  public static List<Fasta.Entry> read(List<Path> files, Consumer<String> notes) {
    return FastaNames.distinct(
        files.stream().flatMap(file -> Fasta.headed(file).stream()).toList(), notes);
  }
}
