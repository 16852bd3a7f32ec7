package org.swathe.umpire.reextract;

import java.nio.FloatBuffer;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.Tolerance;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.Learner;
import org.swathe.classifier.ScoreTable;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.Ranking;
import org.swathe.engine.Ranking.Winner;
import org.swathe.engine.extract.WindowAssignment;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.RunCalibration;
import org.swathe.engine.result.RunResult;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.Quantiles;
import org.swathe.spectra.Run;
import org.swathe.umpire.signal.RunScales;
import org.swathe.umpire.signal.SignalExtraction;
import org.swathe.umpire.signal.SignalSettings;

/**
 * DIA-Umpire's targeted re-extraction (Tsou et al. 2016): a library is matched to the
 * precursor-fragment groups of a run, not to its raw scans.
 *
 * <p>The paper aligns the run and trains the discriminant on the hits of the database search. Here
 * both rest on a first round of matches at any time, judged by decoys. So a library built from the
 * runs and a foreign one take the same path, and neither needs standards.
 */
public final class Reextraction {
  /** A measured tolerance is widened by this for the first round: a usual instrument offset. */
  private static final double OFFSET_PPM = 15;

  /** The fits are robust, so a few false anchors do no harm. */
  private static final double ANCHOR_Q = 0.02;

  private Reextraction() {}

  /**
   * Each error probability is one less the mixture model's; the q-values follow the classifier's
   * settings, whose automatic learner is here the paper's LDA.
   */
  public static RunResult search(
      Run run,
      SearchLibrary library,
      EngineSettings settings,
      ClassifierSettings classifier,
      Workers workers,
      Progress progress) {
    progress.stage("Re-extracting from " + run.name(), run.windows().size());
    SignalExtraction extraction =
        new SignalExtraction(
            run,
            SignalSettings.DEFAULTS.withTolerances(
                settings.ms1Tolerance(), settings.ms2Tolerance()));
    RunScales scales = extraction.scales();
    MatchCalibration calibration =
        MatchCalibration.none(
            givenOrWidened(settings.ms1Tolerance(), scales.ms1Tolerance()),
            givenOrWidened(settings.ms2Tolerance(), scales.ms2Tolerance()));
    WindowAssignment assignment = new WindowAssignment(run.windows(), library.assays());
    GroupMatcher matcher =
        new GroupMatcher(library, calibration.ms1().tolerance(), calibration.ms2().tolerance());
    List<Match> matches = matchAll(extraction, assignment, matcher, workers, progress);

    ClassifierSettings learning =
        classifier.learner() == Learner.AUTO ? classifier.withLearner(Learner.LDA) : classifier;
    Ranking<Match> scores = rank(matches, calibration, library, learning, workers);
    List<Match> anchors =
        scores.winners().stream()
            .filter(w -> !w.peak().assay().decoy() && w.qValue() <= ANCHOR_Q)
            .map(Winner::peak)
            .toList();
    List<String> notes = List.of();
    if (anchors.size() >= MatchCalibration.MIN_ANCHORS) {
      calibration = MatchCalibration.fit(anchors, scales, settings);
      scores = rank(matches, calibration, library, learning, workers);
    } else {
      notes = List.of("Too few confident matches to align the run, so times were not used.");
    }
    Curve probability =
        MixtureModel.fit(
            scoresOf(scores, false), scoresOf(scores, true), library.decoysPerTarget());
    int covered = assignment.coveredAmong(library.targetCount());
    return new RunResult(
        identifications(scores, probability, calibration, settings.keepSubscores()),
        summary(anchors, calibration, scales, library),
        covered,
        library.targetCount() - covered,
        scores.learner(),
        scores.weights(),
        notes);
  }

  /** Scores the matches that the calibration admits; they must be in order of assay. */
  private static Ranking<Match> rank(
      List<Match> all,
      MatchCalibration calibration,
      SearchLibrary library,
      ClassifierSettings classifier,
      Workers workers) {
    List<Match> matches = all.stream().filter(calibration::admits).toList();
    FloatBuffer values = FloatBuffer.allocate(matches.size() * UScoreTerm.COUNT);
    matches.forEach(match -> values.put(UScoreTerm.of(match, calibration)));
    int[] assays = matches.stream().mapToInt(Match::index).toArray();
    int start = UScoreTerm.WEIGHTED_FRAGMENTS.column();
    ScoreTable table = Ranking.table(assays, UScoreTerm.NAMES, values.array(), start, library);
    return Ranking.of(matches, Match::index, table, library, classifier, workers);
  }

  private static double[] scoresOf(Ranking<Match> ranking, boolean decoys) {
    return ranking.winners().stream()
        .filter(winner -> winner.peak().assay().decoy() == decoys)
        .mapToDouble(Winner::score)
        .toArray();
  }

  private static Tolerance givenOrWidened(@Nullable Tolerance given, Tolerance measured) {
    return given != null ? given : Tolerance.ppm(measured.value() + OFFSET_PPM);
  }

  private static List<Match> matchAll(
      SignalExtraction extraction,
      WindowAssignment assignment,
      GroupMatcher matcher,
      Workers workers,
      Progress progress) {
    int[] windows = assignment.windowsByLoad();
    List<List<Match>> byWindow =
        workers.map(
            windows.length,
            task -> {
              int window = windows[task];
              List<Match> found =
                  matcher.match(assignment.assaysIn(window), extraction.groups(window));
              progress.advance(1);
              return found;
            });
    return byWindow.stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(Match::index))
        .toList();
  }

  private static List<Identification> identifications(
      Ranking<Match> scores,
      Curve probability,
      MatchCalibration calibration,
      boolean keepSubscores) {
    return scores.winners().stream()
        .map(
            scored ->
                new Identification(
                    scored.peak().index(),
                    scored.score(),
                    scored.qValue(),
                    1 - probability.at(scored.score()),
                    peak(scored.peak(), calibration),
                    scored.peak().quantities(),
                    null,
                    keepSubscores ? UScoreTerm.of(scored.peak(), calibration) : null))
        .toList();
  }

  private static Peak peak(Match match, MatchCalibration calibration) {
    float apex = match.apexSeconds();
    double error = match.fragmentErrorPpm();
    return new Peak(
        apex,
        match.span().startSeconds(),
        match.span().stopSeconds(),
        (float) calibration.predictedSeconds(match),
        (float) calibration.time().irt().at(apex),
        (float) error,
        (float) (error - calibration.ms2().offsetPpm(match.assay().mz(), apex)),
        Float.NaN);
  }

  private static RunCalibration summary(
      List<Match> anchors, MatchCalibration calibration, RunScales scales, SearchLibrary library) {
    return new RunCalibration(
        anchors.size(),
        calibration.ms1().tolerance(),
        calibration.ms2().tolerance(),
        Quantiles.median(MatchCalibration.column(anchors, Match::precursorErrorPpm)),
        Quantiles.median(MatchCalibration.column(anchors, Match::fragmentErrorPpm)),
        scales.peakWidthSeconds(),
        scales.cycleSeconds(),
        calibration.time().sampled(library.assays()));
  }
}
