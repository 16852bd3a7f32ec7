package org.swathe.experiment.merge;

import org.swathe.engine.result.Identification;

/**
 * One precursor in one run. A quantity that was not measured is NaN.
 *
 * @param found the peak and its areas; take the error rates from this row instead
 * @param q its q-values within the run
 * @param quantity the fragments' summed area, without interference
 * @param maxLfq its protein group's amount in the run
 */
public record PrecursorRow(
    SearchedRun run,
    Precursor precursor,
    Identification found,
    QLevels q,
    double pep,
    double quantity,
    double normalised,
    double maxLfq,
    Support support) {

  /**
   * What the row rests on.
   *
   * @param points the scans between the peak's boundaries
   * @param transferred whether it passes only through match between runs
   * @param groupPeptides the peptides that quantify its protein group in this sample
   * @param globalGroupPeptides the same over all runs
   */
  public record Support(
      double points, boolean transferred, int groupPeptides, int globalGroupPeptides) {}

  /** With nothing known of its support. */
  public PrecursorRow(
      SearchedRun run,
      Precursor precursor,
      Identification found,
      QLevels q,
      double pep,
      double quantity,
      double normalised,
      double maxLfq) {
    this(
        run,
        precursor,
        found,
        q,
        pep,
        quantity,
        normalised,
        maxLfq,
        new Support(Double.NaN, false, 0, 0));
  }
}
