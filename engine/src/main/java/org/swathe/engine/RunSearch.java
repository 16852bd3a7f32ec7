package org.swathe.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.extract.WindowAssignment;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.TimeModel;
import org.swathe.engine.result.RunResult;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.RunScorer;
import org.swathe.traml.Assay;

/**
 * A search whose run is still open, for the steps that go back to its peaks.
 *
 * @param library with any decoys that were added for this run
 * @param candidates by rising assay index, those that did not win included
 */
public record RunSearch(
    RunResult result,
    SearchLibrary library,
    List<Candidate> candidates,
    RunScorer scorer,
    Calibration calibration,
    TimeModel time) {

  /**
   * Does a task for each assay in its own window, and at its own mobility.
   *
   * @param tasks gives, once for each window, what to do for the assay at a place in the list
   * @return in the assays' order; null for one that lies in no window
   */
  public <T> List<@Nullable T> atEach(
      List<Assay> assays, Function<WindowReader, IntFunction<T>> tasks) {
    WindowAssignment assignment = new WindowAssignment(scorer.run().windows(), assays);
    int[] windows = assignment.windowsByLoad();
    List<@Nullable T> results = new ArrayList<>(Collections.nCopies(assays.size(), null));
    scorer
        .workers()
        .forEach(
            windows.length,
            w ->
                scorer
                    .index()
                    .withWindow(
                        windows[w],
                        peaks -> {
                          WindowReader reader = new WindowReader(this, windows[w], peaks);
                          IntFunction<T> task = tasks.apply(reader);
                          for (int place :
                              peaks.scanCount() == 0
                                  ? new int[0]
                                  : assignment.assaysIn(windows[w])) {
                            reader.limitMobility(assays.get(place));
                            results.set(place, task.apply(place));
                          }
                          return reader;
                        }));
    return results;
  }
}
