package org.swathe.formats.spectral;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Peptide;
import org.swathe.chem.Reading;
import org.swathe.formats.spectral.ModificationList.Base;

/**
 * Settles for a whole MSP file whether its positions count from 0 or 1. Entries that could mean
 * either wait for one whose letters tell; if none does, their peaks decide.
 */
final class PositionBase {
  private record Waiting(Entry entry, Peptide fromZero, Peptide fromOne) {}

  private final Reading reading;
  private final List<Waiting> waiting = new ArrayList<>();
  private @Nullable Base base;

  PositionBase(Reading reading) {
    this.reading = reading;
  }

  /** Modifies the entry's peptide, and says whether the entry must wait and is added here later. */
  boolean holds(Entry entry, ModificationList list) {
    if (reading == Reading.FORMAT_1) {
      entry.peptide = list.peptide(Base.ZERO, reading);
      return false;
    }
    // The latest evidence counts, since files get joined.
    list.base().ifPresent(this::settle);
    Peptide peptide = list.peptide(base == null ? Base.ZERO : base, reading);
    entry.peptide = peptide;
    Peptide other = base == null ? list.peptide(Base.ONE, reading) : peptide;
    return !other.equals(peptide) && waiting.add(new Waiting(entry, peptide, other));
  }

  void finish() {
    double forOne = 0;
    for (Waiting one : waiting) {
      forOne +=
          Math.signum(
              one.entry().explainedBy(one.fromOne()) - one.entry().explainedBy(one.fromZero()));
    }
    settle(forOne > 0 ? Base.ONE : Base.ZERO);
  }

  private void settle(Base shown) {
    base = shown;
    for (Waiting one : waiting) {
      one.entry().peptide = shown == Base.ONE ? one.fromOne() : one.fromZero();
      one.entry().addToLibrary();
    }
    waiting.clear();
  }
}
