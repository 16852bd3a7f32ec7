package org.swathe.engine.diana;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.Tolerance;
import org.swathe.classifier.Classification;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.classifier.QMethod;
import org.swathe.classifier.ScoreTable;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.chromatogram.AssayErrorRates;
import org.swathe.engine.chromatogram.HalfHeight;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.result.RunCalibration;
import org.swathe.engine.result.RunResult;
import org.swathe.engine.result.RunResult.ScoreWeight;
import org.swathe.rtnorm.Quantiles;
import org.swathe.traml.Assay;

/** DIANA from the traces on: pick and score, fit times, classify, quantify. */
final class TraceSearch {
  /** A long trace has hundreds of noise peaks, too many for a support vector machine. */
  private static final int PEAKS_PER_ASSAY = 10;

  /** As in the default method: peaks beyond this q-value are almost surely wrong. */
  private static final double QUANTIFIED_Q = 0.3;

  private static final double CONFIDENT_Q = 0.01;

  private final TraceSource source;
  private final SearchLibrary library;
  private final List<Assay> assays;
  private final EngineSettings settings;
  private final Workers workers;
  private final Progress progress;

  /** The {@code assays} are those of the source, as {@link #assays} lists them. */
  TraceSearch(
      TraceSource source,
      SearchLibrary library,
      List<Assay> assays,
      EngineSettings settings,
      Workers workers,
      Progress progress) {
    this.source = source;
    this.library = library;
    this.assays = assays;
    this.settings = settings;
    this.workers = workers;
    this.progress = progress;
  }

  /** The library's targets and decoys, then the standards. */
  static List<Assay> assays(SearchLibrary library, List<Assay> standards) {
    List<Assay> assays = new ArrayList<>(library.assays());
    standards.stream().filter(standard -> !standard.decoy()).forEach(assays::add);
    return assays;
  }

  /** How many of the assays {@code [from, to)} have traces. */
  static int held(TraceSource source, int from, int to) {
    return (int) IntStream.range(from, to).filter(source::holds).count();
  }

  /** The source must hold a target. The tolerances and the first notes go into the result. */
  RunResult search(
      ClassifierSettings classifier, Tolerance ms1, Tolerance ms2, List<String> firstNotes) {
    List<String> notes = new ArrayList<>(firstNotes);
    List<List<ScoredPeak>> peaks = new ArrayList<>(Collections.nCopies(assays.size(), List.of()));
    forEachPicked(
        "Scoring peaks",
        assay -> true,
        (scorer, assay) -> peaks.set(assay, scorer.bestPeaks(PEAKS_PER_ASSAY)));

    RtModel model = Objects.requireNonNullElse(settings.rtModel(), RtModel.LINEAR);
    RtMap times = RtMap.fit(model, library, assays, peaks, source, notes::add);
    double halfWindow = Objects.requireNonNullElse(settings.rtHalfWindowSeconds(), Double.NaN);

    progress.stage("Classifying", 0);
    int targets = held(source, 0, library.targetCount());
    int decoys = held(source, library.targetCount(), library.assays().size());
    PeakTable table =
        new PeakTable(
            library, source, peaks, times, halfWindow, Math.max(1, decoys) / (double) targets);
    Classification learned = Classifier.classify(table.scores(), classifier, workers);
    // Storey's method stands for the paper's estimate, with nothing added.
    float[] rowScores =
        classifier.qMethod() == QMethod.STOREY
            ? learned.scores()
            : UnmodelledErrors.strikeOut(table, learned.scores(), assays, times, source);
    List<Identification> found = identify(table, rowScores, classifier, times);

    RunCalibration calibration =
        new RunCalibration(
            times.anchors(),
            ms1,
            ms2,
            Double.NaN,
            Double.NaN,
            median(found, TraceSearch::widthSeconds),
            median(found, TraceSearch::cycleSeconds),
            times.sampled(assays, halfWindow));
    List<ScoreWeight> weights =
        IntStream.range(0, PeakTable.SCORE_NAMES.size())
            .mapToObj(i -> new ScoreWeight(PeakTable.SCORE_NAMES.get(i), learned.importance()[i]))
            .toList();
    String learner = learned.learner().name().toLowerCase(Locale.ROOT).replace('_', '-');
    return new RunResult(
        found, calibration, targets, library.targetCount() - targets, learner, weights, notes);
  }

  /** Traces are not kept, so those of the peaks worth quantifying are read a second time. */
  private List<Identification> identify(
      PeakTable table, float[] rowScores, ClassifierSettings classifier, RtMap times) {
    ScoreTable scores = table.scores();
    double[] best = scores.bestScores(rowScores);
    float[] byAssay = new float[library.assays().size()];
    Arrays.fill(byAssay, Float.NEGATIVE_INFINITY);
    IntStream.range(0, best.length).forEach(g -> byAssay[table.assay(g)] = (float) best[g]);
    ErrorRates rates =
        AssayErrorRates.estimate(
            byAssay, library, scores.decoysPerTarget(), source.decoyRedundancy(), classifier);
    int[] groupOf = new int[assays.size()];
    boolean[] wanted = new boolean[assays.size()];
    for (int group = 0; group < best.length; group++) {
      groupOf[table.assay(group)] = group;
      wanted[table.assay(group)] = rates.qValues()[table.assay(group)] <= QUANTIFIED_Q;
    }
    @Nullable Quantities[] quantities = new Quantities[best.length];
    @Nullable Chromatogram[] chromatograms = new Chromatogram[best.length];
    forEachPicked(
        "Quantifying",
        assay -> wanted[assay],
        (scorer, assay) -> {
          int group = groupOf[assay];
          int peak = table.peak(scores.bestRow(group, rowScores)).number();
          quantities[group] = scorer.quantities(peak);
          if (!scores.decoy()[group] && rates.qValues()[assay] <= CONFIDENT_Q) {
            chromatograms[group] = scorer.chromatogram(peak);
          }
        });
    List<Identification> found = new ArrayList<>();
    for (int group = 0; group < best.length; group++) {
      int row = scores.bestRow(group, rowScores);
      found.add(
          new Identification(
              table.assay(group),
              best[group],
              rates.qValues()[table.assay(group)],
              rates.peps()[table.assay(group)],
              place(table.peak(row), assays.get(table.assay(group)), times),
              quantities[group],
              chromatograms[group],
              settings.keepSubscores() ? table.subscores(row) : null));
    }
    found.removeIf(struckOut -> Double.isInfinite(struckOut.score()));
    return found;
  }

  private void forEachPicked(
      String stage, IntPredicate wanted, ObjIntConsumer<AssayScorer> action) {
    progress.stage(stage, source.parts());
    workers.forEach(
        source.parts(),
        part -> {
          AssayTraces traces = new AssayTraces();
          AssayScorer scorer = new AssayScorer(traces);
          source.read(
              part,
              wanted,
              traces,
              assay -> {
                scorer.pick();
                action.accept(scorer, assay);
              });
          progress.advance(1);
        });
  }

  private static Peak place(ScoredPeak peak, Assay assay, RtMap times) {
    return new Peak(
        peak.apexSeconds(),
        peak.startSeconds(),
        peak.stopSeconds(),
        (float) times.toSeconds().at(assay.irt()),
        (float) times.toIrt().at(peak.apexSeconds()),
        Float.NaN,
        Float.NaN,
        Float.NaN);
  }

  private static double median(List<Identification> found, ToDoubleFunction<Chromatogram> measure) {
    return Quantiles.median(
        found.stream()
            .map(Identification::chromatogram)
            .filter(Objects::nonNull)
            .mapToDouble(measure)
            .filter(Double::isFinite)
            .toArray());
  }

  private static double widthSeconds(Chromatogram peak) {
    return HalfHeight.width(peak.corrected()[0]) * cycleSeconds(peak);
  }

  private static double cycleSeconds(Chromatogram peak) {
    int last = peak.seconds().length - 1;
    return (peak.seconds()[last] - peak.seconds()[0]) / last;
  }
}
