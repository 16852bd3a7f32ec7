package org.swathe.engine.score;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings.Extraction;
import org.swathe.engine.extract.RunIndex;
import org.swathe.engine.extract.WindowAssignment;
import org.swathe.engine.model.Calibration;
import org.swathe.spectra.Run;
import org.swathe.traml.Assay;

/** Finds and scores the candidate peaks of assays in a run, window by window. */
public record RunScorer(RunIndex index, Extraction extraction, Workers workers) {
  public Run run() {
    return index.run();
  }

  /** For calibration: the assays from {@code first} on; the candidates keep their ions. */
  public List<Candidate> sample(List<Assay> assays, int first, Calibration calibration) {
    PrecursorTable table = PrecursorTable.of(assays);
    WindowAssignment assignment = new WindowAssignment(run().windows(), table, workers).from(first);
    int[] windows = assignment.windowsByLoad();
    return byAssay(
        sweep(
            windows,
            calibration,
            true,
            (scorer, task) ->
                scorer.settle(scorer.find(assignment.assaysIn(windows[task]), table), table)));
  }

  /**
   * All candidates, by rising assay index. Progress advances by one for each assay. A second sweep
   * looks where the first found a peptide's other charges, which mostly lie in other windows.
   */
  public List<Candidate> search(
      SearchLibrary library,
      WindowAssignment assignment,
      Calibration calibration,
      Progress progress) {
    PrecursorTable table = library.table();
    int[] windows = assignment.windowsByLoad();
    float likely = calibration.thresholds().likely();
    List<List<Candidate>> found =
        sweep(
            windows,
            calibration,
            false,
            (scorer, task) -> {
              int[] members = assignment.assaysIn(windows[task]);
              List<Candidate> all = scorer.find(members, table);
              progress.advance(members.length);
              return Candidates.worthKeeping(all, members.length, table.size(), likely);
            });
    OtherCharges guides = new OtherCharges(joined(found), library, likely);
    return byAssay(
        sweep(
            windows,
            calibration,
            false,
            (scorer, task) -> {
              List<Candidate> all = new ArrayList<>(found.get(task));
              all.addAll(scorer.findBeside(guides, assignment.assaysIn(windows[task]), all, table));
              return scorer.settle(all, table);
            }));
  }

  /** The work gets a window's scorer and its place among these windows. */
  private List<List<Candidate>> sweep(
      int[] windows,
      Calibration calibration,
      boolean calibrating,
      BiFunction<WindowScorer, Integer, List<Candidate>> work) {
    return workers.map(
        windows.length,
        task ->
            index.withWindow(
                windows[task],
                peaks ->
                    peaks.scanCount() == 0
                        ? List.of()
                        : work.apply(
                            new WindowScorer(
                                this,
                                peaks,
                                run().windows().get(windows[task]),
                                calibration,
                                calibrating),
                            task)));
  }

  private static List<Candidate> byAssay(List<List<Candidate>> byWindow) {
    return Candidates.byAssay(joined(byWindow));
  }

  private static List<Candidate> joined(List<List<Candidate>> byWindow) {
    List<Candidate> all = new ArrayList<>();
    byWindow.forEach(all::addAll);
    return all;
  }
}
