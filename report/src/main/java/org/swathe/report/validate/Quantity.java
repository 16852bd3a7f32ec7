package org.swathe.report.validate;

import org.swathe.report.read.ResultRow;

/** Which of a row's quantities is judged. */
public enum Quantity {
  /** Not normalised, since normalising would undo a dilution in water. */
  PRECURSOR,
  NORMALISED,
  MS1;

  double of(ResultRow row) {
    return switch (this) {
      case PRECURSOR -> row.quantity();
      case NORMALISED -> row.normalised();
      case MS1 -> row.ms1Area();
    };
  }
}
