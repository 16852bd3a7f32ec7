package org.swathe.experiment.quant;

import java.util.Arrays;

/** What one run's quantities are multiplied by. */
public final class RunFactor {
  /** What it rests on. */
  public enum Basis {
    RT,
    GLOBAL,
    /** Nothing: it was not asked for, or there is no run to compare with. */
    NONE,
    /** Nothing: the run shares too few precursors with the others. */
    UNMATCHED,
    /** Nothing: the run is a blank or has failed. */
    BLANK
  }

  static final RunFactor ONE = new RunFactor(Basis.NONE, 1);

  /** Loading differs by less, so this is a design of low loads or a mishap. */
  private static final double NOTED_FOLD = 5;

  private final Basis basis;
  private final double overall;
  private final double[] times;
  private final double[] logFactors;
  private final double overFullest;

  RunFactor(Basis basis, double overall) {
    this(basis, overall, new double[0], new double[0]);
  }

  /** {@code logFactors} are those at the rising {@code times}. */
  RunFactor(Basis basis, double overall, double[] times, double[] logFactors) {
    this(basis, overall, times, logFactors, 1);
  }

  private RunFactor(
      Basis basis, double overall, double[] times, double[] logFactors, double overFullest) {
    this.overFullest = overFullest;
    this.basis = basis;
    this.overall = overall;
    this.times = times;
    this.logFactors = logFactors;
  }

  /** The same, knowing the factor of the run with the most precursors. */
  RunFactor beside(RunFactor fullest) {
    return new RunFactor(basis, overall, times, logFactors, overall / fullest.overall);
  }

  public Basis basis() {
    return basis;
  }

  /** Its geometric mean over the run's precursors. */
  public double overall() {
    return overall;
  }

  /** What the user should know, as a sentence; mostly empty. */
  public String note() {
    return switch (basis) {
      case BLANK ->
          "It has under a twentieth of a typical run's precursors, so it is taken for a blank or a"
              + " failed run and is not scaled up.";
      case UNMATCHED -> "It shares too few precursors with other runs to be normalised.";
      case RT, GLOBAL ->
          overFullest < NOTED_FOLD
              ? ""
              : "It has 1/%s of the fullest run's signal, and is scaled up. If it is a blank with carry-over, leave it out."
                  .formatted(Math.round(overFullest));
      case NONE -> "";
    };
  }

  double at(double time) {
    return times.length == 0 || Double.isNaN(time)
        ? overall
        : Math.exp(interpolated(logFactors, place(times, time)));
  }

  /** The fractional index of a time among the knots, held within them. */
  static double place(double[] knots, double time) {
    int found = Arrays.binarySearch(knots, time);
    int above = -found - 1;
    if (found >= 0 || above == 0 || above == knots.length) {
      return found >= 0 ? found : Math.max(0, above - 1);
    }
    return above - (knots[above] - time) / (knots[above] - knots[above - 1]);
  }

  static double interpolated(double[] values, double place) {
    int below = (int) place;
    int above = Math.min(below + 1, values.length - 1);
    return values[below] + (place - below) * (values[above] - values[below]);
  }
}
