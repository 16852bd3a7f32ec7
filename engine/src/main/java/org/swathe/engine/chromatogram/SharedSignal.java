package org.swathe.engine.chromatogram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

/**
 * Gives a peak to only one of the precursors that share its fragments. A homologue or a modified
 * form scores well on the peak of its relative, and no shuffled decoy shows that error.
 *
 * <p>From the best score down, each assay claims one peak. A later peak group at the same time is
 * struck out if the claimant explains much of what was seen, and little was seen beyond that.
 */
public final class SharedSignal {
  /** Apexes further apart than this many widths belong to different molecules. */
  private static final double SAME_PEAK_WIDTHS = 0.6;

  /** Wide enough for libraries that round their m/z. */
  private static final double SAME_MZ = 0.02;

  /** One ion in common is no sign of kinship, and one ion of its own may be chance. */
  private static final int CONVINCING_IONS = 2;

  private final List<Assay> assays;
  private final CoIsolation isolation;
  private final NavigableMap<Double, List<Claim>> claimsBySeconds = new TreeMap<>();
  private final FragmentLadder ladder = new FragmentLadder();

  /**
   * A peak group of an assay.
   *
   * @param seen a bit for each of the assay's fragments that shows the peak
   */
  public record Claim(int assay, double apexSeconds, double widthSeconds, int seen) {}

  /** Whether two assays' traces of one product m/z would be the same signal. */
  @FunctionalInterface
  public interface CoIsolation {
    boolean test(int assay, int other, double seconds);
  }

  private SharedSignal(List<Assay> assays, CoIsolation isolation) {
    this.assays = assays;
    this.isolation = isolation;
  }

  /** The rows' scores, with negative infinity for those that are struck out. */
  public static float[] resolve(
      List<Claim> rows, float[] scores, List<Assay> assays, CoIsolation isolation) {
    SharedSignal shared = new SharedSignal(assays, isolation);
    float[] left = scores.clone();
    boolean[] settled = new boolean[assays.size()];
    List<Integer> bestFirst =
        IntStream.range(0, rows.size())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -scores[row]))
            .toList();
    for (int row : bestFirst) {
      Claim claim = rows.get(row);
      if (settled[claim.assay()] || scores[row] == Float.NEGATIVE_INFINITY) {
        continue;
      }
      if (Integer.bitCount(claim.seen()) < CONVINCING_IONS) {
        settled[claim.assay()] = true;
      } else if (shared.isTaken(claim)) {
        left[row] = Float.NEGATIVE_INFINITY;
      } else {
        settled[claim.assay()] = true;
        shared
            .claimsBySeconds
            .computeIfAbsent(claim.apexSeconds(), s -> new ArrayList<>())
            .add(claim);
      }
    }
    return left;
  }

  private boolean isTaken(Claim claim) {
    double reach = SAME_PEAK_WIDTHS * claim.widthSeconds();
    double apex = claim.apexSeconds();
    for (List<Claim> claims : claimsBySeconds.subMap(apex - reach, apex + reach).values()) {
      for (Claim better : claims) {
        if (isolation.test(claim.assay(), better.assay(), apex) && explains(better, claim)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Two charge states in one wide window share their fragments by right. */
  private boolean explains(Claim better, Claim claim) {
    Assay claimant = assays.get(better.assay());
    Assay assay = assays.get(claim.assay());
    if (claimant.peptide().equals(assay.peptide())) {
      return false;
    }
    int count = Math.min(Integer.SIZE, assay.fragments().size());
    int shared = sharedIons(assay.fragments(), count, claimant);
    int ownSeen = Integer.bitCount(claim.seen() & ~shared);
    int own = count - Integer.bitCount(shared);
    return Integer.bitCount(claim.seen() & shared) >= CONVINCING_IONS
        && (ownSeen < CONVINCING_IONS || 2 * ownSeen <= own);
  }

  /** A bit for each fragment that the claimant yields too, whether or not its assay lists it. */
  private int sharedIons(Fragments fragments, int count, Assay claimant) {
    ladder.load(claimant.peptide());
    int shared = 0;
    for (int f = 0; f < count; f++) {
      shared |= yields(claimant, fragments.mz(f), fragments.charge(f)) ? 1 << f : 0;
    }
    return shared;
  }

  private boolean yields(Assay claimant, double mz, int charge) {
    for (int f = 0; f < claimant.fragments().size(); f++) {
      if (Math.abs(claimant.fragments().mz(f) - mz) < SAME_MZ) {
        return true;
      }
    }
    for (int number = 1; number < ladder.length(); number++) {
      if (Math.abs(ladder.mz(IonType.Y, number, Math.max(1, charge)) - mz) < SAME_MZ
          || Math.abs(ladder.mz(IonType.B, number, Math.max(1, charge)) - mz) < SAME_MZ) {
        return true;
      }
    }
    return false;
  }
}
