package org.swathe.spectra;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.swathe.base.Workers;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.bruker.TdfSource;
import org.swathe.spectra.mzml.MzmlWriter;
import org.swathe.spectra.sqmass.SqMassWriter;

/** The spectra and chromatograms of a file in any {@link SpectrumFormat}. */
public final class SpectrumFile {
  private SpectrumFile() {}

  /**
   * Streams the spectra in file order. The consumer is called by one thread at a time. Returns what
   * the user should know about how the file was read.
   */
  public static List<String> forEach(Path file, Workers workers, Consumer<Spectrum> consumer) {
    try (SpectrumSource source = SpectrumFormat.of(file).open(file)) {
      return Relay.run(source, workers, UnaryOperator.identity(), consumer);
    }
  }

  /** All chromatograms, totals such as the TIC among them. */
  public static List<IonTrace> traces(Path file) {
    List<IonTrace> traces = new ArrayList<>();
    try (SpectrumSource source = SpectrumFormat.of(file).open(file);
        ArrayDecoder decoder = new ArrayDecoder()) {
      source.sendTracesTo(traces::add);
      while (source.next(decoder) != null) {
        decoder.release(0);
      }
    }
    return traces;
  }

  /** Whether the file has chromatograms and no spectrum, as SRM runs do. Quick for a DIA run. */
  public static boolean holdsOnlyTraces(Path file) {
    try (SpectrumSource source = SpectrumFormat.of(file).open(file);
        ArrayDecoder decoder = new ArrayDecoder()) {
      boolean[] seen = {false};
      source.sendTracesTo(trace -> seen[0] = true);
      return source.next(decoder) == null && seen[0];
    }
  }

  /** Writes chromatograms: as sqMass if the name ends so, and otherwise as mzML. */
  public static void writeTraces(Path file, List<IonTrace> traces) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".sqmass")) {
      SqMassWriter.write(file, traces);
    } else {
      MzmlWriter.writeTraces(file, traces);
    }
  }

  /** The file's name without folder or extensions: {@code a.1} for {@code x/a.1.mzML.gz}. */
  public static String name(Path file) {
    return String.valueOf(TdfSource.folderOf(file).getFileName())
        .replaceFirst("(?i)(?<=.)\\.(gz|bz2|zst|zstd)$", "")
        .replaceFirst("(?i)(?<=.)(\\.chrom)?\\.[a-z]\\w*$", "");
  }
}
