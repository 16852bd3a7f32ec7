package org.swathe.dbsearch.database;

import java.util.Locale;
import org.swathe.base.BadInputException;

/** Stops a digestion that the heap cannot hold, before any run is read. */
record Room(long heapBytes) {
  // While a database is built, when its arrays grow and are sorted.
  private static final int BYTES_PER_SEQUENCE = 40;
  private static final int BYTES_PER_FORM = 60;

  static Room inHeap() {
    return new Room(Runtime.getRuntime().maxMemory());
  }

  boolean holds(long sequences, long forms) {
    return bytes(sequences, forms) <= heapBytes;
  }

  /** For a digestion that is under way: each sequence will have a form at least. */
  void requireFor(long sequences) {
    if (!holds(sequences, sequences)) {
      throw tooLarge(
          String.format(Locale.ROOT, "over %,d peptides", sequences),
          "fewer proteins or --missed-cleavages, a narrower --min-length and --max-length",
          2 * bytes(sequences, sequences));
    }
  }

  void requireFor(long sequences, long forms) {
    if (!holds(sequences, forms)) {
      throw tooLarge(
          String.format(Locale.ROOT, "%,d modified peptides", forms),
          "fewer --variable-mod, --max-variable-mods or --missed-cleavages",
          bytes(sequences, forms));
    }
  }

  private static long bytes(long sequences, long forms) {
    return BYTES_PER_SEQUENCE * sequences + BYTES_PER_FORM * forms;
  }

  /** The heap that is advised leaves as much again for a run. */
  private BadInputException tooLarge(String size, String remedies, long bytes) {
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "The proteins give %s, decoys included, which a Java heap of %,d MB cannot hold. Give %s,"
                + " or set JAVA_OPTS=-Xmx%dg.",
            size,
            heapBytes >> 20,
            remedies,
            ((2 * bytes) >> 30) + 1));
  }
}
