package org.swathe.umpire.cluster;

import java.util.List;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.spectra.Run;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.signal.Extracted;
import org.swathe.umpire.signal.RunScales;
import org.swathe.umpire.signal.SignalSettings;

/**
 * Spectral clustering for narrow isolation windows (Pak et al. 2013). It needs no survey scans and
 * no resolved isotopes, so it suits ion traps. Each window stands alone, so the spectra of several
 * injections of one sample can simply be pooled.
 *
 * <p>Fragments are followed at the measured tolerance and not in the paper's fixed bins of 0.06
 * m/z, which cut an ion trap's traces apart and are far too wide for other analysers.
 */
public final class SpectralClustering {
  private SpectralClustering() {}

  /** The consensus spectra of a run. Of the settings, those for fragment scans apply. */
  public static Extracted extract(
      Run run, SignalSettings settings, Workers workers, Progress progress) {
    progress.stage("Clustering the spectra of " + run.name(), run.windows().size());
    RunScales scales = RunScales.measure(run, settings);
    List<List<PseudoSpectrum>> byWindow =
        workers.map(
            run.windows().size(),
            window -> {
              List<PseudoSpectrum> spectra =
                  new WindowClustering(
                          run.windows().get(window), run.scans(window), settings, scales)
                      .spectra();
              progress.advance(1);
              return spectra;
            });
    return Extracted.of(byWindow, scales);
  }
}
