package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.swathe.assays.PrecursorTable;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.PeakMap;
import org.swathe.engine.model.Calibration;
import org.swathe.spectra.IsolationWindow;

/** Finds and scores the candidate peaks in one isolation window, on any threads that are free. */
final class WindowScorer {
  /** Some milliseconds of work. */
  private static final int ASSAYS_PER_TASK = 512;

  private static final float SAME_PEAK_WIDTHS = PeakCompetition.SAME_PEAK_WIDTHS;

  private final RunScorer run;
  private final PeakIndex peaks;

  private final IsolationWindow window;
  private final Calibration calibration;
  private final boolean calibrating;

  WindowScorer(
      RunScorer run,
      PeakIndex peaks,
      IsolationWindow window,
      Calibration calibration,
      boolean calibrating) {
    this.run = run;
    this.peaks = peaks;
    this.window = window;
    this.calibration = calibration;
    this.calibrating = calibrating;
  }

  /** The candidates of these assays, in no particular order. */
  List<Candidate> find(int[] members, PrecursorTable assays) {
    int sliceScans = Presence.sliceScans(calibration.peakWidthSeconds() / peaks.cycleSeconds());
    PeakMap map = peaks.map(sliceScans, run.workers());
    int[] order = inElutionOrder(members, assays);
    return run.workers()
        .flatMapRanges(
            order.length,
            ASSAYS_PER_TASK,
            (from, to) -> newSearch().search(Arrays.copyOfRange(order, from, to), assays, map));
  }

  /** Further candidates, where an assay's peptide has a peak at another charge and it has none. */
  List<Candidate> findBeside(
      OtherCharges guides, int[] members, List<Candidate> found, PrecursorTable assays) {
    Set<Integer> served = new HashSet<>();
    for (Candidate own : found) {
      Candidate guide = guides.peakFor(own.assay());
      if (guide != null
          && Math.abs(own.apexSeconds - guide.apexSeconds)
              < SAME_PEAK_WIDTHS * guide.widthSeconds) {
        served.add(own.assay());
      }
    }
    int[] lacking =
        Arrays.stream(members)
            .filter(row -> guides.peakFor(row) != null && !served.contains(row))
            .toArray();
    int[] order = inElutionOrder(lacking, assays);

    return run.workers()
        .flatMapRanges(
            order.length,
            ASSAYS_PER_TASK / 4,
            (from, to) -> {
              PeakSearch search = newSearch();
              List<Candidate> further = new ArrayList<>();
              for (int row : Arrays.copyOfRange(order, from, to)) {
                float seconds = Objects.requireNonNull(guides.peakFor(row)).apexSeconds;
                Candidate candidate = search.scoreAt(row, assays.get(row), seconds);
                if (candidate != null) {
                  further.add(candidate);
                }
              }
              return further;
            });
  }

  /** Those that survive their competition, in no particular order. */
  List<Candidate> settle(List<Candidate> candidates, PrecursorTable assays) {
    List<Candidate> survivors = PeakCompetition.hold(candidates, assays, peaks, calibration);
    if (!calibrating) {
      PeakSearch search = newSearch();
      for (Candidate candidate : survivors) {
        search.addNearMiss(candidate, assays);
        candidate.forgetIons();
      }
    }
    return survivors;
  }

  private PeakSearch newSearch() {
    Extractor ms1 = new Extractor(run.index().survey(), run.extraction());
    Extractor ms2 = new Extractor(peaks, run.extraction());
    return new PeakSearch(ms1, ms2, window, calibration, calibrating);
  }

  /** Neighbours in this order read the same blocks of the index, which then stay in the cache. */
  private static int[] inElutionOrder(int[] members, PrecursorTable assays) {
    long[] keys = new long[members.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) (int) (assays.irt(members[i]) * 1000) << 32 | members[i];
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }
}
