package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Workers;
import org.swathe.chem.Tolerance;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;

/** Puts hits to the tests that concern a whole isolation window: shared peaks and the raw scans. */
record WindowChecks(SearchPass pass, SpectrumSet set) {
  /**
   * A precursor this far outside a window, in thomson, still leaks into it or has isotopes there.
   */
  private static final double LEAK = 1;

  /**
   * The hits that stand, with their subscores set.
   *
   * @param ownerEvidence see {@link SharedPeaks}
   */
  List<Hit> apply(List<Hit> hits, double ownerEvidence, Workers workers) {
    Tolerance tolerance = pass.calibration().fragment().tolerance();
    SharedPeaks shared =
        new SharedPeaks(pass.database(), tolerance, set.peakWidthSeconds(), ownerEvidence);
    Run run = set.run();
    if (run == null) {
      List<Hit> survivors = new ArrayList<>();
      shared.settle(hits, (hit, taken) -> survivors.add(hit));
      return survivors;
    }
    PeakIndex survey = run.survey().size() == 0 ? null : new PeakIndex(run.survey());
    return workers
        .map(run.windows().size(), w -> checkWindow(hits, shared, run, w, survey))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Every hit that reaches the window takes peaks there, but counts only in its most central. */
  private List<Hit> checkWindow(
      List<Hit> all, SharedPeaks shared, Run run, int window, @Nullable PeakIndex survey) {
    List<IsolationWindow> windows = run.windows();
    List<Hit> hits =
        all.stream()
            .filter(hit -> margin(windows.get(window), hit) > -LEAK)
            .map(Hit::copy)
            .toList();
    if (hits.isEmpty()) {
      return hits;
    }
    MassCalibration calibration = pass.calibration();
    double width = set.peakWidthSeconds();
    ScanSeries scans = run.scans(window);
    RawEvidence evidence =
        new RawEvidence(
            pass.database(),
            pass.model(),
            new IonProbe(new PeakIndex(scans), calibration.fragment(), width),
            survey == null ? null : new IonProbe(survey, calibration.precursor(), width));
    List<Hit> survivors = new ArrayList<>();
    shared.settle(
        hits,
        (hit, taken) -> {
          if (mostCentral(windows, windows.get(window), hit) == window) {
            Hit checked = evidence.check(hit, taken);
            survivors.add(
                checked.withMobility(
                    Mobility.of(
                        checked.ions().mz(), hit.seconds(), scans, calibration.fragment())));
          }
        });
    return survivors;
  }

  /** Windows of other mobility ranges are no rivals, as the hit may belong to any range. */
  private static int mostCentral(List<IsolationWindow> windows, IsolationWindow like, Hit hit) {
    int best = -1;
    double bestMargin = 0;
    for (int w = 0; w < windows.size(); w++) {
      double margin = margin(windows.get(w), hit);
      if (margin > bestMargin
          && windows.get(w).lowerMobility() == like.lowerMobility()
          && windows.get(w).upperMobility() == like.upperMobility()) {
        best = w;
        bestMargin = margin;
      }
    }
    return best;
  }

  private static double margin(IsolationWindow window, Hit hit) {
    return Math.min(hit.mz() - window.lowerMz(), window.upperMz() - hit.mz());
  }
}
