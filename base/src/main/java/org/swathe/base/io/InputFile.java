package org.swathe.base.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.swathe.base.BadInputException;

/** Opens a user's file, unpacking gzip, bzip2 and zstd whatever the file is called. */
public final class InputFile {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Real runs and libraries pack less than 50-fold. */
  private static final long MAX_PACKING_RATIO = 200;

  /** Small files can be very repetitive, so this much is allowed at any ratio. */
  private static final long ALWAYS_UNPACKED_BYTES = 64L << 20;

  private InputFile() {}

  /**
   * The unpacked bytes, buffered. A missing, unreadable, damaged or implausibly packed file gives a
   * {@link BadInputException}, from here or from the stream.
   */
  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file, "this is a folder", "Name a file");
    }
    try {
      long limit = Math.max(ALWAYS_UNPACKED_BYTES, MAX_PACKING_RATIO * Files.size(file));
      InputStream raw = new BufferedInputStream(Files.newInputStream(file));
      try {
        return new BufferedInputStream(new Guarded(file, unpacked(file, raw), limit));
      } catch (IOException | RuntimeException e) {
        raw.close();
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Up to {@code count} unpacked bytes from the start, to tell the format by. */
  public static byte[] head(Path file, int count) {
    try (InputStream in = open(file)) {
      return in.readNBytes(count);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** The ASCII of {@link #head}: without byte-order marks and the zeros of UTF-16. */
  public static String headText(Path file, int count) {
    return new String(head(file, count), ISO_8859_1).replaceAll("[^\\s!-~]", "");
  }

  /** What to throw when reading {@code file} fails. */
  public static BadInputException unreadable(Path file, Exception cause) {
    if (cause instanceof NoSuchFileException) {
      return new BadInputException(file, "no such file", "Check the path");
    }
    if (cause instanceof AccessDeniedException) {
      return new BadInputException(file, "permission to read it is denied", "Check its access");
    }
    String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
    return new BadInputException(
        file, "it is damaged, truncated or unreadable" + detail, "Copy or export it again");
  }

  private static InputStream unpacked(Path file, InputStream raw) throws IOException {
    raw.mark(6);
    byte[] magic = raw.readNBytes(6);
    raw.reset();
    if (begins(magic, 0x1f, 0x8b)) {
      return new GZIPInputStream(raw, BUFFER_BYTES);
    }
    if (begins(magic, 0x28, 0xb5, 0x2f, 0xfd) || begins(magic, 'B', 'Z', 'h')) {
      return Rare.unpacked(magic, raw);
    }
    if (begins(magic, 'P', 'K', 3, 4) || begins(magic, 0xfd, '7', 'z', 'X', 'Z')) {
      throw new BadInputException(
          file,
          "this is a zip or xz archive, or a spreadsheet workbook",
          "Unpack it, or save the sheet as tab-separated text");
    }
    return raw;
  }

  static boolean begins(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** A class of its own, so that these libraries are loaded only for files that need them. */
  private static final class Rare {
    static InputStream unpacked(byte[] magic, InputStream raw) throws IOException {
      return magic[0] == 'B' ? new BZip2CompressorInputStream(raw, true) : new ZstdInputStream(raw);
    }
  }

  /** Counts unpacked bytes, and words the unpackers' failures for the user. */
  private static final class Guarded extends InputStream {
    private final Path file;
    private final InputStream in;
    private long allowedBytes;

    Guarded(Path file, InputStream in, long allowedBytes) {
      this.file = file;
      this.in = in;
      this.allowedBytes = allowedBytes;
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
      int count;
      try {
        count = in.read(into, offset, length);
      } catch (IOException | RuntimeException e) {
        // The unpackers report damage with unchecked exceptions of several kinds.
        throw unreadable(file, e);
      }
      allowedBytes -= Math.max(count, 0);
      if (allowedBytes < 0) {
        throw new BadInputException(
            file,
            "it unpacks to more than " + MAX_PACKING_RATIO + " times its size, which is the limit",
            "If it is genuine, unpack it first");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
