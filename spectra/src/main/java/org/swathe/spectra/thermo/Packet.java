package org.swathe.spectra.thermo;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.peaks.PeakBuffer;
import org.swathe.spectra.vendor.BinaryFile;

/**
 * One scan's data. Eight words give the number of segments, the sizes of the parts and their
 * layout. The m/z range of each segment follows, then the profile, the centroids, a descriptor for
 * each centroid, and parts that are not read.
 *
 * @param profile whether the scan stores no centroids, so that the points are those of its profile
 * @param unflagged the points without reference and lock-mass peaks
 */
record Packet(Peaks points, Peaks unflagged, boolean profile) {
  private static final int HEADER_BYTES = 32;
  private static final int DOUBLE_MZ = 0x10000;
  private static final int CHUNK_CORRECTIONS = 0x80;
  private static final int REFERENCE_FLAGS = 0x30;

  /** Profile or centroids, of a linear trap or of any other analyser. */
  static boolean isKnownType(int type) {
    return type >= 18 && type <= 21;
  }

  static Packet read(BinaryFile file, IndexRow row) {
    ByteBuffer header = file.read(row.address(), HEADER_BYTES, row.place());
    long segments = word(header, 0);
    long profileBytes = 4 * word(header, 1);
    long centroidBytes = 4 * word(header, 2);
    int layout = header.getInt(12);
    long descriptorBytes = 4 * word(header, 4);
    long otherBytes = 4 * (word(header, 5) + word(header, 6) + word(header, 7));
    long start = HEADER_BYTES + 8 * segments;
    if (start + profileBytes + centroidBytes + descriptorBytes + otherBytes != row.bytes()) {
      throw file.damaged(row.place(), "its size is not the one in the index");
    }
    try {
      if (centroidBytes == 0 && profileBytes > 0) {
        ByteBuffer bytes = file.read(row.address() + start, profileBytes, row.place());
        Peaks points = profile(bytes, segments, layout, file, row);
        return new Packet(points, points, true);
      }
      ByteBuffer bytes =
          file.read(
              row.address() + start + profileBytes, centroidBytes + descriptorBytes, row.place());
      Peaks points = centroids(bytes.limit((int) centroidBytes), segments, layout, file, row);
      return new Packet(points, unflagged(points, bytes.limit(bytes.capacity())), false);
    } catch (BufferUnderflowException e) {
      throw file.damaged(row.place(), "its peaks do not fill their place");
    }
  }

  /** Each segment is a count, and then pairs of m/z and intensity. */
  private static Peaks centroids(
      ByteBuffer in, long segments, int layout, BinaryFile file, IndexRow row) {
    if (!in.hasRemaining()) {
      return Peaks.NONE;
    }
    boolean wide = (layout & DOUBLE_MZ) != 0;
    long size = Math.max(0, in.remaining() - 4 * segments) / (wide ? 12 : 8);
    requireWithinLimit(size, file, row);
    float[] mz = new float[(int) size];
    float[] intensity = new float[mz.length];
    int filled = 0;
    for (long segment = 0; segment < segments; segment++) {
      int count = in.getInt();
      requireFit(count >= 0 && count <= mz.length - filled);
      for (int end = filled + count; filled < end; filled++) {
        mz[filled] = wide ? (float) in.getDouble() : in.getFloat();
        intensity[filled] = in.getFloat();
      }
    }
    requireFit(!in.hasRemaining());
    return finite(new Peaks(mz, intensity), file, row);
  }

  /** A grid, then chunks of heights on it. Only an ion trap's grid is in m/z. */
  private static Peaks profile(
      ByteBuffer in, long segments, int layout, BinaryFile file, IndexRow row) {
    requireWithinLimit(in.remaining() / 4, file, row);
    PeakBuffer points = new PeakBuffer(false);
    double origin = in.getDouble();
    double step = in.getDouble();
    int chunks = in.getInt();
    in.getInt();
    if (segments > 1 || (chunks != 0 && (!(step > 0) || (layout & CHUNK_CORRECTIONS) != 0))) {
      throw file.unsupported(
          row.place(), "it stores no centroids, and a profile in frequencies or in segments");
    }
    for (int chunk = 0; chunk < chunks; chunk++) {
      long firstBin = Integer.toUnsignedLong(in.getInt());
      int count = in.getInt();
      for (int i = 1; i <= count; i++) {
        points.add((float) (origin + step * (firstBin + i)), in.getFloat(), 0);
      }
    }
    requireFit(!in.hasRemaining());
    return finite(points.toPeaks(), file, row);
  }

  /** A descriptor is a word, whose third byte has the flags. */
  private static Peaks unflagged(Peaks points, ByteBuffer descriptors) {
    if (descriptors.remaining() != 4 * points.size()) {
      return points;
    }
    int flags = descriptors.position() + 2;
    for (int peak = 0; peak < points.size(); peak++) {
      if ((descriptors.get(flags + 4 * peak) & REFERENCE_FLAGS) != 0) {
        return points.select(
            IntStream.range(0, points.size())
                .filter(i -> (descriptors.get(flags + 4 * i) & REFERENCE_FLAGS) == 0)
                .toArray());
      }
    }
    return points;
  }

  private static Peaks finite(Peaks peaks, BinaryFile file, IndexRow row) {
    for (int i = 0; i < peaks.size(); i++) {
      if (!(peaks.mz()[i] >= 0 && Float.isFinite(peaks.mz()[i] + peaks.intensity()[i]))) {
        throw file.damaged(row.place(), "a peak's m/z or intensity is not a number");
      }
    }
    return peaks;
  }

  private static void requireFit(boolean fits) {
    if (!fits) {
      throw new BufferUnderflowException();
    }
  }

  private static void requireWithinLimit(long points, BinaryFile file, IndexRow row) {
    if (points > ArrayDecoder.MAX_POINTS) {
      throw file.damaged(row.place(), "it has more than " + ArrayDecoder.MAX_POINTS + " points");
    }
  }

  private static long word(ByteBuffer header, int number) {
    return Integer.toUnsignedLong(header.getInt(4 * number));
  }
}
