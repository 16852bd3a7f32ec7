package org.swathe.spectra.binary;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Inflates with libdeflate, and with the JDK where that cannot be loaded or gives up. Only the JDK
 * can inflate to an unknown size, and tell damage from a lack of room.
 */
final class Zlib implements AutoCloseable {
  private @Nullable LibdeflateDecompressor fast;
  private boolean loaded;

  void inflate(Bytes in, Bytes out) {
    if (!inflateFast(in, out)) {
      inflateGrowing(in, out);
    }
  }

  private boolean inflateFast(Bytes in, Bytes out) {
    if (!loaded) {
      loaded = true;
      fast = load();
    }
    if (fast == null) {
      return false;
    }
    try {
      out.length =
          fast.zlibDecompressEx(in.array, 0, in.length, out.array, 0, out.array.length)
              .outputBytesProduced();
      return true;
    } catch (LibdeflateException e) {
      return false;
    }
  }

  private static @Nullable LibdeflateDecompressor load() {
    try {
      return new LibdeflateDecompressor();
    } catch (LinkageError | RuntimeException e) {
      return null;
    }
  }

  private static void inflateGrowing(Bytes in, Bytes out) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(in.array, 0, in.length);
      out.length = 0;
      while (!inflater.finished()) {
        out.reserve(out.length + 1L);
        int count = inflater.inflate(out.array, out.length, out.array.length - out.length);
        if (count == 0 && !inflater.finished()) {
          throw new BadArrayException("a zlib array ends too early");
        }
        out.length += count;
      }
    } catch (DataFormatException e) {
      throw new BadArrayException("a zlib array is damaged (" + e.getMessage() + ")");
    } finally {
      inflater.end();
    }
  }

  @Override
  public void close() {
    if (fast != null) {
      fast.close();
    }
  }
}
