package org.swathe.engine;

import java.util.List;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.calibrate.TimeRefinement;
import org.swathe.engine.extract.WindowAssignment;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.Candidates;
import org.swathe.engine.score.ContextScores;
import org.swathe.engine.score.RunScorer;
import org.swathe.engine.score.TimeScores;

/**
 * A run's candidate peaks with every subscore, those that need all candidates included.
 *
 * @param candidates by rising assay index
 * @param time the model under which their times were scored
 */
record ScoredPeaks(List<Candidate> candidates, TimeRefinement time) {
  static ScoredPeaks of(
      RunScorer scorer,
      SearchLibrary library,
      WindowAssignment assignment,
      Calibration calibration,
      EngineSettings settings,
      Progress progress) {
    progress.stage("Scoring peaks", assignment.coveredAmong(library.assays().size()));
    List<Candidate> candidates = scorer.search(library, assignment, calibration, progress);
    Workers workers = scorer.workers();
    TimeRefinement time =
        settings.rtModel() == RtModel.LINEAR
            ? TimeRefinement.none(library, calibration)
            : TimeRefinement.of(candidates, library, calibration);
    workers.forEachInBatches(candidates.size(), i -> scoreTime(candidates.get(i), time));
    ContextScores.add(candidates, library, calibration);
    return new ScoredPeaks(
        Candidates.contending(candidates, library, calibration.thresholds().likely()), time);
  }

  private static void scoreTime(Candidate candidate, TimeRefinement refined) {
    TimeScores.score(candidate, refined.irt().applyAsDouble(candidate.assay()), refined.time());
  }
}
