package org.swathe.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.peptidoforms.labels.Labelling;

/**
 * The files of a search, and how its samples are labelled.
 *
 * @param runs run files, or folders of them
 * @param library null for a library-free search, which builds one from the runs and the FASTA file
 * @param standards retention time standards, if they are not in the library
 * @param decoys decoys, if they are not in the library and are not to be made
 * @param fasta with a library, the source of names, genes and iBAQ's peptide counts
 * @param moreFasta further files of the same kind
 * @param contaminants FASTA files whose proteins are marked and kept out of normalisation
 * @param labels the label channels that are mixed in each run
 */
public record SearchInputs(
    List<Path> runs,
    @Nullable Path library,
    @Nullable Path standards,
    @Nullable Path decoys,
    @Nullable Path fasta,
    List<Path> moreFasta,
    List<Path> contaminants,
    Labelling labels) {

  public SearchInputs {
    runs = List.copyOf(runs);
    moreFasta = List.copyOf(moreFasta);
    contaminants = List.copyOf(contaminants);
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

  /** Of label-free samples. */
  public SearchInputs(
      List<Path> runs,
      @Nullable Path library,
      @Nullable Path standards,
      @Nullable Path decoys,
      @Nullable Path fasta,
      List<Path> moreFasta,
      List<Path> contaminants) {
    this(runs, library, standards, decoys, fasta, moreFasta, contaminants, Labelling.NONE);
  }

  /** With one FASTA file at most. */
  public SearchInputs(
      List<Path> runs,
      @Nullable Path library,
      @Nullable Path standards,
      @Nullable Path decoys,
      @Nullable Path fasta) {
    this(runs, library, standards, decoys, fasta, List.of(), List.of());
  }

  /** The same with label channels, such as {@code Labelling.parse(List.of("silac"))}. */
  public SearchInputs withLabels(Labelling channels) {
    return new SearchInputs(
        runs, library, standards, decoys, fasta, moreFasta, contaminants, channels);
  }

  /** Every FASTA file, the contaminants last: what a library-free search digests. */
  public List<Path> sequences() {
    return Stream.of(fasta == null ? List.<Path>of() : List.of(fasta), moreFasta, contaminants)
        .flatMap(List::stream)
        .toList();
  }

  /** A search with a library alone. */
  public static SearchInputs of(Path library, List<Path> runs) {
    return new SearchInputs(runs, library, null, null, null);
  }
}
