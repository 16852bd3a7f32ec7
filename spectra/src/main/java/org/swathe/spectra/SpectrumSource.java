package org.swathe.spectra;

import java.util.List;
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

  /** The instrument's name, if it is read from this format; else empty. */
  default String instrument() {
    return "";
  }

  /** Whether the file itself says that it is DDA. Otherwise its windows must show it. */
  default boolean isDda() {
    return false;
  }

  /** How many threads can share the work. Parsing text is serial, and about a third of it. */
  default int usefulThreads() {
    return 8;
  }

  /**
   * Ends a reading in which every spectrum was decoded. Returns what the user should know, as
   * sentences, or refuses the file for what only the whole of it shows.
   */
  default List<String> finish() {
    return List.of();
  }

  @Override
  void close();

  /**
   * A spectrum without its peaks, and the work that yields them.
   *
   * @param unreadBytes how much of the file that work has yet to read
   */
  record Parsed(Spectrum header, Supplier<Peaks> peaks, long unreadBytes) {
    public Parsed(Spectrum header, Supplier<Peaks> peaks) {
      this(header, peaks, 0);
    }

    public Spectrum decode() {
      return header.withPeaks(peaks.get());
    }
  }
}
