package org.swathe.spectra.acquisition;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.spectra.Peaks;

/**
 * Holds a run's peaks in the heap while they fit, and from then on all of them in a scratch file
 * that ends with this process. One thread adds; afterwards any may load.
 */
final class ScanStore implements AutoCloseable {
  private final long heapBytes;
  private final List<Scan> inHeap = new ArrayList<>();
  private long bytes;
  private @Nullable FileChannel scratch;
  private ByteBuffer outgoing = ByteBuffer.allocate(0);

  /** A scan's time, and where its peaks are. */
  static final class Scan {
    final double seconds;
    final int size;
    final boolean hasMobility;

    /** Set for a scan whose peaks are in the order of their own windows. */
    Strips.@Nullable Stretches stretches;

    private Peaks peaks;
    private long offset;

    private Scan(double seconds, Peaks peaks) {
      this.seconds = seconds;
      this.peaks = peaks;
      size = peaks.size();
      hasMobility = peaks.mobility() != null;
    }

    private int bytes() {
      return size * Float.BYTES * (hasMobility ? 3 : 2);
    }
  }

  ScanStore(long heapBytes) {
    this.heapBytes = heapBytes;
  }

  Scan add(double seconds, Peaks peaks) {
    Scan scan = new Scan(seconds, peaks);
    inHeap.add(scan);
    bytes += scan.bytes();
    if (!fits(1)) {
      spill();
    }
    return scan;
  }

  /** Whether that many copies of all peaks fit the share of the heap. */
  boolean fits(int copies) {
    return bytes * copies <= heapBytes;
  }

  Peaks load(Scan scan) {
    return scratch == null ? scan.peaks : load(scan, 0, scan.size);
  }

  /** A stretch of a scan's peaks. */
  Peaks load(Scan scan, int from, int to) {
    if (scratch == null) {
      float[] mobility = scan.peaks.mobility();
      return new Peaks(
          Arrays.copyOfRange(scan.peaks.mz(), from, to),
          Arrays.copyOfRange(scan.peaks.intensity(), from, to),
          mobility == null ? null : Arrays.copyOfRange(mobility, from, to));
    }
    ByteBuffer buffer =
        ByteBuffer.allocate((to - from) * Float.BYTES).order(ByteOrder.nativeOrder());
    long first = scan.offset + (long) from * Float.BYTES;
    long stride = (long) scan.size * Float.BYTES;
    return new Peaks(
        read(scratch, first, buffer),
        read(scratch, first + stride, buffer),
        scan.hasMobility ? read(scratch, first + 2 * stride, buffer) : null);
  }

  @Override
  public void close() {
    try {
      if (scratch != null) {
        scratch.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void spill() {
    try {
      if (scratch == null) {
        scratch =
            FileChannel.open(
                Files.createTempFile("swathe-", ".peaks"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (Scan scan : inHeap) {
        write(scan, scratch);
      }
      inHeap.clear();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void write(Scan scan, FileChannel file) throws IOException {
    if (outgoing.capacity() < scan.bytes()) {
      outgoing = ByteBuffer.allocate(scan.bytes()).order(ByteOrder.nativeOrder());
    }
    outgoing.clear().limit(scan.bytes());
    FloatBuffer floats = outgoing.asFloatBuffer().put(scan.peaks.mz()).put(scan.peaks.intensity());
    if (scan.peaks.mobility() != null) {
      floats.put(scan.peaks.mobility());
    }
    scan.offset = file.position();
    scan.peaks = Peaks.NONE;
    while (outgoing.hasRemaining()) {
      file.write(outgoing);
    }
  }

  private static float[] read(FileChannel file, long offset, ByteBuffer buffer) {
    buffer.clear();
    try {
      while (buffer.hasRemaining()) {
        if (file.read(buffer, offset + buffer.position()) < 0) {
          throw new EOFException("it ends too early");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    float[] values = new float[buffer.capacity() / Float.BYTES];
    buffer.flip().asFloatBuffer().get(values);
    return values;
  }

  private static UncheckedIOException failure(IOException e) {
    return new UncheckedIOException(
        "The scratch file of a large run in %s cannot be used (%s). Free space there, or name"
                .formatted(System.getProperty("java.io.tmpdir"), e.getMessage())
            + " another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
        e);
  }
}
