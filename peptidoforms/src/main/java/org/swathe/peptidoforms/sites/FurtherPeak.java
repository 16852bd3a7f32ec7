package org.swathe.peptidoforms.sites;

import java.util.List;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.classifier.QValues;
import org.swathe.engine.RunSearch;
import org.swathe.engine.WindowReader;
import org.swathe.engine.result.Identification;
import org.swathe.engine.score.IonLookup;
import org.swathe.peptidoforms.sites.IsomerGroup.IsomerPeak;
import org.swathe.traml.Assay;

/**
 * The engine keeps one peak for each assay, so an isomer that elutes apart needs a search of its
 * own: around the best peak, for the precursor with the fragments that isomers have in common. The
 * same search with other fragment masses gives the error rates.
 *
 * @param seconds the apex of the best further peak, and {@code score} its evidence
 */
record FurtherPeak(float seconds, double score, boolean decoy) {
  /**
   * In peak widths. Isomers are looked for this far to each side, or as far as library RTs miss.
   */
  private static final double LEAST_REACH = 6;

  private static final double MOST_REACH = 25;
  private static final double STEP = 0.4;

  /** Nearer to a known peak than this many widths, an isomer is weighed as a part of that. */
  private static final double CLEAR = 1.1;

  private static final int FRAGMENTS = 8;

  /** A methylene, so that a decoy's ions meet the background that real ones do. */
  private static final double DECOY_SHIFT_DA = 14.01565;

  /** The better of the target's and the decoy's. */
  static FurtherPeak around(IsomerGroup group, RunSearch search, WindowReader window) {
    FurtherPeak target = scan(group, search, window, false);
    FurtherPeak decoy = scan(group, search, window, true);
    return target.score > decoy.score ? target : decoy;
  }

  private static FurtherPeak scan(
      IsomerGroup group, RunSearch search, WindowReader window, boolean decoy) {
    IsomerPeak known = group.peaks.get(0);
    Assay assay = group.best().assay();
    double missed = search.time().halfWindowSeconds().at(assay.irt()) / known.widthSeconds();
    int steps = (int) ((missed > LEAST_REACH ? Math.min(MOST_REACH, missed) : LEAST_REACH) / STEP);
    double[] scores = new double[2 * steps + 1];
    float[] seconds = new float[scores.length];
    for (int i = 0; i < scores.length; i++) {
      seconds[i] = (float) (known.apexSeconds() + (i - steps) * STEP * known.widthSeconds());
      window.moveTo(seconds[i], known.widthSeconds());
      scores[i] = score(assay, window, decoy ? DECOY_SHIFT_DA : 0);
    }
    FurtherPeak best = new FurtherPeak(Float.NaN, 0, decoy);
    for (int i = 1; i < scores.length - 1; i++) {
      float at = seconds[i];
      if (scores[i] > Math.max(best.score, Math.max(scores[i - 1], scores[i + 1]))
          && group.peaks.stream()
              .allMatch(peak -> Math.abs(peak.apexSeconds() - at) > CLEAR * known.widthSeconds())) {
        best = new FurtherPeak(at, scores[i], decoy);
      }
    }
    return best;
  }

  /** Without the best fragment, which alone may be another peptide's. */
  private static double score(Assay assay, WindowReader window, double shiftDa) {
    double sum = 0;
    double best = 0;
    for (int f = 0; f < Math.min(FRAGMENTS, assay.fragments().size()); f++) {
      int charge = Math.max(1, assay.fragments().charge(f));
      double evidence =
          evidence(window.fragments().look(assay.fragments().mz(f) + shiftDa / charge, charge));
      sum += evidence;
      best = Math.max(best, evidence);
    }
    IonLookup survey = window.survey();
    return sum == best || survey == null
        ? sum - best
        : sum - best + evidence(survey.look(assay.mz(), Math.max(1, assay.charge())));
  }

  private static double evidence(IonLookup.Measured ion) {
    return Math.log1p(ion.odds() * (1 - ion.doubt()) / 2);
  }

  /** Adds the sure ones, by group. None is surer than the peak that shows its peptide best. */
  static void addTo(List<IsomerGroup> groups, List<FurtherPeak> found, RunSearch search) {
    boolean[] decoy = new boolean[found.size()];
    for (int g = 0; g < decoy.length; g++) {
      decoy[g] = found.get(g).decoy;
    }
    double[] scores = found.stream().mapToDouble(FurtherPeak::score).toArray();
    double[] peps = ErrorRates.estimate(scores, decoy, 1, ClassifierSettings.DEFAULTS).peps();
    // These rows join the engine's, whose q-values have already imagined one decoy more.
    double[] qValues = QValues.weighted(scores, g -> decoy[g] ? 1 : 0, 0, false);
    for (int g = 0; g < decoy.length; g++) {
      if (!decoy[g] && qValues[g] <= SiteSearch.WEIGHED_Q) {
        IsomerPeak known = groups.get(g).peaks.get(0);
        Identification anchor = known.found();
        float seconds = found.get(g).seconds;
        groups
            .get(g)
            .add(
                new IsomerPeak(
                    IsomerPeak.NOT_SEARCHED,
                    anchor.withErrorRates(
                        Math.max(anchor.qValue(), qValues[g]), Math.max(anchor.pep(), peps[g])),
                    seconds,
                    known.widthSeconds(),
                    search.time().irt().at(seconds)));
      }
    }
  }
}
