package org.swathe.assays.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.swathe.assays.assembly.LibraryAssembler.Precursor;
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
  private final Map<Precursor, Assay> best = new HashMap<>();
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

  List<Assay> annotated() {
    annotateBatch();
    return List.copyOf(best.values());
  }

  private void annotateBatch() {
    for (Assay assay :
        workers.map(batch.size(), i -> Annotator.ofSpectrum(Precursors.ofSpectrum(batch.get(i))))) {
      best.merge(Precursor.of(assay), assay, BinaryOperator.maxBy(BY_RICHNESS));
    }
    batch.clear();
    peaksInBatch = 0;
  }
}
