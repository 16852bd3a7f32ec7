package org.swathe.chem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;

/** How far a measured m/z may lie from the expected one, to either side. */
public record Tolerance(double value, Unit unit) {
  private static final Pattern SPELLING =
      Pattern.compile("(?i)\\s*(\\d+\\.?\\d*|\\.\\d+)\\s*(ppm|th|da)\\s*");

  /** Relative to the m/z, or absolute. */
  public enum Unit {
    PPM,
    THOMSON
  }

  public static Tolerance ppm(double value) {
    return new Tolerance(value, Unit.PPM);
  }

  public static Tolerance thomson(double value) {
    return new Tolerance(value, Unit.THOMSON);
  }

  /** Reads {@code 20ppm} or {@code 0.05Th}. */
  public static Tolerance parse(String text) {
    Matcher match = SPELLING.matcher(text);
    double value = match.matches() ? Double.parseDouble(match.group(1)) : 0;
    if (value <= 0) {
      throw new BadInputException(
          "'" + text + "' is not a tolerance. Give a positive number and a unit: 20ppm or 0.05Th.");
    }
    return match.group(2).equalsIgnoreCase("ppm") ? ppm(value) : thomson(value);
  }

  /** The allowed distance from {@code mz}, in thomson. */
  public double halfWidth(double mz) {
    return unit == Unit.PPM ? mz * value * 1e-6 : value;
  }

  public boolean matches(double expectedMz, double measuredMz) {
    return Math.abs(measuredMz - expectedMz) <= halfWidth(expectedMz);
  }

  @Override
  public String toString() {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6));
    return rounded.stripTrailingZeros().toPlainString() + (unit == Unit.PPM ? "ppm" : "Th");
  }
}
