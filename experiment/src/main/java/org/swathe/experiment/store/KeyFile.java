package org.swathe.experiment.store;

import java.nio.file.Path;

/** Says what a file that has no room for a key was made from. */
public final class KeyFile {
  private KeyFile() {}

  public static void write(Path file, String key) {
    Encoder.write(file, out -> out.text(key));
  }

  public static boolean holds(Path file, String key) {
    return Decoder.read(file, Decoder::text).filter(key::equals).isPresent();
  }
}
