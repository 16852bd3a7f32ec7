package org.swathe.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads what {@link Encoder} wrote, as far into the file as it is asked to. */
final class Decoder {
  private final ReadableByteChannel channel;
  private final long size;
  private ByteBuffer buffer = Encoder.allocate(Encoder.BUFFER_BYTES).limit(0);

  /** Takes a value from a stored file. */
  interface Content<T> {
    T readFrom(Decoder in) throws IOException;
  }

  private Decoder(ReadableByteChannel channel, long size) {
    this.channel = channel;
    this.size = size;
  }

  /** Reads bare values, as they are sent between processes. */
  static <T> T read(InputStream in, Content<T> content) throws IOException {
    return content.readFrom(new Decoder(Channels.newChannel(in), Long.MAX_VALUE));
  }

  /** Empty if the file is missing, cut short, or of another version. */
  static <T> Optional<T> read(Path file, Content<T> content) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (FileChannel channel = FileChannel.open(file)) {
      Decoder in = new Decoder(channel, channel.size());
      boolean usable =
          isWhole(channel)
              && in.integer() == Encoder.MARK
              && in.integer() == Encoder.FORMAT_VERSION;
      return usable ? Optional.of(content.readFrom(in)) : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(
          file + ": cannot be read (" + e.getMessage() + "). Delete it and search again.", e);
    }
  }

  int integer() throws IOException {
    return next(Integer.BYTES).getInt();
  }

  boolean flag() throws IOException {
    return next(1).get() != 0;
  }

  double real() throws IOException {
    return next(Double.BYTES).getDouble();
  }

  float single() throws IOException {
    return next(Float.BYTES).getFloat();
  }

  /** A number of items to follow, which a damaged file must not turn into a huge allocation. */
  int count() throws IOException {
    int count = integer();
    if (count < 0 || (count > Encoder.BUFFER_BYTES && count > size)) {
      throw new IOException("it is damaged");
    }
    return count;
  }

  String text() throws IOException {
    byte[] bytes = new byte[count()];
    next(bytes.length).get(bytes);
    return new String(bytes, UTF_8);
  }

  <T> List<T> list(Content<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      items.add(item.readFrom(this));
    }
    return items;
  }

  float[] singles() throws IOException {
    float[] values = new float[count()];
    ByteBuffer from = next(values.length * Float.BYTES);
    for (int i = 0; i < values.length; i++) {
      values[i] = from.getFloat();
    }
    return values;
  }

  double[] reals() throws IOException {
    double[] values = new double[count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = real();
    }
    return values;
  }

  private static boolean isWhole(FileChannel channel) throws IOException {
    long size = channel.size();
    ByteBuffer last = Encoder.allocate(Long.BYTES);
    return size >= 2 * Long.BYTES
        && channel.read(last, size - Long.BYTES) == Long.BYTES
        && last.getLong(0) == size;
  }

  private ByteBuffer next(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      buffer = buffer.capacity() < bytes ? Encoder.allocate(bytes).put(buffer) : buffer.compact();
      while (buffer.position() < bytes) {
        if (channel.read(buffer) < 0) {
          throw new EOFException("it is damaged");
        }
      }
      buffer.flip();
    }
    return buffer;
  }
}
