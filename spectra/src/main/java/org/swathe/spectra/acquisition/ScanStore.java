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
    if (scratch == null) {
      return scan.peaks;
    }
    ByteBuffer buffer = ByteBuffer.allocate(scan.bytes()).order(ByteOrder.nativeOrder());
    try {
      while (buffer.hasRemaining()) {
        if (scratch.read(buffer, scan.offset + buffer.position()) < 0) {
          throw new EOFException("it ends too early");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    FloatBuffer floats = buffer.flip().asFloatBuffer();
    return new Peaks(
        take(floats, scan.size),
        take(floats, scan.size),
        scan.hasMobility ? take(floats, scan.size) : null);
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

  private static float[] take(FloatBuffer floats, int count) {
    float[] values = new float[count];
    floats.get(values);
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
