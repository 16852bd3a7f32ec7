package org.swathe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;

/** Checks {@code --out} before any long work, and creates nothing. */
final class Destination {
  private Destination() {}

  /** Throws unless the folder can be written to, or can be made. */
  static void checkFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new BadInputException(
          existing, "this is not a folder that can be written to", "Give another --out");
    }
  }

  /** Throws unless the file can be written, and would replace none of the inputs. */
  static void checkFile(Path file, List<Path> inputs) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file, "this is a folder", "Give --out the name of a file");
    }
    checkFolder(file.toAbsolutePath().resolveSibling(""));
    for (Path input : inputs) {
      try {
        if (Files.exists(file) && Files.isSameFile(input, file)) {
          throw new BadInputException(file, "it is also an input", "Give --out another name");
        }
      } catch (IOException e) {
        throw InputFile.unreadable(input, e);
      }
    }
  }
}
