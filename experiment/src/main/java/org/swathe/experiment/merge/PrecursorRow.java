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
    double maxLfq) {}
