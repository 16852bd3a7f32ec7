package org.swathe.spectra.binary;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.swathe.base.BadInputException;

/** A damaged or oversized array. The reader that catches it knows the file and the place. */
public final class BadArrayException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadArrayException(String cause) {
    super(cause);
  }

  /** Runs the decoding of a spectrum or chromatogram, and words its faults for the user. */
  public static <T> T located(Path file, String id, Supplier<T> decoding) {
    try {
      return decoding.get();
    } catch (BadArrayException e) {
      String place = "\"" + id.substring(0, Math.min(id.length(), 100)) + "\"";
      throw new BadInputException(
          file, place, String.valueOf(e.getMessage()), "Convert the vendor's file again");
    }
  }

  static BadArrayException tooLong() {
    return new BadArrayException(
        "an array is longer than the limit of " + ArrayDecoder.MAX_POINTS + " points");
  }
}
