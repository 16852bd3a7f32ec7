package org.swathe.cli;

import org.swathe.base.BadInputException;
import picocli.CommandLine.Option;

/** The {@code --q-value} option of commands that read results, as a picocli mixin. */
final class QValueOption {
  @Option(
      names = "--q-value",
      paramLabel = "Q",
      description = "Rows up to this q-value count as found (default: 0.01).")
  private double threshold = 0.01;

  double threshold() {
    return checked("--q-value", threshold);
  }

  static double checked(String option, double q) {
    if (!(q > 0 && q <= 1)) {
      throw new BadInputException(option + " must be above 0 and at most 1, not " + q + ".");
    }
    return q;
  }
}
