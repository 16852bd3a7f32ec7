package org.swathe.decoys;

import java.util.function.IntFunction;
import org.swathe.base.Workers;

/**
 * Tells whether a sequence is nearly that of any target: one residue apart, or of the same
 * composition and mostly in the same order. A sequence one residue apart shares all even or all odd
 * positions with the target, so each target is filed under those two and its composition.
 */
final class TargetIndex {
  /** OpenSWATH's limit on the share of positions at which a shuffle may equal its target. */
  private static final double MAX_IDENTITY = 0.7;

  private static final int KEYS = 3;
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** The lowest of each five bits. */
  private static final long LOW_BITS = ((1L << 60) - 1) / 31;

  private final IntFunction<String> targets;
  private final int shift;

  /** Open addressing: a key's low half, then its target's number plus one. */
  private final long[] slots;

  /** By target, its {@link #start}, which spares fetching most sequences of a composition. */
  private final long[] starts;

  /** Open addressing: the hashes of the sequences that decoys have taken. */
  private final long[] taken;

  TargetIndex(int count, IntFunction<String> targets, int mostDecoys, Workers workers) {
    this.targets = targets;
    shift = Long.numberOfLeadingZeros(3L * KEYS * count / 2 + 2);
    slots = new long[1 << (Long.SIZE - shift)];
    taken = new long[mostDecoys + mostDecoys / 2 + 1];
    long[] keys = new long[KEYS * count];
    starts = new long[count];
    workers.forEachInBatches(
        count,
        target -> {
          String sequence = targets.apply(target);
          starts[target] = start(sequence);
          for (int kind = 0; kind < KEYS; kind++) {
            keys[KEYS * target + kind] = key(sequence, kind);
          }
        });
    for (int i = 0; i < keys.length; i++) {
      int slot = (int) (keys[i] >>> shift);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = (keys[i] << 32) | (i / KEYS + 1L);
    }
  }

  /** Whether a decoy has this sequence, or by a negligible chance one of the same hash. */
  boolean isTaken(String sequence) {
    return anyTaken(hash(sequence));
  }

  boolean anyTaken(long... hashes) {
    for (long hash : hashes) {
      if (taken[placeOf(hash)] != 0) {
        return true;
      }
    }
    return false;
  }

  void take(long... hashes) {
    for (long hash : hashes) {
      taken[placeOf(hash)] = hash;
    }
  }

  private int placeOf(long hash) {
    int at = Math.floorMod(hash, taken.length);
    while (taken[at] != 0 && taken[at] != hash) {
      at = (at + 1) % taken.length;
    }
    return at;
  }

  static long hash(String sequence) {
    return mixed(key(sequence, 1) + 3 * key(sequence, 2)) | 1L << 62;
  }

  boolean hasNear(String sequence) {
    long start = start(sequence);
    for (int kind = 0; kind < KEYS; kind++) {
      long key = key(sequence, kind);
      int allowed = kind > 0 ? 1 : Math.max(2, (int) ((1 - MAX_IDENTITY) * sequence.length()));
      for (int at = (int) (key >>> shift); slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
        if ((int) (slots[at] >>> 32) == (int) key
            && differences(start, starts[(int) slots[at] - 1]) <= allowed
            && differences(sequence, targets.apply((int) slots[at] - 1)) <= allowed) {
          return true;
        }
      }
    }
    return false;
  }

  /** Kind 0 is the composition; 1 and 2 are the residues at even and at odd positions. */
  private static long key(String sequence, int kind) {
    long key = (long) KEYS * sequence.length() + kind;
    if (kind == 0) {
      for (int i = 0; i < sequence.length(); i++) {
        key += mixed(sequence.charAt(i));
      }
    } else {
      for (int i = kind - 1; i < sequence.length(); i += 2) {
        key = key * 131 + sequence.charAt(i);
      }
    }
    return mixed(key);
  }

  private static long mixed(long value) {
    long spread = value * MIX;
    spread = (spread ^ (spread >>> 32)) * MIX;
    return spread ^ (spread >>> 32);
  }

  /** The first twelve residues, of five bits each. */
  private static long start(String sequence) {
    long start = 0;
    for (int i = 0; i < Math.min(12, sequence.length()); i++) {
      start = start << 5 | (sequence.charAt(i) & 31);
    }
    return start;
  }

  private static int differences(long start, long other) {
    long bits = start ^ other;
    return Long.bitCount((bits | bits >>> 1 | bits >>> 2 | bits >>> 3 | bits >>> 4) & LOW_BITS);
  }

  private static int differences(String a, String b) {
    if (a.length() != b.length()) {
      return Integer.MAX_VALUE;
    }
    int count = 0;
    for (int i = 0; i < a.length(); i++) {
      count += a.charAt(i) == b.charAt(i) ? 0 : 1;
    }
    return count;
  }
}
