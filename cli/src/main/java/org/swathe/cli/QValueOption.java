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
    if (!(threshold > 0 && threshold <= 1)) {
      throw new BadInputException("--q-value must be above 0 and at most 1, such as 0.01.");
    }
    return threshold;
  }
}
