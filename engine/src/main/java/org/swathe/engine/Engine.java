package org.swathe.engine;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.ExtraDecoys;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.calibrate.Calibrator;
import org.swathe.engine.extract.RunIndex;
import org.swathe.engine.extract.WindowAssignment;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.QuickScores;
import org.swathe.engine.result.ExpectedTraces;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.RunScorer;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Run;
import org.swathe.traml.Assay;

/** Searches one run against one library: calibrate, score, classify, quantify. */
public final class Engine {
  private Engine() {}

  /** The standards may be empty. The result does not depend on the number of workers. */
  public static RunResult search(
      Run run,
      SearchLibrary library,
      DecoySettings decoys,
      List<Assay> standards,
      EngineSettings settings,
      ClassifierSettings classifier,
      Workers workers,
      Progress progress) {
    return search(
        run,
        library,
        decoys,
        standards,
        settings,
        classifier,
        workers,
        new Listeners(progress, null));
  }

  /**
   * Who hears from a search.
   *
   * @param lacking gets, on any thread, the traces of the targets without a peak
   * @param nearMisses for a caller that ranks the peaks anew, and so must count these errors itself
   */
  public record Listeners(
      Progress progress,
      @Nullable Consumer<ExpectedTraces> lacking,
      @Nullable NearMisses nearMisses) {
    public Listeners(Progress progress, @Nullable Consumer<ExpectedTraces> lacking) {
      this(progress, lacking, null);
    }

    /** Further evidence may then lift a faint peak, so none is stopped at its quick scores. */
    boolean ranksAnew() {
      return nearMisses != null;
    }
  }

  /** Hears the probability that an assay's peak is that of a homologue, isomer or modified form. */
  public interface NearMisses {
    void accept(int assay, double probability);
  }

  public static RunResult search(
      Run run,
      SearchLibrary library,
      DecoySettings decoys,
      List<Assay> standards,
      EngineSettings settings,
      ClassifierSettings classifier,
      Workers workers,
      Listeners listeners) {
    return open(run, library, decoys, standards, settings, classifier, workers, listeners).result();
  }

  /** The same, for a caller that goes on to look at the run's peaks. */
  public static RunSearch open(
      Run run,
      SearchLibrary library,
      DecoySettings decoys,
      List<Assay> standards,
      EngineSettings settings,
      ClassifierSettings classifier,
      Workers workers,
      Listeners listeners) {
    Progress progress = listeners.progress();
    List<Assay> assays = library.assays();
    WindowAssignment assignment = new WindowAssignment(run.windows(), library.table(), workers);
    int covered = assignment.coveredAmong(library.targetCount());
    if (covered == 0) {
      throw outsideAllWindows(run, assays);
    }
    List<String> notes = new ArrayList<>();
    progress.stage("Calibrating", 0);
    RunScorer scorer = new RunScorer(new RunIndex(run, workers), settings.extraction(), workers);
    Calibration calibration =
        new Calibrator(scorer, library, standards, settings, notes::add).calibrate();
    if (listeners.ranksAnew()) {
      calibration = calibration.withLeast(QuickScores.upTo(QuickScores.LEAST_PRESCORE));
    }

    SearchLibrary searched =
        ExtraDecoys.added(library, calibration.expectedFinds(), decoys, workers);
    if (searched.assays().size() > assays.size()) {
      assignment = new WindowAssignment(run.windows(), searched.table(), workers);
      notes.add(
          String.format(
              Locale.ROOT,
              "Few precursors stand out, so the q-values rest on %.0f decoys for each target.",
              searched.decoysPerTarget()));
    }
    ScoredPeaks peaks =
        ScoredPeaks.of(scorer, searched, assignment, calibration, settings, progress);

    progress.stage("Classifying", 0);
    Ranking<Candidate> ranking =
        NearMissErrors.counted(
            Ranking.of(peaks.candidates(), searched, classifier, workers),
            searched,
            classifier,
            workers,
            listeners.nearMisses());
    progress.stage("Quantifying", 0);
    List<Identification> identifications =
        new Identifications(
                scorer, searched.assays(), calibration, peaks.time(), settings.keepSubscores())
            .of(
                ranking.winners().stream().filter(w -> w.peak().assay() < assays.size()).toList(),
                assignment,
                listeners.lacking());
    RunResult result =
        new RunResult(
            identifications,
            CalibrationSummary.of(calibration, run, assays),
            covered,
            library.targetCount() - covered,
            ranking.learner(),
            ranking.weights(),
            notes);
    return new RunSearch(
        result, searched, peaks.candidates(), scorer, calibration, peaks.time().time());
  }

  private static BadInputException outsideAllWindows(Run run, List<Assay> assays) {
    DoubleSummaryStatistics mz = assays.stream().mapToDouble(Assay::mz).summaryStatistics();
    return new BadInputException(
        run.file(),
        String.format(
            Locale.ROOT,
            "no library precursor (m/z %.1f to %.1f) lies in any of its isolation windows"
                + " (m/z %.1f to %.1f)",
            mz.getMin(),
            mz.getMax(),
            run.windows().stream().mapToDouble(IsolationWindow::lowerMz).min().orElse(0),
            run.windows().stream().mapToDouble(IsolationWindow::upperMz).max().orElse(0)),
        "Check that the library belongs to this acquisition");
  }
}
