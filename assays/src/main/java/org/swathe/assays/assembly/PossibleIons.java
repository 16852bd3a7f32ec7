package org.swathe.assays.assembly;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.chem.Masses;
import org.swathe.chem.NeutralLoss;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;

/** The ions that one precursor can give, losses included, and the one that best explains a peak. */
final class PossibleIons {
  /** A measured precursor m/z lies this close, and one with an unstated modification does not. */
  private static final double PRECURSOR_TOLERANCE_DA = 0.3;

  private static final int MAX_FRAGMENT_CHARGE = 3;
  private static final List<IonType> SERIES = List.of(IonType.Y, IonType.B);

  private final Assay assay;
  private final FragmentLadder ladder = new FragmentLadder();

  PossibleIons(Assay assay) {
    this.assay = assay;
    ladder.load(assay.peptide(), Masses.neutral(assay.mz(), assay.charge()));
  }

  /** Whether the sequence accounts for the precursor's m/z, so that its ions can be trusted. */
  boolean explainsPrecursor() {
    return Math.abs(ladder.mass() - Masses.neutral(assay.mz(), assay.charge()))
        < PRECURSOR_TOLERANCE_DA;
  }

  boolean holds(IonType type, int number) {
    return type != IonType.UNKNOWN && number >= 1 && number <= ladder.length();
  }

  /** NaN for an ion that the peptide lacks or whose mass is unknown. */
  double mz(IonType type, int number, int charge, NeutralLoss loss) {
    if (!holds(type, number) || charge < 1) {
      return Double.NaN;
    }
    return ladder.mz(type, number, charge) - loss.mass() / charge;
  }

  double mz(Fragment ion) {
    return mz(ion.type(), ion.number(), ion.charge(), ion.loss());
  }

  /**
   * The peak as the likeliest b or y ion: no loss before a loss, and a low charge before a high.
   */
  @Nullable Fragment explain(Fragment peak, double toleranceTh, List<NeutralLoss> losses) {
    for (NeutralLoss loss : losses) {
      for (int charge = 1; charge <= Math.min(assay.charge(), MAX_FRAGMENT_CHARGE); charge++) {
        Fragment ion = isPossible(loss) ? nearest(peak, toleranceTh, charge, loss) : null;
        if (ion != null) {
          return ion;
        }
      }
    }
    return null;
  }

  private boolean isPossible(NeutralLoss loss) {
    return switch (loss) {
      case H3PO4 -> carries("Phospho");
      case CH4OS -> carries("Oxidation");
      default -> true;
    };
  }

  private boolean carries(String name) {
    return assay.peptide().sites().stream().anyMatch(s -> s.modification().name().equals(name));
  }

  private @Nullable Fragment nearest(
      Fragment peak, double toleranceTh, int charge, NeutralLoss loss) {
    Fragment best = null;
    double least = toleranceTh;
    for (IonType type : SERIES) {
      for (int number = 1; number < ladder.length(); number++) {
        double error = Math.abs(mz(type, number, charge, loss) - peak.mz());
        if (error < least) {
          least = error;
          best = new Fragment(peak.mz(), peak.intensity(), type, number, charge, loss);
        }
      }
    }
    return best;
  }
}
