package org.swathe.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.InputFile;
import org.swathe.spectra.bruker.TdfSource;

/**
 * Sixteen hexadecimal digits that tell whether an input has changed: its CRC-32, then its CRC-32C.
 * Both are processor instructions, so a run costs little more than reading it. They guard against
 * accident, not against forgery.
 */
public final class Checksum {
  private static final int BUFFER_BYTES = 1 << 18;

  private final CRC32 crc32 = new CRC32();
  private final CRC32C crc32c = new CRC32C();

  private Checksum() {}

  /**
   * Of a file, of what is read of a timsTOF run, or of a folder's files in the order of their
   * names.
   */
  public static String of(Path input) {
    Checksum sum = new Checksum();
    ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES);
    try {
      for (Path file : filesOf(input)) {
        try (FileChannel channel = FileChannel.open(file)) {
          while (channel.read(buffer.clear()) >= 0) {
            sum.add(buffer.flip());
          }
        }
      }
    } catch (IOException e) {
      throw InputFile.unreadable(input, e);
    }
    return sum.digits();
  }

  /** Empty for no file. */
  public static String ofOptional(@Nullable Path input) {
    return input == null ? "" : of(input);
  }

  /** Of the parts' text forms. */
  public static String ofText(List<?> parts) {
    Checksum sum = new Checksum();
    for (Object part : parts) {
      sum.add(ByteBuffer.wrap((part + "\n").getBytes(UTF_8)));
    }
    return sum.digits();
  }

  /** The size and time of last change, which are quick to get and usually change with content. */
  static String stamp(Path input) {
    StringBuilder stamp = new StringBuilder();
    try {
      for (Path file : filesOf(input)) {
        stamp
            .append(Files.size(file))
            .append('@')
            .append(Files.getLastModifiedTime(file).toMillis());
      }
    } catch (IOException e) {
      throw InputFile.unreadable(input, e);
    }
    return stamp.toString();
  }

  private static List<Path> filesOf(Path input) throws IOException {
    if (!Files.isDirectory(input)) {
      return List.of(input);
    }
    if (TdfSource.isRun(input)) {
      // Viewers and other search engines write into the folder.
      return TdfSource.files(input).stream().filter(Files::exists).toList();
    }
    try (Stream<Path> files = Files.walk(input.toRealPath())) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private void add(ByteBuffer bytes) {
    crc32.update(bytes.duplicate());
    crc32c.update(bytes);
  }

  private String digits() {
    return HexFormat.of().toHexDigits(crc32.getValue() << 32 | crc32c.getValue());
  }
}
