package org.swathe.spectra;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.swathe.spectra.binary.ArrayDecoder;

/**
 * One format's reader. It parses in file order, on one thread at a time, and leaves the costly
 * decoding of arrays for later, so that threads can share it.
 */
public interface SpectrumSource extends AutoCloseable {
  /** The next spectrum, or null at the end. Its peaks last until the decoder is released. */
  @Nullable Parsed next(ArrayDecoder decoder);

  /** Asks for the chromatograms that {@link #next} passes, which are otherwise skipped. */
  default void sendTracesTo(Consumer<IonTrace> consumer) {}

  @Override
  void close();

  /** A spectrum without its peaks, and the work that yields them. */
  record Parsed(Spectrum header, Supplier<Peaks> peaks) {
    public Spectrum decode() {
      return header.withPeaks(peaks.get());
    }
  }
}
