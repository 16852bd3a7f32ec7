package org.swathe.spectra;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.swathe.base.Workers;
import org.swathe.spectra.ScanDetails.Analyser;
import org.swathe.spectra.acquisition.WindowScheme;

/**
 * What a file of spectra or chromatograms holds, counted before anything is left out.
 *
 * @param firstSeconds of the first spectrum in the file that states a time; NaN if none does
 * @param distinctWindows pairs of lower and upper m/z among MS2 spectra, to four decimals
 * @param instrument as a vendor's file names it; else empty
 * @param notes what the user should know about how the file was read
 */
public record FileSummary(
    SpectrumFormat format,
    Totals spectra,
    long ms1,
    long ms2,
    Totals chromatograms,
    double firstSeconds,
    double lastSeconds,
    int distinctWindows,
    WindowScheme scheme,
    String instrument,
    List<Analyser> analysers,
    List<String> notes) {

  /** A number of spectra or chromatograms, their points, and the sum of their intensities. */
  public record Totals(long count, long points, double intensity) {
    private Totals plus(float[] intensities) {
      double sum = intensity;
      for (float value : intensities) {
        sum += value;
      }
      return new Totals(count + 1, points + intensities.length, sum);
    }
  }

  /** Reads the whole file. */
  public static FileSummary of(Path file, Workers workers) {
    SpectrumFormat format = SpectrumFormat.of(file);
    SpectrumCounter tally = new SpectrumCounter();
    String instrument;
    List<String> notes;
    try (SpectrumSource source = format.open(file)) {
      source.sendTracesTo(trace -> tally.traces = tally.traces.plus(trace.intensity()));
      instrument = source.instrument();
      notes = Relay.run(source, workers, UnaryOperator.identity(), tally::add);
    }
    return new FileSummary(
        format,
        tally.spectra,
        tally.ms1,
        tally.ms2,
        tally.traces,
        tally.firstSeconds,
        tally.lastSeconds,
        tally.windows.size(),
        tally.scheme.scheme(),
        instrument,
        tally.analysers.stream().filter(one -> one != Analyser.UNSTATED).toList(),
        notes);
  }

  private record Edges(long lower, long upper) {}

  private static final class SpectrumCounter {
    final Set<Edges> windows = new HashSet<>();
    final WindowScheme.Tally scheme = new WindowScheme.Tally();
    final Set<Analyser> analysers = EnumSet.noneOf(Analyser.class);
    Totals spectra = new Totals(0, 0, 0);
    Totals traces = spectra;
    long ms1;
    long ms2;
    double firstSeconds = Double.NaN;
    double lastSeconds = Double.NaN;

    void add(Spectrum spectrum) {
      spectra = spectra.plus(spectrum.peaks().intensity());
      ms1 += spectrum.level() == 1 ? 1 : 0;
      ms2 += spectrum.level() == 2 ? 1 : 0;
      if (!Double.isNaN(spectrum.seconds())) {
        firstSeconds = Double.isNaN(firstSeconds) ? spectrum.seconds() : firstSeconds;
        lastSeconds = spectrum.seconds();
      }
      for (SelectedIon precursor : spectrum.precursors()) {
        IsolationWindow window = precursor.isolation();
        if (spectrum.level() == 2 && window != null) {
          windows.add(
              new Edges(Math.round(window.lowerMz() * 1e4), Math.round(window.upperMz() * 1e4)));
        }
      }
      scheme.add(spectrum);
      analysers.add(spectrum.details().analyser());
    }
  }
}
