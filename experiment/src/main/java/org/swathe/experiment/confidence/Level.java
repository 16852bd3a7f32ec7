package org.swathe.experiment.confidence;

import java.util.stream.IntStream;
import org.swathe.assays.PrecursorTable;
import org.swathe.assays.RowGroups;

/**
 * The things that error rates are stated for (precursors, peptides or protein groups), as numbers.
 *
 * @param entryOf by assay, what it is evidence for or against; {@link #NO_ENTRY} if for nothing
 */
public record Level(int[] entryOf, int entries) {
  public static final int NO_ENTRY = -1;

  public static Level precursors(Contenders library) {
    return new Level(library.rival(), library.size());
  }

  /** Sequences, whatever their charge and modifications. */
  public static Level peptides(Contenders library) {
    PrecursorTable table = PrecursorTable.of(library.assays());
    RowGroups peptides = table.bySequence(row -> library.rival()[row]);
    return new Level(
        IntStream.range(0, library.size()).map(peptides::of).toArray(), peptides.count());
  }
}
