package org.swathe.engine.diana;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.swathe.decoys.SearchLibrary;

/** Where the traces of a list of assays come from. Its parts can be read on different threads. */
interface TraceSource {
  /** Whether there are traces for this assay. */
  boolean holds(int assay);

  /** Whether two assays' traces of one product m/z are the same signal at this time. */
  boolean coIsolated(int assay, int other, double seconds);

  /** Assays of one family are never split between training and scoring. */
  default int familyOf(int assay, SearchLibrary library) {
    return library.familyOf(assay);
  }

  /** How many decoys say as much as one independent decoy. */
  default double decoyRedundancy() {
    return 1;
  }

  int parts();

  /** For each wanted assay of a part, fills {@code into} and then tells {@code filled}. */
  void read(int part, IntPredicate wanted, AssayTraces into, IntConsumer filled);
}
