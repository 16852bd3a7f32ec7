package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.engine.EngineSettings.Extraction;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.RunIndex;
import org.swathe.engine.extract.WindowAssignment;
import org.swathe.engine.model.Calibration;
import org.swathe.spectra.Run;
import org.swathe.traml.Assay;

/** Finds and scores the candidate peaks of assays in a run, one isolation window to a task. */
public record RunScorer(RunIndex index, Extraction extraction, Workers workers) {

  public Run run() {
    return index.run();
  }

  /** For calibration: the assays from {@code first} on; the candidates keep their ions. */
  public List<Candidate> sample(List<Assay> assays, int first, Calibration calibration) {
    WindowAssignment assignment = new WindowAssignment(run().windows(), assays).from(first);
    return score(assays, assignment, calibration, true, Progress.SILENT);
  }

  /** All candidates, by rising assay index. Progress advances by one for each assay. */
  public List<Candidate> search(
      List<Assay> assays, WindowAssignment assignment, Calibration calibration, Progress progress) {
    return score(assays, assignment, calibration, false, progress);
  }

  private List<Candidate> score(
      List<Assay> assays,
      WindowAssignment assignment,
      Calibration calibration,
      boolean keepIons,
      Progress progress) {
    int[] windows = assignment.windowsByLoad();
    List<List<Candidate>> byWindow =
        workers.map(
            windows.length,
            task -> {
              int[] members = assignment.assaysIn(windows[task]);
              List<Candidate> found =
                  index.withWindow(
                      windows[task],
                      peaks -> scoreWindow(windows[task], peaks, members, assays, calibration));
              if (!keepIons) {
                found.forEach(Candidate::forgetIons);
              }

              progress.advance(members.length);
              return Candidates.worthKeeping(found, members.length, assays.size());
            });
    List<Candidate> all = new ArrayList<>();
    byWindow.forEach(all::addAll);
    return Candidates.byAssay(all);
  }

  private List<Candidate> scoreWindow(
      int window, PeakIndex peaks, int[] members, List<Assay> assays, Calibration calibration) {
    List<Candidate> candidates = new ArrayList<>();
    if (peaks.scanCount() == 0) {
      return candidates;
    }
    Extractor ms1 = new Extractor(index.survey(), extraction);
    Extractor ms2 = new Extractor(peaks, extraction);
    CandidateFinder finder = new CandidateFinder(ms2, calibration);
    PeakScorer scorer = new PeakScorer(ms1, ms2, run().windows().get(window), calibration);
    for (int member : inElutionOrder(members, assays)) {
      Assay assay = assays.get(member);
      calibration.mobility().limit(ms1, ms2, assay.mobility());
      int found = assay.fragments().isEmpty() ? 0 : finder.find(assay);
      for (int c = 0; c < found; c++) {
        Candidate candidate = scorer.score(member, assay, finder.scan(c));
        if (candidate != null) {
          candidates.add(candidate);
        }
      }
    }
    return Competition.hold(candidates, assays, peaks, calibration);
  }

  /** Neighbours in this order read the same blocks of the index, which then stay in the cache. */
  private static int[] inElutionOrder(int[] members, List<Assay> assays) {
    long[] keys = new long[members.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) (int) (assays.get(members[i]).irt() * 1000) << 32 | members[i];
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }
}
