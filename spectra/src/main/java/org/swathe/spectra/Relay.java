package org.swathe.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.swathe.base.TaskTimes;
import org.swathe.base.Workers;
import org.swathe.spectra.SpectrumSource.Parsed;
import org.swathe.spectra.binary.ArrayDecoder;

/**
 * Reads a source on several threads. Each in turn parses a batch, decodes it while the others
 * parse, and hands it on in file order. The first fault in the file is the one reported.
 */
final class Relay<T> {
  /** Enough to make the handing over cheap, and little enough to stay in a core's cache. */
  private static final int BATCH_BYTES = 1 << 20;

  private static final int BATCH_SPECTRA = 256;

  private final SpectrumSource source;
  private final Function<Spectrum, T> prepare;
  private final Consumer<T> consumer;
  private final Object parsing = new Object();
  private int batchesParsed;
  private int batchesDelivered;
  private volatile boolean ended;
  private boolean failed;

  private Relay(SpectrumSource source, Function<Spectrum, T> prepare, Consumer<T> consumer) {
    this.source = source;
    this.prepare = prepare;
    this.consumer = consumer;
  }

  /**
   * Applies {@code prepare} in parallel, and then {@code consumer} in order. Returns the source's
   * notes.
   */
  static <T> List<String> run(
      SpectrumSource source, Workers workers, Function<Spectrum, T> prepare, Consumer<T> consumer) {
    Relay<T> relay = new Relay<>(source, prepare, consumer);
    workers.forEach(Math.min(workers.threads(), source.usefulThreads()), thread -> relay.work());
    return source.finish();
  }

  private void work() {
    try (ArrayDecoder decoder = new ArrayDecoder()) {
      while (!ended) {
        decoder.release(0);
        Parcel batch = parse(decoder);
        TaskTimes.overlapped(() -> decode(batch));
        deliver(batch);
      }
    }
  }

  private Parcel parse(ArrayDecoder decoder) {
    Parcel batch = new Parcel();
    synchronized (parsing) {
      batch.number = batchesParsed++;
      try {
        long unreadBytes = 0;
        while (!ended
            && batch.parsed.size() < BATCH_SPECTRA
            && decoder.heldBytes() + unreadBytes < BATCH_BYTES) {
          Parsed parsed = source.next(decoder);
          if (parsed == null) {
            ended = true;
          } else {
            batch.parsed.add(parsed);
            unreadBytes += parsed.unreadBytes();
          }
        }
      } catch (RuntimeException | Error e) {
        batch.failure = e;
        ended = true;
      }
    }
    return batch;
  }

  private void decode(Parcel batch) {
    try {
      for (Parsed parsed : batch.parsed) {
        batch.spectra.add(prepare.apply(parsed.decode()));
      }
    } catch (RuntimeException | Error e) {
      batch.failure = e;
    }
  }

  private synchronized void deliver(Parcel batch) {
    boolean delivered = false;
    try {
      while (!failed && batchesDelivered != batch.number) {
        wait();
      }
      if (!failed) {
        batch.handOn();
        delivered = true;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while reading spectra", e);
    } finally {
      if (!delivered) {
        failed = true;
        ended = true;
      }
      batchesDelivered++;
      notifyAll();
    }
  }

  private final class Parcel {
    final List<Parsed> parsed = new ArrayList<>();
    final List<T> spectra = new ArrayList<>();
    int number;
    @Nullable Throwable failure;

    void handOn() {
      spectra.forEach(consumer);
      if (failure instanceof RuntimeException e) {
        throw e;
      }
      if (failure instanceof Error e) {
        throw e;
      }
    }
  }
}
