package org.swathe.engine.chromatogram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.classifier.Classification;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.classifier.QMethod;
import org.swathe.classifier.QValues;
import org.swathe.classifier.TargetDecoyCompetition;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.chromatogram.RtPrediction.Anchor;
import org.swathe.engine.chromatogram.RunMatches.Observation;
import org.swathe.engine.model.TimeModel;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.RunCalibration;
import org.swathe.engine.result.RunCalibration.TimeFit;
import org.swathe.engine.result.RunResult;
import org.swathe.engine.result.RunResult.ScoreWeight;
import org.swathe.rtnorm.Quantiles;
import org.swathe.spectra.SpectrumFile;
import org.swathe.traml.Assay;

/**
 * Searches a file that holds only chromatograms, such as an SRM run: pick peak groups, fit RTs,
 * classify, quantify.
 */
public final class ChromatogramSearch {
  /** The RT fits are robust, and bear this share of wrong anchors. */
  private static final double ANCHOR_Q = 0.05;

  /** As in a run of spectra. */
  private static final double QUANTIFIED_Q = 0.3;

  private static final double SHOWN_Q = 0.05;

  private final ChromatogramFile file;
  private final SearchLibrary library;
  private final EngineSettings settings;
  private final IntFunction<List<Observation>> matches;
  private final Workers workers;
  private final double widthSeconds;

  private ChromatogramSearch(
      ChromatogramFile file,
      SearchLibrary library,
      EngineSettings settings,
      IntFunction<List<Observation>> matches,
      Workers workers) {
    this.file = file;
    this.library = library;
    this.settings = settings;
    this.matches = matches;
    this.workers = workers;
    widthSeconds = PeakWidth.of(Arrays.stream(file.targets()).mapToObj(file::group).toList());
  }

  /**
   * Searches one mzML or sqMass file. The result does not depend on the number of workers.
   *
   * @param standards the RT standards; may be empty
   * @param matches what a first pass saw in the experiment's runs; may hold none
   */
  public static RunResult search(
      Path path,
      SearchLibrary library,
      List<Assay> standards,
      RunMatches matches,
      EngineSettings settings,
      ClassifierSettings classifier,
      Workers workers,
      Progress progress) {
    progress.stage("Reading chromatograms", 0);
    ChromatogramFile file = new ChromatogramFile(path, library, standards, settings, workers);
    String run = SpectrumFile.name(path);
    return new ChromatogramSearch(file, library, settings, a -> matches.of(a, run), workers)
        .search(classifier, progress);
  }

  private RunResult search(ClassifierSettings classifier, Progress progress) {
    progress.stage("Scoring peaks", 0);
    List<List<PeakGroup>> peaks =
        new ArrayList<>(Collections.nCopies(file.assays().size(), List.of()));
    workers.forEachInBatches(peaks.size(), assay -> peaks.set(assay, pick(assay)));
    // The first fit's anchors were chosen without their RT, and the second's with it.
    scoreRts(peaks, TraceScore.EVIDENCE);
    RtPrediction rts = scoreRts(peaks, TraceScore.MAIN);
    keepWithinWindow(peaks, rts);

    progress.stage("Classifying", 0);
    PeakGroupTable table = PeakGroupTable.of(file, library, peaks);
    Classification learned = Classifier.classify(table.scores(), classifier, workers);
    float[] rowScores =
        SharedSignal.resolve(table.claims(), learned.scores(), file.assays(), file::coIsolated);

    progress.stage("Quantifying", 0);
    List<Identification> found = identify(table, rowScores, classifier, rts);
    List<String> names = TraceScore.names();
    List<ScoreWeight> weights =
        IntStream.range(0, names.size())
            .mapToObj(i -> new ScoreWeight(names.get(i), learned.importance()[i]))
            .toList();
    int searched = file.targets().length;
    return new RunResult(
        found,
        calibration(rts),
        searched,
        library.targetCount() - searched,
        learned.learner().toString(),
        weights,
        notes(rts));
  }

  private List<PeakGroup> pick(int assay) {
    return file.holds(assay) ? PeakGroupPicker.pick(traces(assay), widthSeconds) : List.of();
  }

  private TransitionGroup traces(int assay) {
    TransitionGroup group = file.group(assay);
    List<Observation> seen = matches.apply(assay);
    return seen.isEmpty() ? group : group.expecting(RunMatches.intensities(seen, group));
  }

  private RtPrediction scoreRts(List<List<PeakGroup>> peaks, TraceScore anchorScore) {
    List<Anchor> anchors = anchors(peaks, anchorScore);
    RtModel model = Objects.requireNonNullElse(settings.rtModel(), RtModel.SEGMENTED);
    RtPrediction rts = RtPrediction.fit(file, anchors, model, widthSeconds);
    RtOdds odds = new RtOdds(file, rts, matches, anchors, widthSeconds);
    workers.forEachInBatches(
        peaks.size(),
        assay -> {
          if (!peaks.get(assay).isEmpty()) {
            odds.score(assay, peaks.get(assay), widthSeconds);
          }
        });
    return rts;
  }

  /** The best peaks of the targets and standards that stand clear of the decoys. */
  private List<Anchor> anchors(List<List<PeakGroup>> peaks, TraceScore score) {
    int[] assays = IntStream.range(0, peaks.size()).filter(a -> !peaks.get(a).isEmpty()).toArray();
    List<PeakGroup> best =
        Arrays.stream(assays)
            .mapToObj(peaks::get)
            .map(own -> Collections.max(own, Comparator.comparingDouble(peak -> peak.get(score))))
            .toList();
    boolean[] decoy = new boolean[assays.length];
    for (int i = 0; i < assays.length; i++) {
      decoy[i] = file.assays().get(assays[i]).decoy();
    }
    double[] scores = best.stream().mapToDouble(peak -> peak.get(score)).toArray();
    double[] q = QValues.targetDecoy(scores, decoy, file.decoysPerTarget());
    return IntStream.range(0, assays.length)
        .filter(i -> !decoy[i] && q[i] <= ANCHOR_Q)
        .mapToObj(i -> new Anchor(assays[i], best.get(i).apexSeconds()))
        .toList();
  }

  private void keepWithinWindow(List<List<PeakGroup>> peaks, RtPrediction rts) {
    Double halfWindow = settings.rtHalfWindowSeconds();
    for (int assay = 0; halfWindow != null && assay < peaks.size(); assay++) {
      if (!peaks.get(assay).isEmpty()) {
        double predicted = rts.seconds().applyAsDouble(assay);
        peaks.get(assay).removeIf(peak -> Math.abs(peak.apexSeconds() - predicted) > halfWindow);
      }
    }
  }

  /** Every target keeps its best peak, since whoever chose its transitions wants to see it. */
  private List<Identification> identify(
      PeakGroupTable table, float[] rowScores, ClassifierSettings classifier, RtPrediction rts) {
    int[] assays = table.assays();
    PeakGroup[] best = new PeakGroup[assays.length];
    float[] scores = new float[library.assays().size()];
    Arrays.fill(scores, Float.NEGATIVE_INFINITY);
    for (int group = 0; group < assays.length; group++) {
      int row = table.scores().bestRow(group, rowScores);
      best[group] = table.rows().get(row);
      scores[assays[group]] = rowScores[row];
    }
    ErrorRates rates = errorRates(scores, classifier);
    Identification[] found = new Identification[assays.length];
    workers.forEachInBatches(
        found.length,
        group -> {
          int assay = assays[group];
          found[group] = identification(assay, best[group], scores[assay], rates, rts);
        });
    return Arrays.stream(found).filter(one -> Double.isFinite(one.score())).toList();
  }

  /** Storey's method allows for the true targets in its own way, and so has no competition. */
  private ErrorRates errorRates(float[] scores, ClassifierSettings classifier) {
    float[] winning = scores.clone();
    if (classifier.qMethod() != QMethod.STOREY) {
      boolean[] beaten =
          TargetDecoyCompetition.beaten(scores, library.targetCount(), library::targetOf);
      for (int assay = 0; assay < scores.length; assay++) {
        winning[assay] = beaten[assay] ? Float.NEGATIVE_INFINITY : scores[assay];
      }
    }
    return AssayErrorRates.estimate(
        winning, library, file.decoysPerTarget(), file.decoyRedundancy(), classifier);
  }

  private Identification identification(
      int assay, PeakGroup peak, double score, ErrorRates rates, RtPrediction rts) {
    double q = rates.qValues()[assay];
    MeasuredPeak measured = q <= QUANTIFIED_Q ? MeasuredPeak.of(traces(assay), peak) : null;
    float apex = (float) peak.apexSeconds();
    float width = (float) peak.widthSeconds();
    Peak place =
        new Peak(
            apex,
            measured == null ? apex - width : measured.startSeconds(),
            measured == null ? apex + width : measured.stopSeconds(),
            (float) rts.seconds().applyAsDouble(assay),
            (float) rts.alignment().backward().at(apex),
            Float.NaN,
            Float.NaN,
            Float.NaN);
    boolean shown = q <= SHOWN_Q && assay < library.targetCount();
    return new Identification(
        assay,
        score,
        q,
        rates.peps()[assay],
        place,
        measured == null ? null : measured.quantities(),
        measured != null && shown ? measured.chromatogram() : null,
        settings.keepSubscores() ? peak.scores() : null);
  }

  private RunCalibration calibration(RtPrediction rts) {
    double halfWindow = Objects.requireNonNullElse(settings.rtHalfWindowSeconds(), Double.NaN);
    TimeModel model =
        new TimeModel(
            rts.alignment().forward(),
            irt -> Double.NaN,
            irt -> halfWindow,
            rts.alignment().backward());
    double[] cycles =
        Arrays.stream(file.targets()).mapToDouble(t -> file.group(t).cycleSeconds()).toArray();
    return new RunCalibration(
        rts.anchors(),
        file.precursorTolerance(),
        file.productTolerance(),
        Double.NaN,
        Double.NaN,
        widthSeconds,
        Quantiles.median(cycles),
        rts.isFitted() ? model.sampled(file.assays()) : TimeFit.NONE);
  }

  private List<String> notes(RtPrediction rts) {
    List<String> notes = new ArrayList<>(file.notes());
    if (!rts.isFitted() && settings.rtModel() != RtModel.NONE) {
      notes.add(
          "Too few peptides were found to fit retention times, so "
              + (rts.equals(RtPrediction.NONE)
                  ? "these are not scored."
                  : "each is expected at the middle of its chromatograms."));
    }
    return notes;
  }
}
