package org.swathe.assays.assembly;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.swathe.base.io.InputFile;

/** SQLite and Parquet are read by seeking, so a packed file is unpacked to a temporary one. */
public final class PlainFile {
  private static final int MAGIC_BYTES = 4;

  private PlainFile() {}

  /** Runs the reader on the file itself or, if it is packed, on a copy that is then deleted. */
  public static void read(Path file, Consumer<Path> reader) {
    try {
      if (!isPacked(file)) {
        reader.accept(file);
        return;
      }
      Path copy = Files.createTempFile("swathe-", ".unpacked");
      try {
        try (InputStream in = InputFile.open(file);
            OutputStream out = Files.newOutputStream(copy)) {
          in.transferTo(out);
        }
        reader.accept(copy);
      } finally {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  private static boolean isPacked(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file)) {
      return !Arrays.equals(raw.readNBytes(MAGIC_BYTES), InputFile.head(file, MAGIC_BYTES));
    }
  }
}
