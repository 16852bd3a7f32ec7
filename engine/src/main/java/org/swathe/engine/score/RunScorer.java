package org.swathe.engine.score;

import java.util.ArrayList;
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
      boolean calibrating,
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
                      peaks ->
                          scoreWindow(
                              windows[task], peaks, members, assays, calibration, calibrating));

              progress.advance(members.length);
              return Candidates.worthKeeping(
                  found, members.length, assays.size(), calibration.thresholds().likely());
            });
    List<Candidate> all = new ArrayList<>();
    byWindow.forEach(all::addAll);
    return Candidates.byAssay(all);
  }

  private List<Candidate> scoreWindow(
      int window,
      PeakIndex peaks,
      int[] members,
      List<Assay> assays,
      Calibration calibration,
      boolean calibrating) {
    if (peaks.scanCount() == 0) {
      return List.of();
    }
    Extractor ms1 = new Extractor(index.survey(), extraction);
    Extractor ms2 = new Extractor(peaks, extraction);
    return new WindowScorer(ms1, ms2, run().windows().get(window), calibration, calibrating)
        .score(members, assays);
  }
}
