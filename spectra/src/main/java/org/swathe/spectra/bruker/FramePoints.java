package org.swathe.spectra.bruker;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.swathe.spectra.vendor.BinaryFile;

/**
 * The points of one frame, scan after scan. In analysis.tdf_bin a frame is its size in bytes, its
 * number of scans, and then the points in one of two compressions.
 */
final class FramePoints {
  private static final int HEADER_BYTES = 8;

  /** A zstd block of four bytes can unpack to 128 KB, and none to more. */
  private static final long MAX_ZSTD_RATIO = 1 << 15;

  /** The vendor's library gives intensities as if ions had been accumulated for this long. */
  private static final double STANDARD_MILLIS = 100;

  /** The index rounds its totals in its own way. */
  private static final double INDEX_TOLERANCE = 0.02;

  /** It has tables that are costly to allocate. */
  private static final ThreadLocal<ZstdDecompressor> ZSTD =
      ThreadLocal.withInitial(ZstdDecompressor::new);

  private final BinaryFile file;
  private final Frame frame;
  private final int tofBins;

  /** Where each scan begins, and where the last ends. */
  private final int[] starts;

  private float[] mz = {};
  private float[] intensity = {};
  private int size;
  private double scale = 1;
  private double storedSum;
  private double storedMax;
  private boolean whole = true;

  FramePoints(BinaryFile file, Frame frame, Analysis analysis) {
    this.file = file;
    this.frame = frame;
    tofBins = analysis.tofBins;
    starts = new int[frame.scans() + 1];
    ByteBuffer header = file.read(frame.address(), HEADER_BYTES, frame.place());
    long bytes = Integer.toUnsignedLong(header.getInt(0));
    int storedScans = header.getInt(4);
    if (bytes <= HEADER_BYTES) {
      require(frame.peaks() == 0, "it is empty, but the table Frames gives it peaks");
    } else if (analysis.compression == 2) {
      require(storedScans == frame.scans(), "its number of scans is not that in the table Frames");
      readPlanes(file.bytes(frame.address() + HEADER_BYTES, bytes - HEADER_BYTES, frame.place()));
    } else {
      require(storedScans >= frame.scans(), "it has fewer scans than the table Frames says");
      whole = storedScans == frame.scans();
      readScans(bytes);
    }
    require(!whole || size == frame.peaks(), "its number of peaks is not that in the table Frames");
  }

  /** The first point of a scan; past the last scan, the number of points. */
  int start(int scan) {
    return starts[Math.min(scan, frame.scans())];
  }

  float[] mz(int from, int to) {
    return from == 0 && to == mz.length ? mz : Arrays.copyOfRange(mz, from, to);
  }

  float[] intensity(int from, int to) {
    return from == 0 && to == intensity.length
        ? intensity
        : Arrays.copyOfRange(intensity, from, to);
  }

  /** False if the table Frames counts fewer scans than are stored; the vendor reads no more. */
  boolean isWhole() {
    return whole;
  }

  /** Whether the highest and the summed intensity are those in the table Frames, scaled or not. */
  boolean agreesWithIndex() {
    return !whole || agreesAt(scale) || agreesAt(1);
  }

  private boolean agreesAt(double factor) {
    return near(factor * storedMax, frame.maxIntensity(), 1)
        && near(factor * storedSum, frame.summedIntensity(), factor == 1 ? 0 : size);
  }

  private static boolean near(double found, double stated, double rounding) {
    return Math.abs(found - stated) <= INDEX_TOLERANCE * stated + rounding;
  }

  /**
   * Compression 2: zstd over 32-bit words, stored as four planes of bytes. Word 0 is the number of
   * scans, and each of the next is twice a scan's number of peaks, but for the last scan's. Pairs
   * of TOF step and intensity follow.
   */
  private void readPlanes(byte[] packed) {
    int scans = frame.scans();
    int words = scans + 2 * frame.peaks();
    byte[] planes = unpacked(packed, 4 * words);
    require(scans > 0 && word(planes, words, 0) == scans, "its number of scans is damaged");
    scale = frame.accumulationMillis() > 0 ? STANDARD_MILLIS / frame.accumulationMillis() : 1;
    mz = new float[frame.peaks()];
    intensity = new float[mz.length];
    int at = scans;
    for (int scan = 0; scan < scans; scan++) {
      int length = scan + 1 < scans ? word(planes, words, scan + 1) : words - at;
      require(length >= 0 && length % 2 == 0 && length <= words - at, "its scans do not add up");
      long tof = -1;
      for (int end = at + length; at < end; at += 2) {
        tof += Integer.toUnsignedLong(word(planes, words, at));
        add(tof, word(planes, words, at + 1));
      }
      starts[scan + 1] = size;
    }
  }

  /** The size is within the limit on points, and is checked against what the bytes can hold. */
  private byte[] unpacked(byte[] packed, int bytes) {
    String fault = "its peaks do not unpack to the number in the table Frames";
    require(bytes <= MAX_ZSTD_RATIO * packed.length, fault);
    byte[] planes = new byte[bytes];
    int length;
    try {
      length = ZSTD.get().decompress(packed, 0, packed.length, planes, 0, bytes);
    } catch (RuntimeException e) {
      length = -1;
    }
    require(length == bytes, fault);
    return planes;
  }

  private static int word(byte[] planes, int words, int i) {
    return (planes[i] & 0xff)
        | (planes[words + i] & 0xff) << 8
        | (planes[2 * words + i] & 0xff) << 16
        | planes[3 * words + i] << 24;
  }

  /**
   * Compression 1: the offset of each scan and of the end, then each scan as LZF over 32-bit words.
   * A positive word is the intensity of the next TOF bin, and -k skips k bins.
   */
  private void readScans(long bytes) {
    ByteBuffer offsets =
        file.read(frame.address() + HEADER_BYTES, 4L * starts.length, frame.place());
    int end = offsets.getInt(4 * frame.scans());
    require(end >= 0 && end <= bytes, "its scans reach past its end");
    byte[] packed = file.bytes(frame.address(), end, frame.place());
    Lzf lzf = new Lzf();
    for (int scan = 0; scan < frame.scans(); scan++) {
      int from = offsets.getInt(4 * scan);
      int to = offsets.getInt(4 * scan + 4);
      require(from >= HEADER_BYTES && from <= to && to <= end, "its scans are out of order");
      int length = lzf.unpack(packed, from, to);
      require(length >= 0 && length % 4 == 0, "a scan cannot be unpacked");
      ByteBuffer words = ByteBuffer.wrap(lzf.bytes(), 0, length).order(ByteOrder.LITTLE_ENDIAN);
      for (long tof = 0; words.hasRemaining(); ) {
        int word = words.getInt();
        if (word > 0) {
          reserve();
          add(tof++, word);
        } else {
          tof -= word;
        }
      }
      starts[scan + 1] = size;
    }
  }

  private void reserve() {
    if (size == mz.length) {
      require(size < frame.peaks(), "it has more peaks than the table Frames says");
      mz = Arrays.copyOf(mz, Math.min(frame.peaks(), 2 * size + 1024));
      intensity = Arrays.copyOf(intensity, mz.length);
    }
  }

  private void add(long tof, int stored) {
    require(tof >= 0 && tof <= tofBins && stored >= 0, "a peak lies outside the digitiser's range");
    storedSum += stored;
    storedMax = stored > storedMax ? stored : storedMax;
    mz[size] = (float) frame.mz().mz((int) tof);
    intensity[size++] = (float) Math.floor(stored * scale + 0.5);
  }

  private void require(boolean sound, String fault) {
    if (!sound) {
      throw file.damaged(frame.place(), fault);
    }
  }
}
