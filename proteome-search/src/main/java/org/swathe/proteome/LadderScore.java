package org.swathe.proteome;

import java.util.Arrays;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.chem.Masses;
import org.swathe.umpire.database.SearchSpace;

/**
 * A rough log likelihood ratio, slot by slot, that a precursor's ladder of ions is in one isolation
 * window. It needs no predicted intensities. An ion that shows with probability p, where chance
 * gives a peak with probability c, adds log(1 + p/c). For one thread.
 */
final class LadderScore {
  // Roughly how often a barely identifiable precursor shows each kind of ion.
  private static final float Y_SHOWS = 0.25f;
  private static final float B_SHOWS = 0.08f;
  private static final float DOUBLY_CHARGED_Y_SHOWS = 0.05f;
  private static final float PRECURSOR_SHOWS = 0.5f;

  private static final int MIN_RESIDUES = 3;

  /** Longer singly charged ions are seldom seen. */
  private static final int MAX_RESIDUES = 14;

  /** Chance is judged from the ion's own peaks, as if over at least this many scans. */
  private static final float MIN_SCANS = 100;

  private final PeaksByMz fragments;
  private final PeaksByMz survey;
  private final int[] slots;
  private final float[] closeness;
  private final float[] evidence;
  private final float[] ionMz = new float[3 * SearchSpace.MAX_LENGTH];
  private final float[] ionShows = new float[ionMz.length];
  private final long[] scratch = new long[ionMz.length];
  private int ions;
  private int from;
  private int last;
  private float total;

  LadderScore(PeaksByMz fragments, PeaksByMz survey, TimeSlots time) {
    this.fragments = fragments;
    this.survey = survey;
    slots = new int[Math.max(fragments.size(), survey.size())];
    closeness = new float[slots.length];
    evidence = new float[time.count() + 1];
  }

  /** Gathers the evidence for peaks that are centred on the ends of these slots. */
  void load(FragmentLadder ladder, int charge, int firstSlot, int endSlot) {
    from = firstSlot;
    last = endSlot;
    total = 0;
    Arrays.fill(evidence, from, last + 1, 0);
    ions = 0;
    for (int n = MIN_RESIDUES; n < ladder.length(); n++) {
      if (n <= MAX_RESIDUES) {
        list(ladder.mz(IonType.Y, n, 1), Y_SHOWS);
        list(ladder.mz(IonType.B, n, 1), B_SHOWS);
      }
      if (charge > 2 && 2 * n > ladder.length()) {
        list(ladder.mz(IonType.Y, n, 2), DOUBLY_CHARGED_Y_SHOWS);
      }
    }
    fragments.prefetch(ionMz, ions, scratch);
    for (int ion = 0; ion < ions; ion++) {
      add(fragments, ionMz[ion], ionShows[ion]);
    }
    add(survey, Masses.mz(ladder.mass(), charge), PRECURSOR_SHOWS);
    add(survey, Masses.mz(ladder.mass() + Masses.ISOTOPE_STEP, charge), PRECURSOR_SHOWS);
  }

  float at(int slot) {
    return (evidence[slot] + evidence[slot + 1]) / 2;
  }

  /** What a slot gets on average, which is more for a long ladder in a crowded stretch. */
  float mean() {
    return total / Math.max(last + 1 - from, MIN_SCANS / 4 / fragments.scansPerSlot());
  }

  private void list(double mz, float shows) {
    ionMz[ions] = (float) mz;
    ionShows[ions++] = shows;
  }

  private void add(PeaksByMz peaks, double mz, float shows) {
    int found = peaks.find((float) mz, from, last, slots, closeness);
    if (found > 0) {
      float chance = found / Math.max(MIN_SCANS, (last + 1 - from) * peaks.scansPerSlot());
      float weight = (float) Math.log(1 + shows / chance) / peaks.scansPerSlot();
      float sum = 0;
      for (int i = 0; i < found; i++) {
        evidence[slots[i]] += weight * closeness[i];
        sum += closeness[i];
      }
      total += weight * sum;
    }
  }
}
