package org.swathe.base.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;

/**
 * The lines of a text file as people save it: compressed or not, in UTF-8, UTF-16 or the {@link
 * LegacyEncoding}, with or without a byte-order mark, and with any line ends.
 */
public final class TextFile implements AutoCloseable {
  /** Holds the longest protein a hundred times over, and still fits a small heap. */
  public static final int MAX_LINE_BYTES = 8 << 20;

  private final Path file;
  private final InputStream in;
  private byte[] buffer;
  private int filled;
  private int start;
  private int end;
  private int following;
  private long lineNumber;

  private TextFile(Path file, InputStream in, byte[] buffer) {
    this.buffer = buffer;
    this.file = file;
    this.in = in;
  }

  public static TextFile open(Path file) {
    return new TextFile(
        file, new Utf8Stream(InputFile.open(file), LegacyEncoding.given()), new byte[1 << 16]);
  }

  /** The next line without its line end, or null after the last. */
  public @Nullable String readLine() {
    return next() ? decode(start, end) : null;
  }

  /** The number of the line read last, from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** An error at the line read last. */
  public BadInputException error(String cause, String remedy) {
    return new BadInputException(file, "line " + lineNumber, cause, remedy);
  }

  /** Moves to the next line, which then lies in {@link #bytes} from {@link #start}. */
  boolean next() {
    start = following;
    return extend();
  }

  /** Makes the next line part of the current one. */
  boolean extend() {
    int length = following - start;
    int before = length;
    do {
      length = lineEnd(start + length) - start;
      // One byte past the line end must be in view, to tell CR from CR LF.
    } while (start + length + 1 >= filled && fill());
    end = start + length;
    if (end == filled && length == before) {
      return false;
    }
    boolean pair = end + 1 < filled && buffer[end] == '\r' && buffer[end + 1] == '\n';
    following = Math.min(filled, end + (pair ? 2 : 1));
    lineNumber++;
    return true;
  }

  /** The following whole lines that fit so many bytes, as a file of their own; null at the end. */
  @Nullable TextFile nextLines(int bytes) {
    int held = filled - following;
    byte[] lines = new byte[Math.max(bytes, held + 1)];
    System.arraycopy(buffer, following, lines, 0, held);
    int length = held;
    try {
      length += in.readNBytes(lines, held, lines.length - held);
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
    int whole = length;
    while (length == lines.length && lines[whole - 1] != '\n' && lines[whole - 1] != '\r') {
      if (--whole == 0) {
        throw error("the next line is too long", "Check that this is a text file");
      }
    }
    buffer = Arrays.copyOfRange(lines, whole, length + 1);
    filled = length - whole;
    following = 0;
    TextFile part = new TextFile(file, InputStream.nullInputStream(), lines);
    part.filled = whole;
    return whole == 0 ? null : part;
  }

  private int lineEnd(int from) {
    byte[] bytes = buffer;
    int limit = filled;
    for (int i = from; i < limit; i++) {
      if (bytes[i] == '\n' || bytes[i] == '\r') {
        return i;
      }
    }
    return limit;
  }

  private boolean fill() {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      following -= start;
      start = 0;
    } else if (filled >= MAX_LINE_BYTES) {
      throw new BadInputException(
          file,
          "line " + (lineNumber + 1),
          "the line is longer than the limit of " + (MAX_LINE_BYTES >> 20) + " MB",
          "Check that this is a text file and that its quotes are closed");
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    try {
      int read = in.read(buffer, filled, buffer.length - filled);
      filled += Math.max(read, 0);
      return read >= 0;
    } catch (IOException e) {
      throw new BadInputException(
          file, "cannot be read (" + e.getMessage() + ")", "Check that the file is complete");
    }
  }

  byte[] bytes() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** The text of some of the {@link #bytes}. */
  String decode(int from, int to) {
    String text = new String(buffer, from, to - from, UTF_8);
    boolean unicode =
        text.indexOf(0xFFFD) < 0
            || Arrays.equals(text.getBytes(UTF_8), Arrays.copyOfRange(buffer, from, to));
    // A line with a zero is no text in any encoding, and its reader will say so.
    return unicode || text.indexOf(0) >= 0
        ? text
        : new String(buffer, from, to - from, LegacyEncoding.of(file));
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new BadInputException(file, "cannot be closed (" + e.getMessage() + ")", "Try again");
    }
  }
}
