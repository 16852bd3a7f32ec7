package org.swathe.spectra.binary;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The zstd arrays of mzML: plain, byte-shuffled and dictionary-encoded. */
final class Zstd {
  private static final int DICTIONARY_HEADER_BYTES = 16;

  private Zstd() {}

  static void decompress(Bytes in, Bytes out) {
    out.length = 0;
    try (InputStream stream =
        new ZstdInputStream(new ByteArrayInputStream(in.array, 0, in.length))) {
      for (int count = 0; count >= 0; ) {
        out.length += count;
        out.reserve(out.length + 1L);
        count = stream.read(out.array, out.length, out.array.length - out.length);
      }
    } catch (BadArrayException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new BadArrayException("a zstd array is damaged");
    }
  }

  /** The bytes hold byte 0 of every value, then byte 1, and so on. */
  static void unshuffle(Bytes bytes, int width) {
    bytes.array = unshuffled(bytes.array, 0, bytes.length, width);
  }

  /** The bytes hold the offset of the indices, the value count, the values and the indices. */
  static void expandDictionary(Bytes bytes, int width) {
    if (bytes.length == 0) {
      return;
    }
    ByteBuffer header = ByteBuffer.wrap(bytes.array).order(ByteOrder.LITTLE_ENDIAN);
    require(bytes.length >= DICTIONARY_HEADER_BYTES);
    long offset = header.getLong();
    long distinct = header.getLong();
    require(distinct >= 0 && distinct <= bytes.length && offset <= bytes.length);
    require(offset == DICTIONARY_HEADER_BYTES + distinct * width);
    int indexWidth = distinct <= 1 << 8 ? 1 : distinct <= 1 << 16 ? 2 : 4;
    byte[] values = unshuffled(bytes.array, DICTIONARY_HEADER_BYTES, (int) offset, width);
    byte[] indices = unshuffled(bytes.array, (int) offset, bytes.length, indexWidth);
    bytes.length = 0;
    for (int i = 0; i < indices.length; i += indexWidth) {
      long index = 0;
      for (int b = 0; b < indexWidth; b++) {
        index |= (indices[i + b] & 0xffL) << (Byte.SIZE * b);
      }
      require(index < distinct);
      bytes.append(values, (int) index * width, width);
    }
  }

  private static byte[] unshuffled(byte[] bytes, int from, int to, int width) {
    require((to - from) % width == 0);
    byte[] plain = Arrays.copyOfRange(bytes, from, to);
    int count = plain.length / width;
    for (int b = 0; b < width; b++) {
      for (int i = 0; i < count; i++) {
        plain[i * width + b] = bytes[from + b * count + i];
      }
    }
    return plain;
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw new BadArrayException("a shuffled or dictionary zstd array is damaged");
    }
  }
}
