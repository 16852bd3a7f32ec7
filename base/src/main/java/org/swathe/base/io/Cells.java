package org.swathe.base.io;

import java.text.Normalizer;
import java.util.Arrays;

/** Splits the current line of a text file into cells, which stay bytes until they are asked for. */
final class Cells {
  /** Four times what a spreadsheet holds. */
  private static final int MAX_COLUMNS = 65_536;

  private final TextFile line;
  private final byte separator;
  private byte[] bytes = new byte[0];
  private int[] starts = new int[64];
  private int[] ends = new int[64];
  private boolean[] quoted = new boolean[64];
  private int count;

  /** Short cells, such as ion types, repeat endlessly: their text is kept under their bytes. */
  private final long[] shortKeys = new long[256];

  private final String[] shortTexts = new String[256];

  Cells(TextFile line, char separator) {
    this.line = line;
    this.separator = (byte) separator;
  }

  /** Returns false if the line ends inside quotes. */
  boolean split() {
    bytes = line.bytes();
    count = 0;
    int end = line.end();
    for (int at = line.start(); at <= end; at++) {
      if (count == starts.length) {
        grow();
      }
      while (at < end && bytes[at] == ' ') {
        at++;
      }
      int from = at;
      if (at < end && bytes[at] == '"') {
        int closing = closingQuote(at + 1, end);
        if (closing == end) {
          return false;
        }
        at = nextSeparator(closing, end);
        if (trimmedEnd(closing, at) == closing + 1) {
          add(from + 1, closing, true);
          continue;
        }
      }
      // A quote that does not enclose the whole cell is an ordinary character.
      at = nextSeparator(from, end);
      add(from, at, false);
    }
    return true;
  }

  private int nextSeparator(int from, int end) {
    for (int i = from; i < end; i++) {
      if (bytes[i] == separator) {
        return i;
      }
    }
    return end;
  }

  private int closingQuote(int from, int end) {
    int at = from;
    while (at < end && (bytes[at] != '"' || (at + 1 < end && bytes[at + 1] == '"'))) {
      at += bytes[at] == '"' ? 2 : 1;
    }
    return at;
  }

  private int trimmedEnd(int from, int to) {
    int end = to;
    while (end > from && (bytes[end - 1] & 0xff) <= ' ') {
      end--;
    }
    return end;
  }

  private void add(int from, int to, boolean inQuotes) {
    starts[count] = from;
    ends[count] = trimmedEnd(from, to);
    quoted[count++] = inQuotes;
  }

  private void grow() {
    if (count >= MAX_COLUMNS) {
      throw line.error(
          "the row has more cells than the limit of " + MAX_COLUMNS, "Check that this is a table");
    }
    starts = Arrays.copyOf(starts, 2 * count);
    ends = Arrays.copyOf(ends, 2 * count);
    quoted = Arrays.copyOf(quoted, 2 * count);
  }

  int count() {
    return count;
  }

  byte[] bytes() {
    return bytes;
  }

  /** A cell that the row lacks, or that of column -1, is empty. */
  int start(int cell) {
    return cell >= 0 && cell < count ? starts[cell] : 0;
  }

  int end(int cell) {
    return cell >= 0 && cell < count ? ends[cell] : 0;
  }

  boolean isEmpty(int cell) {
    return start(cell) == end(cell);
  }

  /** Whether every cell from {@code first} on is empty. */
  boolean areEmptyFrom(int first) {
    for (int cell = first; cell < count; cell++) {
      if (!isEmpty(cell)) {
        return false;
      }
    }
    return true;
  }

  String text(int cell) {
    int length = end(cell) - start(cell);
    if (length == 0) {
      return "";
    }
    if (length >= Long.BYTES || quoted[cell]) {
      return decode(cell);
    }
    long key = length;
    for (int i = starts[cell]; i < ends[cell]; i++) {
      key = key << 8 | (bytes[i] & 0xff);
    }
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 56);
    if (shortKeys[slot] != key) {
      shortKeys[slot] = key;
      shortTexts[slot] = decode(cell);
    }
    return shortTexts[slot];
  }

  private String decode(int cell) {
    String raw = line.decode(starts[cell], ends[cell]);
    String text = CellText.unguarded(raw);
    if (raw.length() < ends[cell] - starts[cell]) {
      // macOS may store an accent apart from its letter.
      text = CellText.unpictured(Normalizer.normalize(text, Normalizer.Form.NFC));
    }
    if (quoted[cell]) {
      text = text.replace("\"\"", "\"");
    }
    // Text pasted from web pages brings no-break spaces.
    return text.indexOf(0xA0) < 0 ? text.strip() : text.replace((char) 0xA0, ' ').strip();
  }
}
