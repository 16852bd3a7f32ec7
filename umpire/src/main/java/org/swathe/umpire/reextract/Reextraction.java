package org.swathe.umpire.reextract;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.Tolerance;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings;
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

  /** Each error probability is one less the mixture model's; the q-values count decoys. */
  public static RunResult search(
      Run run, SearchLibrary library, EngineSettings settings, Workers workers, Progress progress) {
    progress.stage("Re-extracting from " + run.name(), run.windows().size());
    SignalExtraction extraction =
        new SignalExtraction(
            run,
            SignalSettings.DEFAULTS.withTolerances(
                settings.ms1Tolerance(), settings.ms2Tolerance()));
    RunScales scales = extraction.scales();
    Alignment alignment =
        Alignment.none(
            givenOrWidened(settings.ms1Tolerance(), scales.ms1Tolerance()),
            givenOrWidened(settings.ms2Tolerance(), scales.ms2Tolerance()));
    WindowAssignment assignment = new WindowAssignment(run.windows(), library.assays());
    GroupMatcher matcher =
        new GroupMatcher(library, alignment.ms1Tolerance(), alignment.ms2Tolerance());
    List<Match> matches = matchAll(extraction, assignment, matcher, workers, progress);

    UScores scores = UScores.of(matches, alignment, library, settings.seed(), workers);
    List<Match> anchors = scores.confident(ANCHOR_Q);
    List<String> notes = List.of();
    if (anchors.size() >= Alignment.MIN_ANCHORS) {
      alignment = Alignment.fit(anchors, scales, settings);
      scores = UScores.of(matches, alignment, library, settings.seed(), workers);
    } else {
      notes = List.of("Too few confident matches to align the run, so times were not used.");
    }
    Curve probability =
        MixtureModel.fit(scores.scores(false), scores.scores(true), library.decoysPerTarget());
    int covered = assignment.coveredAmong(library.targetCount());
    return new RunResult(
        identifications(scores, probability, alignment, settings.keepSubscores()),
        calibration(anchors, alignment, scales),
        covered,
        library.targetCount() - covered,
        scores.learner().name(),
        scores.weights(),
        notes);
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
      UScores scores, Curve probability, Alignment alignment, boolean keepSubscores) {
    return scores.best().stream()
        .map(
            scored ->
                new Identification(
                    scored.match().index(),
                    scored.score(),
                    scored.qValue(),
                    1 - probability.at(scored.score()),
                    peak(scored.match(), alignment),
                    scored.match().quantities(),
                    null,
                    keepSubscores ? Subscore.of(scored.match(), alignment) : null))
        .toList();
  }

  private static Peak peak(Match match, Alignment alignment) {
    float apex = match.apexSeconds();
    double error = match.fragmentErrorPpm();
    return new Peak(
        apex,
        match.span().startSeconds(),
        match.span().stopSeconds(),
        (float) alignment.predictedSeconds(match),
        (float) alignment.times().irt().at(apex),
        (float) error,
        (float) (error - alignment.fragmentPpm().at(apex)),
        Float.NaN);
  }

  private static RunCalibration calibration(
      List<Match> anchors, Alignment alignment, RunScales scales) {
    return new RunCalibration(
        anchors.size(),
        alignment.ms1Tolerance(),
        alignment.ms2Tolerance(),
        Quantiles.median(Alignment.column(anchors, Match::precursorErrorPpm)),
        Quantiles.median(Alignment.column(anchors, Match::fragmentErrorPpm)),
        scales.peakWidthSeconds(),
        scales.cycleSeconds(),
        alignment.times().plotted());
  }
}
