package org.swathe.base.io;

import static org.swathe.base.io.DecimalParser.EXACT_DIGITS;
import static org.swathe.base.io.DecimalParser.powerOfTen;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, the same in every locale and without trailing zeros. NaN becomes nothing. */
public final class Decimals {
  private static final double EXACT_BELOW = 1e15;

  /** Smaller numbers read better with an exponent. */
  private static final double PLAIN_FROM = 1e-5;

  private Decimals() {}

  /** Short text that reads back as the same double. */
  public static String exact(double value) {
    for (int places = 0; places <= 9; places++) {
      double scaled = Math.rint(value * powerOfTen(places));
      if (Math.abs(scaled) < EXACT_BELOW && scaled / powerOfTen(places) == value) {
        return plain((long) scaled, places);
      }
    }
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  /** Short text that reads back as the same float. */
  public static String exactFloat(float value) {
    for (int places = 0; places <= EXACT_DIGITS; places++) {
      double scaled = Math.rint(value * powerOfTen(places));
      if (Math.abs(scaled) < EXACT_BELOW && (float) (scaled / powerOfTen(places)) == value) {
        return plain((long) scaled, places);
      }
    }
    return exact(value);
  }

  /** Rounded to at most 15 decimal places. */
  public static String fixed(double value, int places) {
    double scaled = Math.rint(value * powerOfTen(places));
    return Math.abs(scaled) < EXACT_BELOW ? plain((long) scaled, places) : exact(value);
  }

  /** Rounded to at most 10 significant digits, but never before the decimal point. */
  public static String significant(double value, int digits) {
    double size = Math.abs(value);
    if (size == 0 || !Double.isFinite(size)) {
      return exact(value);
    }
    if (size < PLAIN_FROM) {
      return new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros().toString();
    }
    return fixed(value, Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size))));
  }

  private static String plain(long scaled, int places) {
    char[] text = new char[EXACT_DIGITS + 4];
    int at = text.length;
    long rest = Math.abs(scaled);
    for (int place = places; place >= 0 || rest > 0; place--) {
      if (place == 0 && at < text.length) {
        text[--at] = '.';
      }
      if (place <= 0 || rest % 10 != 0 || at < text.length) {
        text[--at] = (char) ('0' + rest % 10);
      }
      rest /= 10;
    }
    if (scaled < 0) {
      text[--at] = '-';
    }
    return new String(text, at, text.length - at);
  }
}
