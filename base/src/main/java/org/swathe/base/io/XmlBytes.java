package org.swathe.base.io;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import org.swathe.base.BadInputException;

/** A sliding window on the bytes of an XML file, for {@link XmlScanner}. */
final class XmlBytes implements AutoCloseable {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  final Path file;
  byte[] buffer = new byte[1 << 20];
  int position;
  int end;

  private final InputStream in;
  private long passed;

  XmlBytes(Path file) {
    this.file = file;
    in = new Utf8Stream(InputFile.open(file), null);
  }

  /** Reads more, and keeps what is after the position, which may move. */
  void extend() {
    if (!tryExtend()) {
      throw error(XmlFaults.TRUNCATED, XmlFaults.REMEDY);
    }
  }

  /** Moves to the next {@code <}, and gives what it passes to the sink. */
  void toMarkup(ByteSink sink) {
    while (true) {
      int stop = findMarkup(buffer, position, end);
      sink.accept(buffer, position, stop - position);
      position = stop;
      if (stop < end) {
        return;
      }
      extend();
    }
  }

  /** Moves beyond the next such text, and gives what comes before it to the sink. */
  void past(String text, ByteSink sink) {
    for (; !at(text); position++) {
      sink.accept(buffer, position, 1);
    }
    position += text.length();
  }

  boolean at(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (peek(i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  byte peek(int ahead) {
    while (position + ahead >= end) {
      extend();
    }
    return buffer[position + ahead];
  }

  /** A fault at the position. Lines are counted only now, by reading the file once more. */
  BadInputException error(String cause, String remedy) {
    long line = 1;
    try (XmlBytes again = new XmlBytes(file)) {
      for (long left = passed + position; left > 0 && again.tryExtend(); ) {
        for (; left > 0 && again.position < again.end; left--) {
          line += again.buffer[again.position++] == '\n' ? 1 : 0;
        }
      }
    }
    return new BadInputException(file, "line " + line, cause, remedy);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  private boolean tryExtend() {
    System.arraycopy(buffer, position, buffer, 0, end - position);
    passed += position;
    end -= position;
    position = 0;
    if (end == XmlFaults.MAX_TOKEN_BYTES) {
      throw error(XmlFaults.TOO_LONG, XmlFaults.REMEDY);
    }
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * end);
    }
    try {
      int count = in.readNBytes(buffer, end, buffer.length - end);
      end += count;
      return count > 0;
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  /** Looks at eight bytes a step: the lowest bit of {@code hits} marks the first that matches. */
  private static int findMarkup(byte[] bytes, int from, int to) {
    int i = from;
    for (; i + Long.BYTES <= to; i += Long.BYTES) {
      long word = (long) WORDS.get(bytes, i) ^ ('<' * ONES);
      long hits = (word - ONES) & ~word & (ONES << 7);
      if (hits != 0) {
        return i + Long.numberOfTrailingZeros(hits) / Byte.SIZE;
      }
    }
    while (i < to && bytes[i] != '<') {
      i++;
    }
    return i;
  }
}
