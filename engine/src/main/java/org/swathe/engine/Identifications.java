package org.swathe.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.swathe.engine.Ranking.Winner;
import org.swathe.engine.calibrate.TimeRefinement;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.WindowAssignment;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.ExpectedTraces;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.RunScorer;
import org.swathe.engine.score.Subscore;
import org.swathe.traml.Assay;

/** Turns the winning peaks into identifications, with quantities where they are worth having. */
record Identifications(
    RunScorer scorer,
    List<Assay> assays,
    Calibration calibration,
    TimeRefinement time,
    boolean keepSubscores) {

  /** Beyond this q-value nearly every further peak is wrong, and its area would mean nothing. */
  private static final double QUANTIFIED_Q = 0.3;

  private static final double SHOWN_Q = 0.05;

  List<Identification> of(
      List<Winner<Candidate>> winners,
      WindowAssignment assignment,
      @Nullable Consumer<ExpectedTraces> lacking) {
    int[] rankOf = new int[assays.size()];
    Arrays.fill(rankOf, -1);
    for (int i = 0; i < winners.size(); i++) {
      rankOf[winners.get(i).peak().assay()] = i;
    }
    int[] windows = assignment.windowsByLoad();
    IntFunction<List<Identification>> task =
        t -> {
          List<Winner<Candidate>> own = new ArrayList<>();
          List<Integer> unseen = new ArrayList<>();
          for (int assay : assignment.assaysIn(windows[t])) {
            if (lacking != null
                && (rankOf[assay] < 0 || winners.get(rankOf[assay]).qValue() > SHOWN_Q)) {
              unseen.add(assay);
            }
            if (rankOf[assay] >= 0) {
              own.add(winners.get(rankOf[assay]));
            }
          }
          return scorer
              .index()
              .withWindow(
                  windows[t],
                  peaks -> {
                    PeakMeasurer measurer = measurer(peaks);
                    if (lacking != null) {
                      unseen.forEach(assay -> expect(assay, measurer, lacking));
                    }
                    return inWindow(measurer, own);
                  });
        };
    Identification[] all = new Identification[winners.size()];
    for (List<Identification> some : scorer.workers().map(windows.length, task)) {
      some.forEach(found -> all[rankOf[found.assay()]] = found);
    }
    return Arrays.asList(all);
  }

  private void expect(int index, PeakMeasurer measurer, Consumer<ExpectedTraces> lacking) {
    Assay assay = assays.get(index);
    double seconds = assay.decoy() ? Double.NaN : time.predictedSeconds(index);
    if (Double.isFinite(seconds)) {
      measurer.measure(assay, seconds);
      lacking.accept(new ExpectedTraces(index, (float) seconds, measurer.chromatogram()));
    }
  }

  private PeakMeasurer measurer(PeakIndex peaks) {
    return new PeakMeasurer(
        new Extractor(scorer.index().survey(), scorer.extraction()),
        new Extractor(peaks, scorer.extraction()),
        calibration);
  }

  /** In the order of time, in which the index is read from the cache. */
  private List<Identification> inWindow(PeakMeasurer measurer, List<Winner<Candidate>> winners) {
    winners.sort(Comparator.comparingDouble(winner -> winner.peak().apexSeconds()));
    List<Identification> identifications = new ArrayList<>(winners.size());
    for (Winner<Candidate> winner : winners) {
      identifications.add(identify(winner, measurer));
    }
    return identifications;
  }

  private Identification identify(Winner<Candidate> winner, PeakMeasurer measurer) {
    Candidate found = winner.peak();
    Assay assay = assays.get(found.assay());
    float apex = found.apexSeconds();
    float start = apex - found.widthSeconds();
    float stop = apex + found.widthSeconds();
    Quantities quantities = null;
    Chromatogram chromatogram = null;
    if (winner.qValue() <= QUANTIFIED_Q) {
      quantities = measurer.measure(assay, apex);
      start = measurer.startSeconds();
      stop = measurer.stopSeconds();
      apex = Math.max(start, Math.min(stop, apex));
      chromatogram = winner.qValue() <= SHOWN_Q && !assay.decoy() ? measurer.chromatogram() : null;
    }
    Peak peak =
        new Peak(
            apex,
            start,
            stop,
            (float) time.predictedSeconds(found.assay()),
            (float) time.time().irt().at(apex),
            found.rawErrorPpm(),
            found.calibratedErrorPpm(),
            found.mobility(),
            (float) winner.nearMissPep());
    return new Identification(
        found.assay(),
        winner.score(),
        winner.qValue(),
        winner.pep(),
        peak,
        quantities,
        chromatogram,
        subscores(found));
  }

  private float @Nullable [] subscores(Candidate found) {
    if (!keepSubscores) {
      return null;
    }
    float[] subscores = new float[Subscore.COUNT];
    found.copyScores(subscores, 0);
    return subscores;
  }
}
