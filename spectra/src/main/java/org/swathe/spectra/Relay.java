package org.swathe.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Workers;
import org.swathe.spectra.SpectrumSource.Parsed;
import org.swathe.spectra.binary.ArrayDecoder;

/**
 * Reads a source on several threads. Each in turn parses a batch, decodes it while the others
 * parse, and hands it on in file order. The first fault in the file is the one reported.
 */
final class Relay {
  /** Enough to make the handing over cheap, and little enough to stay in a core's cache. */
  private static final int BATCH_BYTES = 1 << 20;

  private static final int BATCH_SPECTRA = 256;

  /** Parsing is serial and about a third of the work, so more threads would only wait. */
  private static final int MAX_THREADS = 8;

  private final SpectrumSource source;
  private final UnaryOperator<Spectrum> prepare;
  private final Consumer<Spectrum> consumer;
  private final Object parsing = new Object();
  private int batchesParsed;
  private int batchesDelivered;
  private volatile boolean ended;
  private boolean failed;

  private Relay(
      SpectrumSource source, UnaryOperator<Spectrum> prepare, Consumer<Spectrum> consumer) {
    this.source = source;
    this.prepare = prepare;
    this.consumer = consumer;
  }

  /** Applies {@code prepare} in parallel, and then {@code consumer} in order. */
  static void run(
      SpectrumSource source,
      Workers workers,
      UnaryOperator<Spectrum> prepare,
      Consumer<Spectrum> consumer) {
    Relay relay = new Relay(source, prepare, consumer);
    workers.forEach(Math.min(workers.threads(), MAX_THREADS), thread -> relay.work());
  }

  private void work() {
    try (ArrayDecoder decoder = new ArrayDecoder()) {
      while (!ended) {
        decoder.release(0);
        Batch batch = parse(decoder);
        decode(batch);
        deliver(batch);
      }
    }
  }

  private Batch parse(ArrayDecoder decoder) {
    Batch batch = new Batch();
    synchronized (parsing) {
      batch.number = batchesParsed++;
      try {
        while (!ended && batch.parsed.size() < BATCH_SPECTRA && decoder.heldBytes() < BATCH_BYTES) {
          Parsed parsed = source.next(decoder);
          if (parsed == null) {
            ended = true;
          } else {
            batch.parsed.add(parsed);
          }
        }
      } catch (RuntimeException | Error e) {
        batch.failure = e;
        ended = true;
      }
    }
    return batch;
  }

  private void decode(Batch batch) {
    try {
      for (Parsed parsed : batch.parsed) {
        batch.spectra.add(prepare.apply(parsed.decode()));
      }
    } catch (RuntimeException | Error e) {
      batch.failure = e;
    }
  }

  private synchronized void deliver(Batch batch) {
    boolean delivered = false;
    try {
      while (!failed && batchesDelivered != batch.number) {
        wait();
      }
      if (!failed) {
        batch.handTo(consumer);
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

  private static final class Batch {
    final List<Parsed> parsed = new ArrayList<>();
    final List<Spectrum> spectra = new ArrayList<>();
    int number;
    @Nullable Throwable failure;

    void handTo(Consumer<Spectrum> consumer) {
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
