package org.swathe.base.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;

/** Writes a file whole or not at all: into a hidden sibling, which is then renamed. */
public final class OutputFile {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Pattern PARTIAL = Pattern.compile("\\..+\\.[0-9a-f]{8,16}\\.partial");

  private static final String HELD =
      "another program, such as Excel, has it open. Close it there and try again: the file is"
          + " unchanged, and a search keeps the runs that it has finished.";

  private OutputFile() {}

  /** Produces a file's content. */
  public interface Content<T> {
    void writeTo(T destination) throws IOException;
  }

  /** Writes UTF-8 text. */
  public static void text(Path file, Content<Writer> content) {
    bytes(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), BUFFER_BYTES);
          content.writeTo(writer);
          writer.flush();
        });
  }

  /** Writes bytes. */
  public static void bytes(Path file, Content<OutputStream> content) {
    path(
        file,
        partial -> {
          try (OutputStream out =
              new BufferedOutputStream(Files.newOutputStream(partial), BUFFER_BYTES)) {
            content.writeTo(out);
          }
        });
  }

  /** Removes the unfinished files that killed processes left in a folder that none writes to. */
  public static void removeAbandoned(Path folder) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (PARTIAL.matcher(entry.getFileName().toString()).matches()) {
          Files.deleteIfExists(entry);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** For writers that want a path, such as SQLite. The path they get does not exist yet. */
  public static void path(Path file, Content<Path> content) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path partial =
        file.toAbsolutePath().resolveSibling("." + file.getFileName() + "." + unique + ".partial");
    try {
      try {
        Files.createDirectories(partial.getParent());
        content.writeTo(partial);
        Files.move(
            partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** Removes an earlier output that would no longer agree with the others, if there is one. */
  public static void remove(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }

  /** What to throw when writing {@code file} fails. */
  public static UncheckedIOException unwritable(Path file, IOException cause) {
    return new UncheckedIOException(
        isHeld(file)
            ? file + ": " + HELD
            : file
                + ": cannot be written ("
                + cause.getMessage()
                + "). Check the path and the free space.",
        cause);
  }

  /** Throws if another program keeps the file from being replaced, as Excel does on Windows. */
  public static void checkNotHeld(Path file) {
    if (isHeld(file)) {
      throw new BadInputException(file + ": " + HELD);
    }
  }

  /** Whether files can be made in the folder. Of a network share, Java may wrongly deny it. */
  public static boolean canWriteIn(Path folder) {
    try {
      return Files.isWritable(folder)
          || Files.deleteIfExists(Files.createTempFile(folder, ".", ".partial"));
    } catch (IOException e) {
      return false;
    }
  }

  /** Access rights allow writing, and yet the system refuses. The file is not changed. */
  private static boolean isHeld(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try {
      Files.newByteChannel(file, StandardOpenOption.WRITE).close();
      return false;
    } catch (IOException e) {
      return !(e instanceof AccessDeniedException)
          && canWriteIn(file.toAbsolutePath().resolveSibling(""));
    }
  }
}
