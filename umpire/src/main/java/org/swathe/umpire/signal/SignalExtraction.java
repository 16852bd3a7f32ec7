package org.swathe.umpire.signal;

import java.util.ArrayList;
import java.util.List;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.signal.SignalSettings.Range;

/**
 * DIA-Umpire's signal extraction (Tsou et al. 2015 and 2016): finds the precursors of a run without
 * a library, and the fragments that elute with each.
 */
public final class SignalExtraction {
  private final Run run;
  private final SignalSettings settings;
  private final RunScales scales;
  private final List<PrecursorFeature> surveyed;

  /** Measures the run and finds the precursors in its survey scans. */
  public SignalExtraction(Run run, SignalSettings settings) {
    this.run = run;
    this.settings = settings;
    scales = RunScales.measure(run, settings);
    ElutionPeaks survey =
        ElutionPeaks.detect(
            FlatScans.of(run.survey()),
            settings.survey(),
            scales.ms1Tolerance(),
            scales.peakWidthSeconds());
    surveyed = IsotopeClusters.inSurvey(survey, settings.survey(), settings.filters());
  }

  /** The pseudo spectra of a run. Each worker holds one window at a time. */
  public static Extracted extract(
      Run run, SignalSettings settings, Workers workers, Progress progress) {
    progress.stage("Extracting signals from " + run.name(), run.windows().size());
    SignalExtraction extraction = new SignalExtraction(run, settings);
    List<List<PseudoSpectrum>> byWindow =
        workers.map(
            run.windows().size(),
            window -> {
              List<PseudoSpectrum> spectra = extraction.spectra(window);
              progress.advance(1);
              return spectra;
            });
    return Extracted.of(byWindow, extraction.scales);
  }

  public RunScales scales() {
    return scales;
  }

  /** The precursor-fragment groups of one window, in order of time. Any thread may call it. */
  public List<FragmentGroup> groups(int window) {
    IsolationWindow isolation = run.windows().get(window);
    ScanSeries scans = FlatScans.of(run.scans(window));
    if (scans.size() == 0) {
      return List.of();
    }
    ElutionPeaks peaks =
        ElutionPeaks.detect(
            scans, settings.fragments(), scales.ms2Tolerance(), scales.peakWidthSeconds());
    byte[] charges = FragmentIsotopes.charges(peaks, settings.filters());
    List<PrecursorFeature> seen =
        surveyed.stream().filter(p -> isolation.contains(p.mz())).toList();
    List<PrecursorFeature> precursors = new ArrayList<>(seen);
    Range isolated = new Range(isolation.lowerMz(), isolation.upperMz());
    IsotopeClusters.unfragmented(peaks, settings.fragments(), settings.filters(), isolated).stream()
        .filter(unfragmented -> !isAmong(unfragmented, seen))
        .forEach(precursors::add);
    precursors.addAll(
        UnseenPrecursors.infer(peaks, charges, isolation, settings.filters().apexSeconds()));
    return CoelutionGrouping.group(precursors, peaks, charges, settings.grouping());
  }

  private List<PseudoSpectrum> spectra(int window) {
    return groups(window).stream()
        .map(group -> PseudoSpectra.of(group, settings.grouping(), scales.ms2Tolerance()))
        .toList();
  }

  /** Whether the survey scans gave the same ion; {@code seen} is in order of m/z. */
  private boolean isAmong(PrecursorFeature ion, List<PrecursorFeature> seen) {
    int low = 0;
    int high = seen.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (seen.get(middle).mz() < ion.mz() - ion.halfWidthMz()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return seen.subList(low, seen.size()).stream()
        .takeWhile(other -> other.mz() <= ion.mz() + ion.halfWidthMz())
        .anyMatch(
            other ->
                other.charge() == ion.charge()
                    && Math.abs(other.apexSeconds() - ion.apexSeconds())
                        < scales.peakWidthSeconds() / 2);
  }
}
