package org.swathe.base.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** Parses numbers with a decimal point or comma, rounding exactly as {@link Double#parseDouble}. */
public final class DecimalParser {
  /** Up to this many digits, they and their power of ten are exact, so one division is too. */
  static final int EXACT_DIGITS = 15;

  /** No double needs more, and the JDK's parser is slow on endless digits. */
  private static final int MAX_LENGTH = 400;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?\\d{1,3}((,\\d{3}){1,6}\\.|(\\.\\d{3}){1,6},|([ ']\\d{3}){1,6}[.,]?)\\d*");

  /** How far beyond ASCII its full-width copy lies, which Asian keyboards type. */
  private static final int FULL_WIDTH = 0xFEE0;

  private boolean sawPoint;
  private boolean sawComma;

  static double powerOfTen(int exponent) {
    return POWERS_OF_TEN[exponent];
  }

  /** NaN unless the text is a finite decimal number. */
  public double parse(String text) {
    return parse(text.getBytes(ISO_8859_1), 0, text.codePointCount(0, text.length()));
  }

  /** Also takes a spreadsheet's minus sign, and thousands separators that cannot be mistaken. */
  public double parseFormatted(String text) {
    String plain =
        text.replace((char) 0x2212, '-').replace((char) 0x202F, ' ').replace((char) 0xA0, ' ');
    for (char c : "0123456789.,-".toCharArray()) {
      plain = plain.replace((char) (c + FULL_WIDTH), c);
    }
    return parse(
        GROUPED.matcher(plain).matches() ? plain.replaceAll("[ ']|[.,](?=.*[.,])", "") : plain);
  }

  double parse(byte[] bytes, int from, int to) {
    boolean negative = from < to && bytes[from] == '-';
    int first = negative || (from < to && bytes[from] == '+') ? from + 1 : from;
    long digits = 0;
    int mark = -1;
    int at = first;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (mark < 0 && (bytes[at] == '.' || bytes[at] == ',')) {
        mark = at;
      } else {
        break;
      }
    }
    int count = at - first - (mark < 0 ? 0 : 1);
    double value;
    if (count == 0) {
      return Double.NaN;
    } else if (at == to && count <= EXACT_DIGITS) {
      value = mark < 0 ? (double) digits : (double) digits / POWERS_OF_TEN[to - mark - 1];
    } else if ((at == to || isExponent(bytes, at, to)) && to - from <= MAX_LENGTH) {
      value =
          Double.parseDouble(new String(bytes, first, to - first, ISO_8859_1).replace(',', '.'));
    } else {
      return Double.NaN;
    }
    if (mark >= 0) {
      sawPoint |= bytes[mark] == '.';
      sawComma |= bytes[mark] == ',';
    }
    if (Double.isInfinite(value)) {
      return Double.NaN;
    }
    return negative ? -value : value;
  }

  private static boolean isExponent(byte[] bytes, int from, int to) {
    int at = from + 1;
    if (at < to && (bytes[at] == '-' || bytes[at] == '+')) {
      at++;
    }
    boolean valid = at < to && (bytes[from] == 'e' || bytes[from] == 'E');
    for (; at < to; at++) {
      valid &= bytes[at] >= '0' && bytes[at] <= '9';
    }
    return valid;
  }

  void noteMarksOf(DecimalParser other) {
    sawPoint |= other.sawPoint;
    sawComma |= other.sawComma;
  }

  /** Then one of the two marks may be a thousands separator, and 1,234 cannot be trusted. */
  boolean sawBothMarks() {
    return sawPoint && sawComma;
  }
}
