package org.swathe.engine.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.Tolerance;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.model.MobilityModel;
import org.swathe.engine.model.PeakShape;
import org.swathe.engine.model.PrecursorModel;
import org.swathe.engine.model.QuickScores;
import org.swathe.engine.model.TimeModel;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.IonModelFit;
import org.swathe.engine.score.RunScorer;
import org.swathe.rtnorm.LinearFit;
import org.swathe.rtnorm.RtAlignment;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;
import org.swathe.traml.Assay;

/**
 * Measures a run's mass error, retention times, mobilities and peak width in two rounds: a sample
 * of the library over the whole run at a wide tolerance, then a larger one under the first fit.
 */
public final class Calibrator {
  private static final int FIRST_BATCH = 3000;
  private static final int ROUGH_ANCHORS = 150;
  private static final int FINE_ANCHORS = 800;

  /** The most targets and decoys that a round samples, as it holds all their peaks and ions. */
  private static final double MAX_SAMPLE = 1_000_000;

  /** With fewer anchors than this from the first batch, the mass offset may be unusually large. */
  private static final int SUSPICIOUSLY_FEW = 10;

  /**
   * More assays than these are searched with limits on their quick scores, from the peaks so far.
   */
  private static final int LARGE_BATCH = 20_000;

  private static final int MIN_EXAMPLES = 5;
  private static final double ROUGH_STOPPED_SHARE = 0.1;

  private final RunScorer scorer;
  private final SearchLibrary library;
  private final List<Assay> standards;
  private final EngineSettings settings;
  private final Consumer<String> notes;

  /** The standards' peaks, once they have been looked for. */
  private RtAnchors standardPeaks = new RtAnchors(new double[0], new double[0]);

  public Calibrator(
      RunScorer scorer,
      SearchLibrary library,
      List<Assay> standards,
      EngineSettings settings,
      Consumer<String> notes) {
    this.scorer = scorer;
    this.library = library;
    this.standards = standards;
    this.settings = settings;
    this.notes = notes;
  }

  /** Searches growing shares of the library under one calibration. */
  private final class Round {
    final Calibration calibration;
    final PrecursorTable assays = library.table().select(new int[0]);
    final List<Candidate> candidates = new ArrayList<>();
    List<Candidate> anchors = List.of();
    double share;

    /** How many of the first candidates were found with no further limits. */
    int unlimited;

    Round(Calibration calibration, double firstShare) {
      this.calibration = calibration;
      extendTo(firstShare);
    }

    void extendTo(double asked) {
      double wanted = Math.min(asked, largestShare());
      int first = assays.size();
      for (int i = 0; i < library.assays().size(); i++) {
        // Multiplying by the golden ratio spreads the families evenly over 0 to 1.
        double place = ((library.familyOf(i) * 0x9E3779B97F4A7C15L) >>> 11) * 0x1p-53;
        if (place >= share && place < wanted) {
          assays.append(library.table(), i);
        }
      }
      share = wanted;
      boolean limits = assays.size() - first > LARGE_BATCH && anchors.size() >= MIN_EXAMPLES;
      candidates.addAll(
          scorer.sample(assays, first, limits ? calibration.withLeast(leastSoFar()) : calibration));
      unlimited = limits ? unlimited : candidates.size();
      anchors = Anchors.among(candidates, assays, library.decoysPerTarget());
    }

    /** The first round needs only strong peaks; the second must show the faintest that pass too. */
    private QuickScores leastSoFar() {
      return calibration.anchors() == 0
          ? ThresholdFit.least(anchors, ROUGH_STOPPED_SHARE)
          : ThresholdFit.least(Anchors.hopeful(candidates, assays, library.decoysPerTarget()), 0);
    }
  }

  private double largestShare() {
    return Math.min(1, MAX_SAMPLE / library.table().size());
  }

  public Calibration calibrate() {
    Round rough = roughRound();
    findStandards(rough.calibration);
    Calibration first = fit(rough);
    if (rough.anchors.size() < RtAlignment.MIN_ANCHORS) {
      notes.accept(
          "Too few peptides were found to measure the mass error, so the tolerance stays at "
              + first.ms2().tolerance()
              + ".");
      return announce(first);
    }
    double share =
        Math.min(largestShare(), rough.share * FINE_ANCHORS / rough.anchors.size() / 1.3);
    boolean large = share * library.table().size() > 2 * LARGE_BATCH;
    Round fine = new Round(first, large ? share / 5 : share);
    if (large) {
      fine.extendTo(share);
    }
    return announce(fit(fine));
  }

  private Round roughRound() {
    Run run = scorer.run();
    List<ScanSeries> some = new ArrayList<>();
    int windows = run.windows().size();
    for (int w = windows / 8; w < windows; w += Math.max(1, windows / 4)) {
      some.add(run.scans(w));
    }
    FirstLook fragments = FirstLook.at(some);
    FirstLook survey = FirstLook.at(List.of(run.survey()));
    // All of a small library's targets come in the first batch, however many decoys they have.
    double share = FIRST_BATCH / 2.0 / library.targetCount();
    Round round = new Round(unknown(survey, fragments, 1), share);
    if (round.anchors.size() < SUSPICIOUSLY_FEW && settings.ms2Tolerance() == null) {
      Round wider = new Round(unknown(survey, fragments, 3), share);
      round = wider.anchors.size() > 2 * round.anchors.size() + SUSPICIOUSLY_FEW ? wider : round;
    }
    while (round.anchors.size() < ROUGH_ANCHORS && round.share < largestShare()) {
      double factor = 1.3 * ROUGH_ANCHORS / (round.anchors.size() + 1);
      round.extendTo(round.share * Math.min(round.anchors.size() < MIN_EXAMPLES ? 4 : 10, factor));
    }
    return round;
  }

  private Calibration unknown(FirstLook survey, FirstLook fragments, double widening) {
    return new Calibration(
        uncalibrated(settings.ms1Tolerance(), survey, widening),
        uncalibrated(settings.ms2Tolerance(), fragments, widening),
        TimeModel.NONE,
        MobilityModel.NONE,
        PeakShape.gaussian(fragments.peakWidthSeconds()),
        IonModelFit.FIRST_GUESS,
        PrecursorModel.UNMEASURED,
        ThresholdFit.FOR_ANCHORS,
        0,
        0);
  }

  private static MassModel uncalibrated(
      @Nullable Tolerance given, FirstLook look, double widening) {
    Tolerance wide = new Tolerance(look.tolerance().value() * widening, look.tolerance().unit());
    return MassModel.uncalibrated(Objects.requireNonNullElse(given, wide));
  }

  private void findStandards(Calibration calibration) {
    if (!standards.isEmpty()) {
      List<Candidate> best =
          Anchors.bestOfEach(scorer.sample(standards, 0, calibration), Anchors.MIN_MAIN_SCORE);
      standardPeaks = RtAnchors.of(best, assay -> standards.get(assay).irt());
    }
  }

  private Calibration fit(Round round) {
    Calibration before = round.calibration;
    List<Candidate> anchors = round.anchors;
    PeakShape shape =
        PeakShapeFit.improve(
            before.peakShape(),
            anchors.stream().map(Candidate::elution).filter(Objects::nonNull).toList());
    double width = shape.medianWidthSeconds();
    TimeModel time = timeModel(RtAnchors.of(anchors, a -> round.assays.get(a).irt()), width);

    return new Calibration(
        MassFit.ofPrecursors(anchors).improve(before.ms1(), settings.ms1Tolerance()),
        MassFit.ofFragments(anchors).improve(before.ms2(), settings.ms2Tolerance()),
        time.withHalfWindow(settings.rtHalfWindowSeconds()),
        MobilityFit.of(anchors, round.assays),
        shape,
        IonModelFit.of(anchors),
        PrecursorFit.of(anchors),
        ThresholdFit.of(
            round.candidates,
            round.unlimited,
            round.assays,
            library.decoysPerTarget(),
            before.anchors() > 0),
        anchors.size(),
        (int) (anchors.size() / round.share));
  }

  /** The standards give the line when one is asked for, or when the library gives fewer anchors. */
  private TimeModel timeModel(RtAnchors own, double width) {
    RtModel kind = Objects.requireNonNullElse(settings.rtModel(), RtModel.SEGMENTED);
    boolean fewer = own.size() < standardPeaks.size();
    if (kind == RtModel.NONE || !standardsFit() || (kind == RtModel.SEGMENTED && !fewer)) {
      return own.model(kind, width);
    }
    RtAlignment line = RtAlignment.ofStandards(standardPeaks.irt(), standardPeaks.seconds());
    return (fewer ? standardPeaks : own).around(line, width);
  }

  /** Whether enough standards were found, and a rising line explains most of their spread. */
  private boolean standardsFit() {
    if (!standardPeaks.isUsable()) {
      return false;
    }
    LinearFit line = LinearFit.theilSen(standardPeaks.irt(), standardPeaks.seconds());
    LinearFit back = LinearFit.theilSen(standardPeaks.seconds(), standardPeaks.irt());
    return line.slope() > 0 && line.slope() * back.slope() > 0.8;
  }

  private Calibration announce(Calibration calibration) {
    if (!standards.isEmpty() && !standardsFit()) {
      notes.accept(
          standardPeaks.size()
              + " of the "
              + standards.size()
              + " standards were found, too few or too scattered for a line, so retention times"
              + " are calibrated on the library's own peptides.");
    }
    if (!calibration.time().isKnown() && settings.rtModel() != RtModel.NONE) {
      notes.accept("Retention times could not be calibrated, so the whole run is searched.");
    }
    if (calibration.ms2().tolerance().unit() == Tolerance.Unit.THOMSON
        && settings.ms2Tolerance() == null) {
      notes.accept("The fragment spectra have low resolution, so the tolerance is in thomson.");
    }
    return calibration;
  }
}
