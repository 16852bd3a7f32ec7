package org.swathe.prediction.library;

import org.swathe.base.BadInputException;

/** The charges and m/z values that a peptide's precursors may have. */
public record PrecursorRange(int minCharge, int maxCharge, double minMz, double maxMz) {
  public static final double DEFAULT_MIN_MZ = 350;
  public static final double DEFAULT_MAX_MZ = 1500;

  public PrecursorRange {
    if (minCharge < 1 || maxCharge < minCharge) {
      throw new BadInputException(
          "Charges of %s to %s allow no precursor. Give a minimum from 1 up to the maximum."
              .formatted(minCharge, maxCharge));
    }
    if (!(minMz >= 0 && maxMz > minMz)) {
      throw new BadInputException(
          "An m/z of %s to %s allows no precursor. Give a minimum from 0 up to the maximum."
              .formatted(minMz, maxMz));
    }
  }

  public boolean includes(double mz) {
    return mz >= minMz && mz <= maxMz;
  }
}
