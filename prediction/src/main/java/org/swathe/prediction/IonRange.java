package org.swathe.prediction;

import org.swathe.chem.NeutralLoss;
import org.swathe.prediction.model.Ions;

/**
 * Which ions are of interest.
 *
 * @param minResidues shorter ions are common to too many peptides, and few were measured
 * @param losses whether ions may have lost water or ammonia; phosphoric acid they always may
 */
public record IonRange(int minResidues, double minMz, double maxMz, boolean losses) {
  public static final IonRange DEFAULTS = new IonRange(3, 200, 1800, false);

  public IonRange withLosses(boolean allowed) {
    return new IonRange(minResidues, minMz, maxMz, allowed);
  }

  public boolean includes(Ions ions, int ion) {
    if (ions.number(ion) < minResidues || !ions.canForm(ion)) {
      return false;
    }
    NeutralLoss loss = Ions.loss(ion);
    double mz = ions.mz(ion);
    return mz >= minMz
        && mz <= maxMz
        && (losses || loss == NeutralLoss.NONE || loss == NeutralLoss.H3PO4);
  }
}
