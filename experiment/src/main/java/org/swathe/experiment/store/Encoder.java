package org.swathe.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.swathe.base.Workers;
import org.swathe.base.io.OutputFile;

/**
 * Writes a stored file: a mark, the schema version, the CRC-32C of all that follows, the {@link
 * Kind}, the {@link Origin}'s key, and then little-endian values. Arrays go in bulk, which {@code
 * DataOutputStream} cannot do.
 */
final class Encoder {
  static final int MARK = 0x48545753;
  static final int UNSUMMED_BYTES = 3 * Integer.BYTES;
  static final int BUFFER_BYTES = 1 << 16;

  private static final int ROWS_PER_TASK = 1024;

  private final OutputStream out;
  private final CRC32C sum = new CRC32C();
  private ByteBuffer buffer = allocate(BUFFER_BYTES);

  private Encoder(OutputStream out) {
    this.out = out;
  }

  static void write(Path file, Kind kind, String key, OutputFile.Content<Encoder> content) {
    OutputFile.path(
        file,
        partial -> {
          try (FileChannel channel =
              FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            OutputStream bytes = Channels.newOutputStream(channel.position(UNSUMMED_BYTES));
            Encoder out = new Encoder(bytes);
            out.text(kind.label);
            out.text(key);
            content.writeTo(out);
            out.flush();
            ByteBuffer start = allocate(UNSUMMED_BYTES).putInt(MARK).putInt(kind.version);
            channel.position(0);
            bytes.write(
                start.putInt((int) out.sum.getValue()).array(),
                start.arrayOffset(),
                UNSUMMED_BYTES);
          }
        });
  }

  /** Writes bare values, for another process of the same version. */
  static void write(OutputStream out, OutputFile.Content<Encoder> content) throws IOException {
    Encoder encoder = new Encoder(out);
    content.writeTo(encoder);
    encoder.flush();
  }

  static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Writes one of many numbered rows. */
  interface RowWriter {
    void write(int row, Encoder out) throws IOException;
  }

  /** Writes the rows in order, and encodes them on all threads. */
  void rows(int count, Workers workers, RowWriter writer) throws IOException {
    int step = ROWS_PER_TASK * 4 * workers.threads();
    for (int row = 0; row < count; row += step) {
      int first = row;
      for (byte[] part :
          workers.mapRanges(
              Math.min(step, count - first),
              ROWS_PER_TASK,
              (from, to) -> encoded(first + from, first + to, writer))) {
        room(part.length).put(part);
      }
    }
  }

  private static byte[] encoded(int from, int to, RowWriter writer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(BUFFER_BYTES);
    try {
      write(
          bytes,
          part -> {
            for (int row = from; row < to; row++) {
              writer.write(row, part);
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  void integer(int value) throws IOException {
    room(Integer.BYTES).putInt(value);
  }

  void flag(boolean value) throws IOException {
    room(1).put((byte) (value ? 1 : 0));
  }

  void real(double value) throws IOException {
    room(Double.BYTES).putDouble(value);
  }

  void single(float value) throws IOException {
    room(Float.BYTES).putFloat(value);
  }

  void text(String value) throws IOException {
    bytes(value.getBytes(UTF_8));
  }

  <T> void list(List<T> items, OutputFile.Content<T> item) throws IOException {
    integer(items.size());
    for (T each : items) {
      item.writeTo(each);
    }
  }

  <T> void map(Map<String, T> byName, OutputFile.Content<T> value) throws IOException {
    integer(byName.size());
    for (Map.Entry<String, T> entry : new TreeMap<>(byName).entrySet()) {
      text(entry.getKey());
      value.writeTo(entry.getValue());
    }
  }

  void bytes(byte[] values) throws IOException {
    integer(values.length);
    room(values.length).put(values);
  }

  void singles(float[] values) throws IOException {
    integer(values.length);
    int bytes = values.length * Float.BYTES;
    ByteBuffer into = room(bytes);
    into.asFloatBuffer().put(values);
    into.position(into.position() + bytes);
  }

  void reals(double[] values) throws IOException {
    integer(values.length);
    for (double value : values) {
      real(value);
    }
  }

  private ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      flush();
      if (buffer.capacity() < bytes) {
        buffer = allocate(bytes);
      }
    }
    return buffer;
  }

  private void flush() throws IOException {
    out.write(buffer.array(), buffer.arrayOffset(), buffer.position());
    sum.update(buffer.flip());
    buffer.clear();
  }
}
