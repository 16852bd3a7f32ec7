package org.swathe.spectra.binary;

import java.nio.ByteBuffer;
import java.util.Arrays;
import ms.numpress.MSNumpress;
import org.swathe.base.io.XmlScanner;
import org.swathe.spectra.binary.Encoding.Compression;
import org.swathe.spectra.binary.Encoding.Numbers;

/**
 * Turns encoded arrays into numbers, through buffers that it keeps, so that only the result is
 * allocated. One thread uses it at a time. Faults are thrown as {@link BadArrayException}.
 */
public final class ArrayDecoder implements AutoCloseable {
  /** Several times the fullest ion mobility frame, yet within reach of a 256 MB heap. */
  public static final int MAX_POINTS = 5_000_000;

  private static final int MAX_ARRAY_BYTES = MAX_POINTS * Double.BYTES + 1;
  private static final int MAX_TEXT_BYTES = 64 << 20;

  private final Bytes text = new Bytes(MAX_TEXT_BYTES);
  private final Bytes packed = new Bytes(MAX_ARRAY_BYTES);
  private final Bytes unpacked = new Bytes(MAX_ARRAY_BYTES);
  private final Zlib zlib = new Zlib();
  private double[] values = new double[0];

  /** Keeps the current element's text, for decoding once the parser is free for other threads. */
  public Base64Text hold(XmlScanner xml) {
    int from = text.length;
    try {
      xml.rawText(text::append);
    } catch (BadArrayException e) {
      throw xml.error("the arrays are longer than the limit of " + (MAX_TEXT_BYTES >> 20) + " MB");
    }
    return new Base64Text(from, text.length);
  }

  public int heldBytes() {
    return text.length;
  }

  /** Forgets the text held since {@link #heldBytes} gave this number. */
  public void release(int heldBytes) {
    text.length = heldBytes;
  }

  public float[] floats(Base64Text held, Encoding encoding) {
    held.decode(text.array, packed);
    return unpackFloats(encoding);
  }

  public float[] floats(byte[] blob, Encoding encoding) {
    load(blob);
    return unpackFloats(encoding);
  }

  public double[] doubles(Base64Text held, Encoding encoding) {
    held.decode(text.array, packed);
    return unpackDoubles(encoding);
  }

  public double[] doubles(byte[] blob, Encoding encoding) {
    load(blob);
    return unpackDoubles(encoding);
  }

  public static void requireSameLength(int one, int other) {
    if (one != other) {
      throw new BadArrayException("its arrays differ in length (" + one + " and " + other + ")");
    }
  }

  @Override
  public void close() {
    zlib.close();
  }

  private void load(byte[] blob) {
    packed.length = 0;
    packed.append(blob, 0, blob.length);
  }

  private float[] unpackFloats(Encoding encoding) {
    Bytes bytes = decompress(encoding);
    if (encoding.numbers() == Numbers.FLOAT32) {
      float[] floats = new float[count(bytes, Numbers.FLOAT32)];
      view(bytes, encoding).asFloatBuffer().get(floats);
      return floats;
    }
    int count = readValues(bytes, encoding);
    return narrowed(values, count);
  }

  private static float[] narrowed(double[] values, int count) {
    float[] floats = new float[count];
    for (int i = 0; i < count; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }

  private double[] unpackDoubles(Encoding encoding) {
    int count = readValues(decompress(encoding), encoding);
    return Arrays.copyOf(values, count);
  }

  private Bytes decompress(Encoding encoding) {
    Compression compression = encoding.compression();
    if (compression == Compression.NONE || packed.length == 0) {
      return packed;
    }
    if (compression == Compression.ZLIB) {
      zlib.inflate(packed, unpacked);
      return unpacked;
    }
    Zstd.decompress(packed, unpacked);
    if (compression == Compression.ZSTD_SHUFFLED) {
      Zstd.unshuffle(unpacked, encoding.numbers().bytes);
    } else if (compression == Compression.ZSTD_DICTIONARY) {
      Zstd.expandDictionary(unpacked, encoding.numbers().bytes);
    }
    return unpacked;
  }

  /** Fills {@link #values} and returns how many there are. */
  private int readValues(Bytes bytes, Encoding encoding) {
    Numbers numbers = encoding.numbers();
    if (numbers.bytes == 1) {
      return bytes.length == 0 ? 0 : readNumpress(bytes, numbers);
    }
    int count = count(bytes, numbers);
    reserveValues(count);
    ByteBuffer buffer = view(bytes, encoding);
    if (numbers == Numbers.FLOAT64) {
      buffer.asDoubleBuffer().get(values, 0, count);
      return count;
    }
    for (int i = 0; i < count; i++) {
      values[i] =
          switch (numbers) {
            case INT32 -> (double) buffer.getInt();
            case INT64 -> (double) buffer.getLong();
            default -> (double) buffer.getFloat();
          };
    }
    return count;
  }

  private int readNumpress(Bytes bytes, Numbers numbers) {
    // A number takes at least half a byte.
    reserveValues(Math.min(MAX_POINTS, 2 * bytes.length));
    int count;
    try {
      count =
          switch (numbers) {
            case NUMPRESS_LINEAR -> MSNumpress.decodeLinear(bytes.array, bytes.length, values);
            case NUMPRESS_PIC -> MSNumpress.decodePic(bytes.array, bytes.length, values);
            default -> MSNumpress.decodeSlof(bytes.array, bytes.length, values);
          };
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      count = -1;
    }
    if (count < 0) {
      throw new BadArrayException(
          "a Numpress array is damaged, or longer than the limit of " + MAX_POINTS + " points");
    }
    return count;
  }

  private void reserveValues(int count) {
    if (values.length < count) {
      values = new double[Math.min(MAX_POINTS, 2 * count)];
    }
  }

  private static int count(Bytes bytes, Numbers numbers) {
    if (bytes.length / numbers.bytes > MAX_POINTS) {
      throw BadArrayException.tooLong();
    }
    if (bytes.length % numbers.bytes != 0) {
      throw new BadArrayException("an array ends in the middle of a number");
    }
    return bytes.length / numbers.bytes;
  }

  private static ByteBuffer view(Bytes bytes, Encoding encoding) {
    return ByteBuffer.wrap(bytes.array, 0, bytes.length).order(encoding.order());
  }
}
