package org.swathe.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.Peaks;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/** Finds a known peptide's b and y ions in its spectrum. */
final class SpectrumAnnotator {
  /** For an Orbitrap, a time-of-flight analyser, a poorly calibrated one and an ion trap. */
  private static final List<Tolerance> USUAL_TOLERANCES =
      List.of(Tolerance.ppm(20), Tolerance.ppm(50), Tolerance.thomson(0.1), Tolerance.thomson(0.5));

  /** Moves ions onto the same mass defect, where no loss or isotope lies. */
  private static final double CONTROL_SHIFT = 11.0055;

  private static final int SAMPLE = 500;

  private SpectrumAnnotator() {}

  /** The tightest usual tolerance that finds nearly as many ions, beyond chance, as any other. */
  static Tolerance measureTolerance(List<SpectrumLookup.Found> found) {
    int[] excess = new int[USUAL_TOLERANCES.size()];
    for (int f = 0; f < found.size(); f += 1 + found.size() / SAMPLE) {
      for (int t = 0; t < excess.length; t++) {
        Tolerance tolerance = USUAL_TOLERANCES.get(t);
        excess[t] +=
            ions(found.get(f), tolerance, 0).size()
                - ions(found.get(f), tolerance, CONTROL_SHIFT).size();
      }
    }
    int most = Arrays.stream(excess).max().orElseThrow();
    return USUAL_TOLERANCES.get(
        IntStream.range(0, excess.length)
            .filter(t -> excess[t] >= 0.8 * most)
            .findFirst()
            .orElse(0));
  }

  static Fragments of(SpectrumLookup.Found found, Tolerance tolerance) {
    return Fragments.of(ions(found, tolerance, 0));
  }

  /** A peak goes to one ion: singly charged before doubly, y before b. */
  private static List<Fragment> ions(
      SpectrumLookup.Found found, Tolerance tolerance, double shift) {
    Peptide peptide = found.match().peptide();
    Peaks peaks = found.spectrum().peaks();
    List<Fragment> ions = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int charge = 1; charge <= Math.min(2, found.match().charge()); charge++) {
      for (IonType type : List.of(IonType.Y, IonType.B)) {
        for (int number = 1; number < peptide.length(); number++) {
          double mz = peptide.fragmentMz(type, number, charge);
          int peak = strongest(peaks, mz + shift, tolerance.halfWidth(mz));
          if (peak >= 0 && !taken.get(peak)) {
            taken.set(peak);
            ions.add(
                new Fragment(mz, peaks.intensity()[peak], type, number, charge, NeutralLoss.NONE));
          }
        }
      }
    }
    return ions;
  }

  private static int strongest(Peaks peaks, double mz, double halfWidth) {
    int at = Arrays.binarySearch(peaks.mz(), (float) (mz - halfWidth));
    int best = -1;
    for (int i = at >= 0 ? at : -at - 1; i < peaks.size() && peaks.mz()[i] <= mz + halfWidth; i++) {
      best = best < 0 || peaks.intensity()[i] > peaks.intensity()[best] ? i : best;
    }
    return best;
  }
}
