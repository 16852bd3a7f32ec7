package org.swathe.report.validate;

import org.swathe.report.read.ResultRow;

/** Which of a row's quantities is judged. */
public enum Quantity {
  /** Not normalised, since normalising would undo a dilution in water. */
  PRECURSOR("not normalised"),
  NORMALISED("normalised"),
  MS1("of MS1 areas");

  private final String label;

  Quantity(String label) {
    this.label = label;
  }

  /** What a page says beside a figure of this quantity. */
  String label() {
    return label;
  }

  double of(ResultRow row) {
    return switch (this) {
      case PRECURSOR -> row.quantity();
      case NORMALISED -> row.normalised();
      case MS1 -> row.ms1Area();
    };
  }
}
