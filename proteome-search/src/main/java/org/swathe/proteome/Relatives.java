package org.swathe.proteome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.swathe.base.Sorted;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;

/**
 * Finds the peaks that are those of a better peptide. A proteome lists many relatives of each
 * peptide that is there: missed cleavages, peptidoforms, homologues. Decoys do not model them, and
 * the engine's competition sees one isolation window only, so it can give two charges of one
 * molecule to two peptides. Targets and decoys fare alike here.
 */
final class Relatives {
  /** Apexes further apart than this many peak widths belong to different molecules. */
  private static final double SAME_PEAK_WIDTHS = 0.6;

  /** Chance gives two peptides an ion or two in common, and not this share of an assay. */
  private static final double MIN_SHARED = 0.5;

  /** Ions of one formula agree far better than this, in daltons. */
  private static final double SAME_ION = 0.002;

  /** A survey peak this close to the other peptide's, in daltons, can be one of its isotopes. */
  private static final double SAME_PRECURSOR = 1.1;

  /** A peptide that stands, with the masses of its singly charged b and y ions, rising. */
  private record Owner(Peptide peptide, double mass, double[] ions) {}

  private final double reachSeconds;
  private final TreeMap<Double, List<Owner>> bySeconds = new TreeMap<>();
  private final FragmentLadder ladder = new FragmentLadder();

  Relatives(double peakWidthSeconds) {
    reachSeconds = SAME_PEAK_WIDTHS * peakWidthSeconds;
  }

  /**
   * Whether a peak is the assay's own. Peaks must come from the best down.
   *
   * @param precursorSeen whether the survey scans show its m/z there
   */
  boolean stands(Assay assay, double seconds, boolean precursorSeen) {
    ladder.load(assay.peptide());
    for (List<Owner> near :
        bySeconds.subMap(seconds - reachSeconds, seconds + reachSeconds).values()) {
      for (Owner owner : near) {
        boolean apart = precursorSeen && Math.abs(owner.mass() - ladder.mass()) > SAME_PRECURSOR;
        if (!apart
            && !owner.peptide().equals(assay.peptide())
            && sharedWith(owner, assay) >= MIN_SHARED) {
          return false;
        }
      }
    }
    bySeconds
        .computeIfAbsent(seconds, key -> new ArrayList<>(1))
        .add(new Owner(assay.peptide(), ladder.mass(), ions()));
    return true;
  }

  private double[] ions() {
    double[] ions = new double[2 * (ladder.length() - 1)];
    for (int n = 1; n < ladder.length(); n++) {
      ions[2 * n - 2] = ladder.mz(IonType.B, n, 1);
      ions[2 * n - 1] = ladder.mz(IonType.Y, n, 1);
    }
    Arrays.sort(ions);
    return ions;
  }

  /** The share of the assay's predicted intensity. */
  private double sharedWith(Owner owner, Assay assay) {
    double shared = 0;
    double total = 0;
    for (Fragment fragment : assay.fragments()) {
      double mz = ladder.mz(fragment.type(), fragment.number(), 1);
      int at = Sorted.countBelow(owner.ions(), mz - SAME_ION);
      boolean same = at < owner.ions().length && owner.ions()[at] < mz + SAME_ION;
      shared += same ? fragment.intensity() : 0;
      total += fragment.intensity();
    }
    return shared / total;
  }
}
