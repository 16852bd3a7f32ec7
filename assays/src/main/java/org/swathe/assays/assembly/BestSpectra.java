package org.swathe.assays.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.swathe.assays.PrecursorTable;
import org.swathe.assays.RowGroups;
import org.swathe.assays.assembly.LibraryAssembler.PrecursorEntry;
import org.swathe.base.Workers;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;

/** Annotates spectra in batches on all workers, and keeps each precursor's richest. */
final class BestSpectra {
  /** A few megabytes, and thousands of ordinary spectra. */
  private static final int PEAKS_PER_BATCH = 250_000;

  private static final Comparator<Assay> BY_RICHNESS =
      Comparator.<Assay>comparingInt(assay -> assay.fragments().size())
          .thenComparingDouble(a -> a.fragments().stream().mapToDouble(Fragment::intensity).sum())
          .thenComparingDouble(Assay::irt);

  private final Workers workers;
  private final List<Assay> batch = new ArrayList<>();
  private final PrecursorTable all = new PrecursorTable();
  private int peaksInBatch;

  BestSpectra(Workers workers) {
    this.workers = workers;
  }

  void add(Assay spectrum) {
    batch.add(spectrum);
    peaksInBatch += spectrum.fragments().size() + 1;
    if (peaksInBatch >= PEAKS_PER_BATCH) {
      annotateBatch();
    }
  }

  PrecursorTable annotated() {
    annotateBatch();
    RowGroups precursors = RowGroups.by(all.size(), row -> PrecursorEntry.of(all.get(row)));
    int[] best = new int[precursors.count()];
    Arrays.setAll(best, precursors::first);
    for (int row = 0; row < all.size(); row++) {
      int rival = best[precursors.of(row)];
      if (rival != row && BY_RICHNESS.compare(all.get(row), all.get(rival)) > 0) {
        best[precursors.of(row)] = row;
      }
    }
    return all.select(best);
  }

  private void annotateBatch() {
    workers
        .map(batch.size(), i -> Annotator.ofSpectrum(Precursors.ofSpectrum(batch.get(i))))
        .forEach(all::append);
    batch.clear();
    peaksInBatch = 0;
  }
}
