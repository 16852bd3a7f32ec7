package org.swathe.base;

import java.nio.file.Path;

/**
 * A fault in what the user gave, as opposed to a fault of ours. Its message names the file, the
 * place, the cause and what to do, and is shown without a stack trace.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** For a fault that belongs to no file, such as a setting. */
  public BadInputException(String message) {
    super(message);
  }

  /** For a fault of a file as a whole. */
  public BadInputException(Path file, String cause, String remedy) {
    super(file + ": " + cause + ". " + remedy + ".");
  }

  /** For a fault at a place in a file, such as {@code line 12, column ProductMz}. */
  public BadInputException(Path file, String place, String cause, String remedy) {
    super(file + ", " + place + ": " + cause + ". " + remedy + ".");
  }
}
