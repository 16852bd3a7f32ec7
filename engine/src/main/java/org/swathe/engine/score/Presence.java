package org.swathe.engine.score;

import java.util.function.IntToDoubleFunction;
import org.swathe.engine.extract.PeakMap;
import org.swathe.engine.model.MassModel;
import org.swathe.traml.Fragments;

/**
 * The first look at an assay, in a {@link PeakMap}. A place is two neighbouring slices of scans,
 * and scores by how rare the fragments that it holds are. One thread uses it.
 */
final class Presence {
  private static final int MAX_FRAGMENTS = LibraryIons.MAX_FRAGMENTS;

  /** What the second slice adds: little, since another peptide's ion fills both as well. */
  private static final float SECOND_SLICE = 0.5f;

  /** A peak far from its library RT needs so many fragments, or all that are listed. */
  private static final int STRONG_FRAGMENTS = 4;

  /** The share of the highest possible score that such a peak needs. */
  private static final float STRONG_SHARE = 0.55f;

  /** The map's bins widen a range by about the rest. */
  private static final float TOLERANCE_SHARE = 0.6f;

  private final PeakMap map;
  private final MassModel mass;
  private final int slices;
  private final long[][] slicesOf;
  private final float[] weights = new float[MAX_FRAGMENTS];
  private int count;
  private float totalWeight;
  private float heaviest;

  /** The first and last scan of the places that {@link #reaches} found. */
  int firstScan;

  int lastScan;

  Presence(PeakMap map, int scans, MassModel mass) {
    this.map = map;
    this.mass = mass;
    slices = (scans - 1) / map.sliceScans() + 1;
    slicesOf = new long[MAX_FRAGMENTS][map.words() + 1];
  }

  /** Two slices span about a peak's width at half height. */
  static int sliceScans(double widthScans) {
    return (int) Math.max(1, Math.round(widthScans / 2));
  }

  void load(Fragments fragments, float driftPpm) {
    count = Math.min(MAX_FRAGMENTS, fragments.size());
    totalWeight = 0;
    heaviest = 0;
    for (int f = 0; f < count; f++) {
      float mz = mass.expected(fragments.mz(f), driftPpm);
      int filled = map.slicesOf(mz, TOLERANCE_SHARE * mass.halfWidth(mz), slicesOf[f]);
      // The added slices keep a peptide's own from making its fragments look common in a short run.
      float rarity = Approximate.log((slices + 200f) / (filled + 4));
      weights[f] = rarity * (0.5f + 0.5f * Approximate.sqrt(LibraryIons.share(fragments, f)));
      totalWeight += weights[f];
      heaviest = Approximate.max(heaviest, weights[f]);
    }
  }

  /** The score of the better of the two places that hold a scan. */
  float at(int scan, IntToDoubleFunction penaltyAt) {
    int slice = scan / map.sliceScans();
    int before = Math.max(0, slice - 1);
    return Approximate.max(
        score(slice) - penalty(slice, penaltyAt), score(before) - penalty(before, penaltyAt));
  }

  /** Whether any place among these scans reaches a score, after the penalty for its scan. */
  boolean reaches(float least, int from, int to, IntToDoubleFunction penaltyAt) {
    int first = Math.max(0, from / map.sliceScans() - 1);
    int last = (to - 1) / map.sliceScans();
    int needed = (int) Math.ceil(least / (heaviest * (1 + SECOND_SLICE)));
    if (least == Float.NEGATIVE_INFINITY) {
      firstScan = from;
      lastScan = to - 1;
      return true;
    }
    firstScan = -1;
    for (int word = first >> 6; word <= last >> 6; word++) {
      for (long left = holding(needed, word) & among(first, last, word);
          left != 0;
          left &= left - 1) {
        int place = (word << 6) + Long.numberOfTrailingZeros(left);
        float lead = score(place) - least;
        if (lead >= 0 && lead >= penalty(place, penaltyAt)) {
          firstScan = firstScan < 0 ? place * map.sliceScans() : firstScan;
          lastScan = (place + 2) * map.sliceScans() - 1;
        }
      }
    }
    return firstScan >= 0;
  }

  /** The middle scan of the run's best place, if that holds much of the assay; otherwise -1. */
  int strongest(float least) {
    float best = Math.max(least, STRONG_SHARE * totalWeight * (1 + SECOND_SLICE));
    int scan = -1;
    for (int word = 0; word < map.words(); word++) {
      for (long left = holding(Math.min(count, STRONG_FRAGMENTS), word);
          left != 0;
          left &= left - 1) {
        int place = (word << 6) + Long.numberOfTrailingZeros(left);
        float score = score(place);
        if (score > best) {
          best = score;
          scan = (place + 1) * map.sliceScans();
        }
      }
    }
    return scan;
  }

  /** The places of a word with at least so many fragments, counted up to four. */
  private long holding(int needed, int word) {
    long one = 0;
    long two = 0;
    long three = 0;
    long four = 0;
    for (int f = 0; f < count; f++) {
      long seen = slicesOf[f][word] | slicesOf[f][word] >>> 1 | slicesOf[f][word + 1] << 63;
      four |= three & seen;
      three |= two & seen;
      two |= one & seen;
      one |= seen;
    }
    return needed <= 1 ? one : needed == 2 ? two : needed == 3 ? three : four;
  }

  private static long among(int first, int last, int word) {
    return (word == first >> 6 ? -1L << first : -1L) & (word == last >> 6 ? -1L >>> ~last : -1L);
  }

  private float penalty(int place, IntToDoubleFunction penaltyAt) {
    return (float) penaltyAt.applyAsDouble((place + 1) * map.sliceScans());
  }

  private float score(int place) {
    int next = place + 1;
    float score = 0;
    for (int f = 0; f < count; f++) {
      int one = (int) (slicesOf[f][place >> 6] >>> place) & 1;
      int other = (int) (slicesOf[f][next >> 6] >>> next) & 1;
      score += weights[f] * ((one | other) + SECOND_SLICE * (one & other));
    }
    return score;
  }
}
