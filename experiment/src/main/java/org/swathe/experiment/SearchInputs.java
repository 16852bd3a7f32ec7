package org.swathe.experiment;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;

/**
 * The files of a search.
 *
 * @param runs run files, or folders of them
 * @param library null for a library-free search, which builds one from the runs and the FASTA file
 * @param standards retention time standards, if they are not in the library
 * @param decoys decoys, if they are not in the library and are not to be made
 * @param fasta with a library, the source of names, genes and iBAQ's peptide counts
 */
public record SearchInputs(
    List<Path> runs,
    @Nullable Path library,
    @Nullable Path standards,
    @Nullable Path decoys,
    @Nullable Path fasta) {

  public SearchInputs {
    runs = List.copyOf(runs);
    if (runs.isEmpty()) {
      throw new BadInputException(
          "There is no run to search. Give run files, or a folder of them.");
    }
    if (library == null && fasta == null) {
      throw new BadInputException(
          "There is nothing to search for. Give --library, or --fasta for a library-free search.");
    }
    if (library == null && (standards != null || decoys != null)) {
      throw new BadInputException(
          "--irt and --decoys belong to a library. Give --library, or leave them out.");
    }
  }

  /** A search with a library alone. */
  public static SearchInputs of(Path library, List<Path> runs) {
    return new SearchInputs(runs, library, null, null, null);
  }
}
