package org.swathe.cli;

import org.swathe.base.BadInputException;
import org.swathe.chem.Tolerance;
import picocli.CommandLine.TypeConversionException;

/** Reads option values that picocli does not know. */
final class Spellings {
  private Spellings() {}

  static Tolerance tolerance(String text) {
    try {
      return Tolerance.parse(text);
    } catch (BadInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
