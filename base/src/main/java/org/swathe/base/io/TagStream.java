package org.swathe.base.io;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Hands an XML parser its bytes one tag at a time, so that the parser never holds what follows the
 * tag it has just reported. That lets {@link #divertText} take bulky text past the parser, and
 * bounds what the parser can be made to buffer.
 */
final class TagStream extends InputStream {
  /** A parser needs up to six bytes of heap for each of these; real tags have a few thousand. */
  static final int MAX_TOKEN_BYTES = 16 << 20;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int end;
  private int tokenBytes;

  TagStream(InputStream in) {
    this.in = in;
  }

  /** The parser has reported something, and so has let go of what it held. */
  void tokenEnded() {
    tokenBytes = 0;
  }

  boolean tokenTooLong() {
    return tokenBytes > MAX_TOKEN_BYTES;
  }

  @Override
  public int read() throws IOException {
    return fill() ? buffer[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int limit = Math.min(end, position + length);
    int count = Math.min(find(limit, '>', '>', '>') + 1, limit) - position;
    System.arraycopy(buffer, position, into, offset, count);
    position += count;
    tokenBytes += count;
    if (tokenTooLong()) {
      throw new IOException("token too long");
    }
    return count;
  }

  /** Takes text up to what only the parser can handle: markup, an entity or a line to count. */
  void divertText(ByteSink sink) throws IOException {
    while (fill()) {
      int stop = find(end, '<', '&', '\n');
      sink.accept(buffer, position, stop - position);
      position = stop;
      if (stop < end) {
        return;
      }
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean fill() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, in.read(buffer));
    }
    return position < end;
  }

  /** Where the first of three characters is, or {@code limit}; eight bytes at a step. */
  private int find(int limit, char a, char b, char c) {
    int i = position;
    for (; i + Long.BYTES <= limit; i += Long.BYTES) {
      long word = (long) WORDS.get(buffer, i);
      long hits = zeros(word ^ (a * ONES)) | zeros(word ^ (b * ONES)) | zeros(word ^ (c * ONES));
      if (hits != 0) {
        return i + Long.numberOfTrailingZeros(hits) / Byte.SIZE;
      }
    }
    while (i < limit && buffer[i] != a && buffer[i] != b && buffer[i] != c) {
      i++;
    }
    return i;
  }

  /** The lowest bit set is the top bit of the word's first zero byte. */
  private static long zeros(long word) {
    return (word - ONES) & ~word & (ONES << 7);
  }
}
