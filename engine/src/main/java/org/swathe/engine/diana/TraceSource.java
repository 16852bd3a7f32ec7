package org.swathe.engine.diana;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Where the traces of a list of assays come from. Its parts can be read on different threads. */
interface TraceSource {
  /** Whether there are traces for this assay. */
  boolean holds(int assay);

  int parts();

  /** For each wanted assay of a part, fills {@code into} and then tells {@code filled}. */
  void read(int part, IntPredicate wanted, AssayTraces into, IntConsumer filled);
}
