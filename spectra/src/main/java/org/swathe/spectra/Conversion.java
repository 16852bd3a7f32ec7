package org.swathe.spectra;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.spectra.ScanDetails.Analyser;
import org.swathe.spectra.SpectrumSource.Parsed;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.bruker.TdfSource;
import org.swathe.spectra.mzml.EncodedSpectrum;
import org.swathe.spectra.mzml.MzmlWriter;
import org.swathe.spectra.mzml.VendorRun;

/**
 * Writes a vendor's run as indexed mzML.
 *
 * @param centroid whether a timsTOF's pushes are merged as for a search, or written as stored
 * @param zlib whether the arrays are compressed
 */
public record Conversion(boolean centroid, boolean zlib) {

  /** Refuses what is not a vendor's run, of which a conversion would lose more than it keeps. */
  public static SpectrumFormat check(Path run) {
    SpectrumFormat format = SpectrumFormat.of(run);
    if (format != SpectrumFormat.THERMO && format != SpectrumFormat.BRUKER) {
      throw new BadInputException(
          run,
          "this is " + format.label() + ", which Swathe reads as it is",
          "Give a Thermo .raw file or a timsTOF .d folder");
    }
    return format;
  }

  /** Streams the run into the file, and returns the number of spectra. */
  public int write(Path run, Path mzml, Workers workers, Progress progress) {
    SpectrumFormat format = check(run);
    // The head of an mzML file needs what only a pass over all scans tells.
    Set<Analyser> analysers = EnumSet.noneOf(Analyser.class);
    Set<Integer> levels = new TreeSet<>();
    int count = 0;
    try (SpectrumSource source = format.open(run);
        ArrayDecoder decoder = new ArrayDecoder()) {
      for (Parsed parsed; (parsed = source.next(decoder)) != null; count++) {
        analysers.add(parsed.header().details().analyser());
        levels.add(parsed.header().level());
      }
    }
    if (count == 0) {
      throw new BadInputException(run, "it holds no spectra", "Check that it is the right run");
    }
    progress.stage("Converting " + SpectrumFile.name(run), count);
    List<String> notes = new ArrayList<>();
    try (SpectrumSource source = format.open(run)) {
      MzmlWriter.write(
          mzml,
          new VendorRun(
              TdfSource.folderOf(run),
              format,
              source.instrument(),
              List.copyOf(analysers),
              levels,
              centroid),
          count,
          writer ->
              notes.addAll(
                  Relay.run(
                      source,
                      workers,
                      spectrum ->
                          EncodedSpectrum.of(centroid ? spectrum.centroided() : spectrum, zlib),
                      encoded -> {
                        writer.accept(encoded);
                        progress.advance(1);
                      })));
    }
    notes.forEach(progress::note);
    return count;
  }
}
