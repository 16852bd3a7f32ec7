package org.swathe.engine.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.swathe.chem.Peptide;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.calibrate.SequenceRegression.Example;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.TimeModel;
import org.swathe.engine.score.Candidate;
import org.swathe.rtnorm.Quantiles;

/**
 * The RT model fitted again on all confident peaks of the search, with each library RT corrected by
 * what its sequence predicts. Targets gain no edge from this: a peptide's correction comes from a
 * model that never saw its family, and a decoy takes its target's.
 *
 * @param irt each assay's corrected library RT
 */
public record TimeRefinement(TimeModel time, IntToDoubleFunction irt) {

  /** The sequence model has about 90 terms. */
  private static final int MIN_ANCHORS = 500;

  private static final int MAX_ANCHORS = 6000;

  /** The correction must shrink the typical residual of held-out peptides to this share. */
  private static final double REQUIRED_GAIN = 0.98;

  /** No change. */
  public static TimeRefinement none(SearchLibrary library, Calibration calibration) {
    return new TimeRefinement(calibration.time(), assay -> library.assays().get(assay).irt());
  }

  public static TimeRefinement of(
      List<Candidate> candidates, SearchLibrary library, Calibration calibration) {
    TimeRefinement before = none(library, calibration);
    List<Candidate> all = Anchors.among(candidates, library.assays(), library.decoysPerTarget());
    List<Candidate> anchors =
        all.stream()
            .filter(a -> !Double.isNaN(before.irt.applyAsDouble(a.assay())))
            .limit(MAX_ANCHORS)
            .toList();
    if (!calibration.time().isKnown() || anchors.size() < MIN_ANCHORS) {
      return before;
    }
    double width = calibration.peakWidthSeconds();
    RtAnchors plain = RtAnchors.of(anchors, before.irt);
    TimeRefinement refitted = new TimeRefinement(plain.model(RtModel.SEGMENTED, width), before.irt);
    IntToDoubleFunction irt = refitted.correctedIrt(anchors, plain, library);
    TimeRefinement corrected =
        new TimeRefinement(RtAnchors.of(anchors, irt).model(RtModel.SEGMENTED, width), irt);
    boolean pays =
        corrected.typicalResidual(anchors) < REQUIRED_GAIN * refitted.typicalResidual(anchors);
    return pays ? corrected : refitted;
  }

  /** Where the assay is expected; NaN if that is not known. */
  public double predictedSeconds(int assay) {
    return time.seconds().at(irt.applyAsDouble(assay));
  }

  private IntToDoubleFunction correctedIrt(
      List<Candidate> anchors, RtAnchors fit, SearchLibrary library) {
    double[] errors = new double[fit.size()];
    Arrays.setAll(errors, i -> time.irt().at(fit.seconds()[i]) - fit.irt()[i]);
    // Least squares would follow the few wrong anchors.
    double limit = 3 * Quantiles.ofAbsolute(errors, 0.75);
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < errors.length; i++) {
      int assay = anchors.get(i).assay();
      double error = Math.max(-limit, Math.min(limit, errors[i]));
      examples.add(
          new Example(peptideOf(library, assay), library.familyOf(assay), fit.irt()[i], error));
    }
    SequenceRegression model = new SequenceRegression(examples);
    return assay -> {
      double given = irt.applyAsDouble(assay);
      return given + model.predict(peptideOf(library, assay), library.familyOf(assay), given);
    };
  }

  private double typicalResidual(List<Candidate> anchors) {
    return Quantiles.of(
        anchors.stream()
            .mapToDouble(a -> Math.abs(a.apexSeconds() - predictedSeconds(a.assay())))
            .toArray(),
        0.75);
  }

  private static Peptide peptideOf(SearchLibrary library, int assay) {
    int target = library.targetOf(assay);
    return library.assays().get(target < 0 ? assay : target).peptide();
  }
}
