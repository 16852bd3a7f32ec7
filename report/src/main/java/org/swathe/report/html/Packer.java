package org.swathe.report.html;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Packs a record into bytes, the high byte first. {@code records.js} unpacks them. */
final class Packer {
  private static final int MAX_BYTE = 255;
  private static final int MAX_WORD = 65_535;

  /** An amount is a float without its sign and these last bits. */
  private static final int DROPPED_BITS = 15;

  private ByteBuffer bytes = ByteBuffer.allocate(1024);

  /** The record, after which a new one starts. */
  byte[] finish() {
    byte[] record = Arrays.copyOf(bytes.array(), bytes.position());
    bytes.clear();
    return record;
  }

  /** From 0 to 255. */
  void small(int value) {
    room(1).put((byte) value);
  }

  void real(double value) {
    room(4).putInt(Float.floatToIntBits((float) value));
  }

  /** A positive number of any size to within 0.2%, in two bytes. Anything else reads as zero. */
  void amount(double value) {
    int bits = value > 0 ? Float.floatToRawIntBits((float) value) : 0;
    word((bits + (1 << (DROPPED_BITS - 1))) >>> DROPPED_BITS);
  }

  /** Short ASCII text. */
  void label(String text) {
    small(text.length());
    room(text.length()).put(text.getBytes(StandardCharsets.US_ASCII));
  }

  /** Rising times: the first, the last, and each as a share of the way between them. */
  void times(float[] seconds) {
    float span = seconds[seconds.length - 1] - seconds[0];
    real(seconds[0]);
    real(span);
    for (float time : seconds) {
      word((int) ((time - seconds[0]) / span * MAX_WORD + 0.5f));
    }
  }

  /** A byte a point, by its square root, so that a peak survives beside a far taller one. */
  void trace(float[] intensities) {
    float tallest = 0;
    for (float intensity : intensities) {
      tallest = intensity > tallest ? intensity : tallest;
    }
    amount(tallest);
    for (float intensity : intensities) {
      small(intensity > 0 ? (int) (MAX_BYTE * Math.sqrt(intensity / tallest) + 0.5) : 0);
    }
  }

  /** From 0 to 65,535. */
  void word(int value) {
    room(2).putShort((short) value);
  }

  private ByteBuffer room(int more) {
    if (bytes.remaining() < more) {
      bytes = ByteBuffer.allocate(2 * (bytes.capacity() + more)).put(bytes.flip());
    }
    return bytes;
  }
}
