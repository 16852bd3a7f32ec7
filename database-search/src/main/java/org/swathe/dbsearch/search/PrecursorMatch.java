package org.swathe.dbsearch.search;

import org.swathe.traml.Fragments;

/**
 * The best spectrum of one target or decoy precursor in one run.
 *
 * @param form the peptide's number in the database
 * @param mobility its 1/K0, or NaN
 * @param score the classifier's; comparable only within a run
 * @param nearMiss the part of {@code pep} that decoys do not show: that the peak is a homologue's,
 *     an isomer's or a modified form's; 0 if that was not estimated
 * @param fragments the ions that were seen, at their calculated m/z
 */
public record PrecursorMatch(
    int form,
    int charge,
    boolean decoy,
    double seconds,
    double mobility,
    double score,
    double qValue,
    double pep,
    double nearMiss,
    Fragments fragments) {

  /** A number that the matches of one modified peptide at one charge share. */
  public long precursor() {
    return (long) form << 8 | charge;
  }
}
