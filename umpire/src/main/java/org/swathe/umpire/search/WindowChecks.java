package org.swathe.umpire.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Workers;
import org.swathe.chem.Masses;
import org.swathe.chem.Tolerance;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Run;

/** Puts hits to the tests that concern a whole isolation window: shared peaks and the raw scans. */
record WindowChecks(SearchPass pass, SpectrumSet set) {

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
      return shared.settle(hits);
    }
    List<List<Hit>> byWindow = byWindow(hits, run.windows());
    PeakIndex survey = run.survey().size() == 0 ? null : new PeakIndex(run.survey());
    return workers
        .map(byWindow.size(), w -> checkInScans(shared.settle(byWindow.get(w)), run, w, survey))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Hit> checkInScans(List<Hit> hits, Run run, int window, @Nullable PeakIndex survey) {
    if (hits.isEmpty()) {
      return hits;
    }
    Calibration calibration = pass.calibration();
    double width = set.peakWidthSeconds();
    RawEvidence evidence =
        new RawEvidence(
            pass.database(),
            pass.model(),
            new IonProbe(new PeakIndex(run.scans(window)), calibration.fragment(), width),
            survey == null ? null : new IonProbe(survey, calibration.precursor(), width));
    return hits.stream()
        .sorted(Comparator.comparingDouble(Hit::seconds))
        .map(evidence::check)
        .toList();
  }

  /** Each hit goes to the window that holds its peptide most centrally, if any does. */
  private List<List<Hit>> byWindow(List<Hit> hits, List<IsolationWindow> windows) {
    List<List<Hit>> groups =
        Stream.<List<Hit>>generate(ArrayList::new).limit(windows.size()).toList();
    for (Hit hit : hits) {
      double mz = Masses.mz(pass.database().mass(hit.form()), hit.charge());
      int best = -1;
      double bestMargin = 0;
      for (int w = 0; w < windows.size(); w++) {
        double margin = Math.min(mz - windows.get(w).lowerMz(), windows.get(w).upperMz() - mz);
        if (margin > bestMargin) {
          best = w;
          bestMargin = margin;
        }
      }
      if (best >= 0) {
        groups.get(best).add(hit);
      }
    }
    return groups;
  }
}
