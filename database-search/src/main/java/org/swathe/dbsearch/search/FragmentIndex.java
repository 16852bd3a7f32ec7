package org.swathe.dbsearch.search;

import java.util.Arrays;
import org.swathe.chem.Masses;
import org.swathe.chem.Tolerance;
import org.swathe.dbsearch.database.PeptideDatabase;

/**
 * The singly charged b and y ions of a stretch of the database, binned by m/z, so that a peak finds
 * the peptides that could have made it. One thread uses it.
 *
 * <p>Only the stretch that a batch of spectra needs is indexed. An index of a whole proteome would
 * take gigabytes and miss the processor's cache on every look-up.
 */
final class FragmentIndex {
  /** Lighter ions tell little, as they hold one or two residues. */
  private static final float LOWEST_MZ = 200;

  private static final float HIGHEST_MZ = 2500;

  /** What a match with a b ion or a doubly charged one counts, against 1 for a y ion. */
  private static final float LESSER_ION = 0.6f;

  /** About the probability that a peptide shows a given ion. */
  private static final float DETECTION = 0.3f;

  /** Among thousands of candidates only strong peaks single one out, and weak ones cost most. */
  private static final int MAX_RANK_WHEN_WIDE = 14;

  private final int firstForm;
  private final float binsPerThomson;
  private final int[] binStart;
  private final float[] ionMz;

  /** Twice the peptidoform, counted from the first; plus one for a y ion. */
  private final int[] owner;

  private final float[] score;
  private final byte[] matches;

  FragmentIndex(PeptideDatabase database, int firstForm, int endForm, Tolerance tolerance) {
    this.firstForm = firstForm;
    score = new float[endForm - firstForm];
    matches = new byte[endForm - firstForm];
    int capacity = 0;
    for (int form = firstForm; form < endForm; form++) {
      capacity += 2 * database.length(form);
    }
    // No finer than the tolerance, and not so fine that most bins stay empty.
    binsPerThomson = (float) Math.min(1 / tolerance.halfWidth(700), capacity / HIGHEST_MZ + 1);
    binStart = new int[bin(HIGHEST_MZ) + 2];
    float[] unsortedMz = new float[capacity];
    int[] unsortedOwner = new int[capacity];
    int size = 0;
    NumberedIons ladder = new NumberedIons(database);
    for (int form = firstForm; form < endForm; form++) {
      ladder.load(form);
      for (int ion = 0; ion < ladder.ions(); ion += NumberedIons.isY(ion) ? 3 : 1) {
        float mz = ladder.mz(ion);
        if (mz >= LOWEST_MZ && mz < HIGHEST_MZ) {
          unsortedMz[size] = mz;
          unsortedOwner[size++] = 2 * (form - firstForm) + (NumberedIons.isY(ion) ? 1 : 0);
          binStart[bin(mz)]++;
        }
      }
    }
    for (int bin = 1; bin < binStart.length; bin++) {
      binStart[bin] += binStart[bin - 1];
    }
    ionMz = new float[size];
    owner = new int[size];
    for (int i = 0; i < size; i++) {
      int at = --binStart[bin(unsortedMz[i])];
      ionMz[at] = unsortedMz[i];
      owner[at] = unsortedOwner[i];
    }
  }

  /** Up to {@code limit} of the query's peptides, best first, that match at least two peaks. */
  int[] best(Query query, PeakList peaks, int limit) {
    int from = query.firstForm() - firstForm;
    int to = query.endForm() - firstForm;
    Arrays.fill(score, from, to, 0);
    Arrays.fill(matches, from, to, (byte) 0);
    int maxRank = query.isWide() ? MAX_RANK_WHEN_WIDE : Integer.MAX_VALUE;
    for (int p = 0; p < peaks.size(); p++) {
      if (peaks.localRank[p] > maxRank) {
        continue;
      }
      float weight = (float) Math.log(1 + DETECTION / peaks.chance[p]);
      credit(peaks.mz[p], peaks.halfWidth[p], weight, from, to);
      if (query.charge() > 2) {
        float asSingly = (float) (2 * peaks.mz[p] - Masses.PROTON);
        credit(asSingly, 2 * peaks.halfWidth[p], LESSER_ION * weight, from, to);
      }
    }
    int[] best = new int[limit + 1];
    int found = 0;
    for (int form = from; form < to; form++) {
      if (matches[form] > 1 && (found < limit || score[form] > score[best[limit - 1]])) {
        int place = found;
        for (; place > 0 && score[best[place - 1]] < score[form]; place--) {
          best[place] = best[place - 1];
        }
        best[place] = form;
        found = Math.min(limit, found + 1);
      }
    }
    for (int i = 0; i < found; i++) {
      best[i] += firstForm;
    }
    return Arrays.copyOf(best, found);
  }

  private void credit(float mz, float halfWidth, float weight, int from, int to) {
    int end = binStart[bin(Math.min(HIGHEST_MZ, mz + halfWidth)) + 1];
    for (int i = binStart[bin(Math.min(HIGHEST_MZ, mz - halfWidth))]; i < end; i++) {
      int form = owner[i] >> 1;
      int inside = Float.floatToRawIntBits(halfWidth - Math.abs(ionMz[i] - mz));
      // One branch for three bounds, since their outcomes cannot be predicted.
      if (((form - from) | (to - 1 - form) | inside) >= 0) {
        score[form] += (owner[i] & 1) == 1 ? weight : LESSER_ION * weight;
        matches[form] = (byte) Math.min(2, matches[form] + 1);
      }
    }
  }

  private int bin(float mz) {
    return Math.max(0, (int) (mz * binsPerThomson));
  }
}
