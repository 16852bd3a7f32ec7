package org.swathe.spectra;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.base.io.InputFile;
import org.swathe.spectra.SpectrumSource.Parsed;
import org.swathe.spectra.acquisition.RunBuilder;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.bruker.TdfSource;

/** Reads a DIA run into windows of centroided scans. */
public final class RunReader {
  private static final Pattern RUN_NAME =
      Pattern.compile("(?i)[^.].*\\.(mzML|mzXML|sqMass|raw)(\\.(gz|bz2|zst|zstd))?");
  private static final Pattern LAST_TAG = Pattern.compile("(indexedmzML|mzML|mzXML|msRun)\\s*>");
  private static final int TAIL_BYTES = 4096;

  /** Several cycles of any DIA method, and a small part of a run. */
  private static final int QUICK_LOOK_SPECTRA = 5000;

  /** The rest is for the library, the candidate peaks and the indexes, which cannot be spilled. */
  private static final int HEAP_PARTS = 8;

  private RunReader() {}

  /** A run whose peaks would fill more than an eighth of the heap is kept in a scratch file. */
  public static Run read(Path file, ReadOptions options, Workers workers, Progress progress) {
    return read(file, options, workers, progress, Runtime.getRuntime().maxMemory() / HEAP_PARTS);
  }

  static Run read(
      Path file, ReadOptions options, Workers workers, Progress progress, long heapBytes) {
    progress.stage("Reading " + SpectrumFile.name(file), 0);
    try (RunBuilder builder = new RunBuilder(file, options, heapBytes);
        SpectrumSource source = SpectrumFormat.of(file).open(file)) {
      refuseDda(file, source);
      List<String> notes = Relay.run(source, workers, builder::prepare, builder::add);
      if (builder.hasSpilled()) {
        // Not among the run's notes, which reach the tables and must not depend on the heap.
        progress.note(SpectrumFile.name(file) + " is large, and is kept in a scratch file.");
      }
      return builder.build(notes, workers);
    }
  }

  /** As {@link #check(Path, ReadOptions)} with the defaults. */
  public static void check(Path file) {
    check(file, ReadOptions.DEFAULTS);
  }

  /**
   * Refuses a file that a look at its first cycles and its end shows to be unusable: missing, cut
   * short, in another format, not DIA, or without windows. One that passes may still fail later.
   */
  public static void check(Path file, ReadOptions options) {
    SpectrumFormat format = SpectrumFormat.of(file);
    if (format == SpectrumFormat.MZML || format == SpectrumFormat.MZXML) {
      requireLastTag(file);
    }
    try (RunBuilder builder = new RunBuilder(file, options, Long.MAX_VALUE);
        SpectrumSource source = format.open(file);
        ArrayDecoder decoder = new ArrayDecoder()) {
      refuseDda(file, source);
      for (int seen = 0; seen < QUICK_LOOK_SPECTRA && !builder.hasCycled(); seen++) {
        Parsed parsed = source.next(decoder);
        if (parsed == null) {
          builder.requireDia();
          return;
        }
        builder.add(parsed.header());
        decoder.release(0);
      }
      builder.requireDiaSoFar();
    }
  }

  /** Whether it is named as a run or is a timsTOF folder, for picking the runs out of a folder. */
  public static boolean isRun(Path file) {
    String name = String.valueOf(file.getFileName());
    return Files.isDirectory(file)
        ? !name.startsWith(".") && TdfSource.isRun(file)
        : RUN_NAME.matcher(name).matches();
  }

  private static void refuseDda(Path file, SpectrumSource source) {
    if (source.isDda()) {
      throw new BadInputException(
          file,
          "this is a DDA run",
          "Give a DIA run; DDA runs serve to build a library (swathe library build)");
    }
  }

  /** The end of a packed file cannot be reached quickly, so only plain ones are looked at. */
  private static void requireLastTag(Path file) {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      InputStream in = Channels.newInputStream(channel);
      if (in.read() != '<') {
        return;
      }
      channel.position(Math.max(0, channel.size() - TAIL_BYTES));
      byte[] tail = in.readNBytes(TAIL_BYTES);
      if (!LAST_TAG.matcher(new String(tail, ISO_8859_1).replace("\0", "")).find()) {
        throw new BadInputException(
            file, "the XML ends too early, so the file is truncated", "Copy or convert it again");
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }
}
