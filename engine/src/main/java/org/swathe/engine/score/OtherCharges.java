package org.swathe.engine.score;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.PrecursorTable;
import org.swathe.assays.RowGroups;
import org.swathe.chem.Peptide;
import org.swathe.decoys.SearchLibrary;

/**
 * For each assay, the strongest likely peak of its peptide at another charge. A target and its
 * decoys count as one peptide here. Such a peak would otherwise mark a target as such, and let it
 * pass with no evidence of its own.
 */
final class OtherCharges {
  private final @Nullable Candidate[] strongest;

  OtherCharges(List<Candidate> candidates, SearchLibrary library, float likelyScore) {
    strongest = new Candidate[library.assays().size()];
    if (decoysKnowTheirTargets(library)) {
      RowGroups families = library.table().families();
      for (Candidate peak : candidates) {
        if (peak.get(Subscore.START) > likelyScore) {
          offer(peak, families.members(families.of(peak.assay())), library.table());
        }
      }
    }
  }

  /** If most do not, only targets would have such peaks, and so none does. */
  private static boolean decoysKnowTheirTargets(SearchLibrary library) {
    int end = library.assays().size();
    long paired =
        IntStream.range(library.targetCount(), end).filter(d -> library.targetOf(d) >= 0).count();
    return 2 * paired >= end - library.targetCount();
  }

  private void offer(Candidate peak, int[] family, PrecursorTable table) {
    for (int row : family) {
      Candidate before = strongest[row];
      if (table.charge(row) != table.charge(peak.assay())
          && (before == null || peak.get(Subscore.START) > before.get(Subscore.START))
          && origin(row, table).equals(origin(peak.assay(), table))) {
        strongest[row] = peak;
      }
    }
  }

  private static Peptide origin(int row, PrecursorTable table) {
    return table.peptide(table.targetOf(row) == PrecursorTable.NONE ? row : table.targetOf(row));
  }

  @Nullable Candidate peakFor(int assay) {
    return strongest[assay];
  }
}
