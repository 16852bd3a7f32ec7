package org.swathe.chem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.swathe.base.BadInputException;

/** Several FASTA files as one list of proteins. */
public final class FastaFiles {
  private FastaFiles() {}

  private record Source(Path file, String sequence) {}

  /** In the order given. A protein that an earlier file holds counts once. */
  public static List<Fasta.Entry> read(List<Path> files) {
    return read(files, note -> {});
  }

  /** The same, with the notes of {@link Fasta#read(Path, Consumer)}. */
  public static List<Fasta.Entry> read(List<Path> files, Consumer<String> notes) {
    List<Fasta.Entry> entries = new ArrayList<>();
    Map<String, Source> earlier = new HashMap<>();
    for (Path file : files) {
      List<Fasta.Entry> own = Fasta.read(file, notes);
      for (Fasta.Entry entry : own) {
        Source known = earlier.get(entry.accession());
        if (known == null) {
          entries.add(entry);
        } else if (!known.sequence().equals(entry.sequence())) {
          throw new BadInputException(
              file,
              "its protein " + entry.accession() + " has another sequence in " + known.file(),
              "Rename or remove one of the two");
        }
      }
      own.forEach(e -> earlier.putIfAbsent(e.accession(), new Source(file, e.sequence())));
    }
    return entries;
  }
}
