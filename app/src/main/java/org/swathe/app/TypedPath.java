package org.swathe.app;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.swathe.base.BadInputException;

/** A path from the page. It must be whole, because nobody sees the app's working folder. */
final class TypedPath {
  private TypedPath() {}

  static Path of(String text) {
    return of(FileSystems.getDefault(), text);
  }

  static Path of(FileSystem system, String text) {
    Path path;
    try {
      path = system.getPath(text);
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + text + "' cannot be a path: " + e.getReason() + ".");
    }
    if (!path.isAbsolute()) {
      throw new BadInputException(path, "this is not a whole path", "Choose it with Browse");
    }
    return path;
  }

  static Path existing(String text) {
    Path path = of(text);
    if (!Files.exists(path)) {
      throw new BadInputException(path, "there is no such file", "Check the path");
    }
    return path;
  }
}
