package org.swathe.peptidoforms.rows;

import java.util.Comparator;
import java.util.List;
import org.swathe.engine.RunSearch;
import org.swathe.engine.score.Candidate;

/** A search's candidate peaks by assay, those that did not win included. */
public final class CandidatePeaks {
  private final RunSearch search;
  private final int[] starts;

  public CandidatePeaks(RunSearch search) {
    this.search = search;
    starts = new int[search.library().assays().size() + 1];
    search.candidates().forEach(candidate -> starts[candidate.assay() + 1]++);
    for (int assay = 1; assay < starts.length; assay++) {
      starts[assay] += starts[assay - 1];
    }
  }

  private List<Candidate> of(int assay) {
    return search.candidates().subList(starts[assay], starts[assay + 1]);
  }

  /** At half height: the engine's for this peak, or else the run's at that time. */
  public float widthOf(Row row) {
    float usual = search.calibration().peakShape().widthAt(row.apexSeconds());
    return of(row.form().origin()).stream()
        .filter(candidate -> Math.abs(candidate.apexSeconds() - row.apexSeconds()) < usual / 2)
        .min(
            Comparator.comparingDouble(
                candidate -> Math.abs(candidate.apexSeconds() - row.apexSeconds())))
        .map(Candidate::widthSeconds)
        .orElse(usual);
  }
}
