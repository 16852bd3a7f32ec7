package org.swathe.dbsearch.search;

import org.swathe.traml.Fragments;

/**
 * The best spectrum of one target or decoy precursor in one run.
 *
 * @param form the peptide's number in the database
 * @param mobility its 1/K0, or NaN
 * @param score the classifier's; comparable only within a run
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
    Fragments fragments) {

  /** A number that the matches of one modified peptide at one charge share. */
  public long precursor() {
    return (long) form << 8 | charge;
  }
}
