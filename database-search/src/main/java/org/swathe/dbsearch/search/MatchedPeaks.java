package org.swathe.dbsearch.search;

import java.util.stream.IntStream;
import org.swathe.traml.Fragments;

/**
 * The ions of a peptide that a spectrum shows.
 *
 * @param ion as {@link NumberedIons} numbers them
 * @param mz of the peak, calibrated
 * @param evidence the log odds that the peak is this ion and no accident
 */
@SuppressWarnings("ArrayRecordComponent") // One for each of some 100,000 hits.
record MatchedPeaks(short[] ion, float[] mz, float[] intensity, float[] evidence) {
  int size() {
    return ion.length;
  }

  /** As a library has them; the ladder must hold their peptide. */
  Fragments fragments(NumberedIons ladder) {
    return Fragments.of(
        IntStream.range(0, size()).mapToObj(i -> ladder.fragment(ion[i], intensity[i])).toList());
  }
}
