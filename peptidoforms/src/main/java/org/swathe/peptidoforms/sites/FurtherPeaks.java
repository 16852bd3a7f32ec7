package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.engine.RunSearch;
import org.swathe.engine.result.Identification;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.Subscore;
import org.swathe.peptidoforms.rows.CandidatePeaks;
import org.swathe.peptidoforms.rows.Row;
import org.swathe.peptidoforms.sites.IsomerGroup.IsomerPeak;

/**
 * The engine keeps one peak for each assay, but an isomer that elutes apart shows as a second. Such
 * peaks get the error rates that decoys give their main score.
 */
final class FurtherPeaks {
  private final RunSearch search;
  private final CandidatePeaks candidates;

  /** Each assay's best main score, rising. */
  private final double[] scores;

  private final ErrorRates rates;

  FurtherPeaks(RunSearch search, CandidatePeaks candidates) {
    this.search = search;
    this.candidates = candidates;
    List<Candidate> best = new ArrayList<>();
    for (int assay = 0; assay < search.library().assays().size(); assay++) {
      candidates.of(assay).stream()
          .max(Comparator.comparingDouble(FurtherPeaks::score))
          .ifPresent(best::add);
    }
    best.sort(Comparator.comparingDouble(FurtherPeaks::score));
    scores = best.stream().mapToDouble(FurtherPeaks::score).toArray();
    boolean[] decoy = new boolean[scores.length];
    for (int i = 0; i < decoy.length; i++) {
      decoy[i] = best.get(i).assay() >= search.library().targetCount();
    }
    rates =
        ErrorRates.estimate(
            scores, decoy, search.library().decoysPerTarget(), ClassifierSettings.DEFAULTS);
  }

  /** Adds those of the group's assays. None is surer than the peak that shows the peptide best. */
  void addTo(IsomerGroup group) {
    Identification anchor = group.best().found();
    for (Row row : group.rows) {
      for (Candidate candidate : candidates.of(row.form().origin())) {
        int found = Arrays.binarySearch(scores, score(candidate));
        int place = found >= 0 ? found : -found - 2;
        if (place >= 0 && rates.qValues()[place] <= SiteSearch.SURE_Q) {
          Identification peak =
              new Identification(
                  anchor.assay(),
                  Math.min(anchor.score(), row.found().score()),
                  Math.max(anchor.qValue(), rates.qValues()[place]),
                  Math.max(anchor.pep(), rates.peps()[place]),
                  row.found().peak(),
                  null,
                  null,
                  row.found().subscores());
          group.add(
              new IsomerPeak(
                  group.placements.indexOf(row.assay().peptide()),
                  peak,
                  candidate.apexSeconds(),
                  candidate.widthSeconds(),
                  search.time().irt().at(candidate.apexSeconds())));
        }
      }
    }
  }

  private static double score(Candidate candidate) {
    return candidate.get(Subscore.START);
  }
}
