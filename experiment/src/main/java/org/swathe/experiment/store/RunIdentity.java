package org.swathe.experiment.store;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Which content a run file had when it was searched.
 *
 * @param stamp its size and time of last change
 */
public record RunIdentity(String stamp, String checksum) {
  /** Reads the whole file. */
  public static RunIdentity of(Path file) {
    return new RunIdentity(Checksum.stamp(file), Checksum.of(file));
  }

  /** Reads the file only if its stamp has changed, so that resuming a cohort reads no terabytes. */
  public boolean matches(Path file) {
    return stamp.equals(Checksum.stamp(file)) || checksum.equals(Checksum.of(file));
  }

  static RunIdentity read(Decoder in) throws IOException {
    return new RunIdentity(in.text(), in.text());
  }

  void write(Encoder out) throws IOException {
    out.text(stamp);
    out.text(checksum);
  }
}
