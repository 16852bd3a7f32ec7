package org.swathe.spectra.thermo;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.swathe.spectra.vendor.BinaryFile;

/** Reads one part of a file from front to back, through a buffer. */
final class Cursor {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MAX_TEXT_UNITS = 1 << 16;

  private final BinaryFile file;
  private final String place;
  private long position;
  private long bufferStart;
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  /** The place names the part in messages. */
  Cursor(BinaryFile file, long position, String place) {
    file.require(position, 0, place);
    this.file = file;
    this.position = position;
    this.place = place;
  }

  long position() {
    return position;
  }

  void skip(long bytes) {
    file.require(position, bytes, place);
    position += bytes;
  }

  /** The next bytes, from index 0. They stay valid. */
  ByteBuffer take(int bytes) {
    int at = advance(bytes);
    return buffer.slice(at, bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A 32-bit count of things of which there can be only so many. */
  int count(int limit) {
    int at = advance(Integer.BYTES);
    int count = buffer.getInt(at);
    if (count < 0 || count > limit) {
      throw file.damaged(place, "a list has " + Integer.toUnsignedString(count) + " entries");
    }
    return count;
  }

  /** A counted UTF-16 text. */
  String text() {
    return UTF_16LE.decode(take(2 * count(MAX_TEXT_UNITS))).toString();
  }

  void skipTexts(int count) {
    for (int i = 0; i < count; i++) {
      skip(2L * count(MAX_TEXT_UNITS));
    }
  }

  private int advance(int bytes) {
    if (position + bytes > bufferStart + buffer.limit()) {
      long ahead = Math.min(BUFFER_BYTES, file.size() - position);
      buffer = file.read(position, Math.max(bytes, ahead), place);
      bufferStart = position;
    }
    position += bytes;
    return (int) (position - bytes - bufferStart);
  }
}
