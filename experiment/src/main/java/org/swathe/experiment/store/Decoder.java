package org.swathe.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;

/** Reads what {@link Encoder} wrote, as far into the file as it is asked to. */
final class Decoder {
  private final ReadableByteChannel channel;
  private final long size;
  private int version;
  private String key = "";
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
  static <T> T read(InputStream stream, Kind kind, Content<T> content) throws IOException {
    Decoder in = new Decoder(Channels.newChannel(stream), Long.MAX_VALUE);
    in.version = kind.version;
    return content.readFrom(in);
  }

  /**
   * Empty if the file is missing.
   *
   * @throws BadInputException if it is damaged, or a newer version of Swathe wrote it
   */
  static <T> Optional<T> read(Path file, Kind kind, Content<T> content) {
    return read(file, kind, true, content);
  }

  /** The same, but also empty if the file is under another key. */
  static <T> Optional<T> read(Path file, Kind kind, String key, Content<T> content) {
    Content<Optional<T>> ifSame =
        in -> Origin.same(in.key, key) ? Optional.of(content.readFrom(in)) : Optional.empty();
    return read(file, kind, ifSame).flatMap(found -> found);
  }

  /** The same; {@code verify} can spare a file that has passed its checksum from being summed. */
  static <T> Optional<T> read(Path file, Kind kind, boolean verify, Content<T> content) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (FileChannel channel = FileChannel.open(file)) {
      Decoder in = new Decoder(channel, channel.size());
      require(in.integer() == Encoder.MARK);
      in.version = in.integer();
      if (in.version > kind.version) {
        throw newer(file, "schema version " + in.version);
      }
      if (in.version == 1) {
        require(endsWithItsLength(channel));
      } else {
        int sum = in.integer();
        require(in.version > 1 && (!verify || sum == sumOf(channel)));
        require(in.text().equals(kind.label));
      }
      in.key = in.text();
      int revision = Origin.parse(in.key).revision();
      if (revision > Origin.SCORING_REVISION) {
        throw newer(file, "scoring revision " + revision);
      }
      return Optional.of(content.readFrom(in));
    } catch (EOFException | IllegalArgumentException e) {
      throw new BadInputException(
          file, "this " + kind.label + " file is damaged", "Restore it, or delete it and go on");
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  /** Fails as a damaged file does unless the condition holds. */
  static void require(boolean sound) throws EOFException {
    if (!sound) {
      throw new EOFException("it is damaged");
    }
  }

  /** The schema version of what is read. */
  int version() {
    return version;
  }

  String key() {
    return key;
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
    require(count >= 0 && (count <= Encoder.BUFFER_BYTES || count <= size));
    return count;
  }

  String text() throws IOException {
    return new String(bytes(), UTF_8);
  }

  <T> List<T> list(Content<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      items.add(item.readFrom(this));
    }
    return items;
  }

  <T> Map<String, T> map(Content<T> value) throws IOException {
    Map<String, T> byName = new TreeMap<>();
    for (int left = count(); left > 0; left--) {
      byName.put(text(), value.readFrom(this));
    }
    return byName;
  }

  byte[] bytes() throws IOException {
    byte[] values = new byte[count()];
    next(values.length).get(values);
    return values;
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

  private static BadInputException newer(Path file, String what) {
    return new BadInputException(
        file,
        "a newer version of Swathe wrote it (" + what + ")",
        "Use that version, or give another --out");
  }

  private static int sumOf(FileChannel channel) throws IOException {
    CRC32C sum = new CRC32C();
    ByteBuffer bytes = Encoder.allocate(Encoder.BUFFER_BYTES);
    for (long at = Encoder.UNSUMMED_BYTES; channel.read(bytes.clear(), at) >= 0; ) {
      at += bytes.position();
      sum.update(bytes.flip());
    }
    return (int) sum.getValue();
  }

  /** Format 1 has this in place of a checksum, and no kind. */
  private static boolean endsWithItsLength(FileChannel channel) throws IOException {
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
        require(channel.read(buffer) >= 0);
      }
      buffer.flip();
    }
    return buffer;
  }
}
