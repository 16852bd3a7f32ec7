package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.List;
import org.swathe.engine.score.IonLookup;
import org.swathe.peptidoforms.sites.IsomerGroup.IsomerPeak;
import org.swathe.prediction.Predictor;

/**
 * What a run's surest peaks teach about weighing sites.
 *
 * @param trust the factor on the ions' summed log odds
 */
record SiteModel(IonWeights ions, double trust, PlacementPrior prior) {

  /** A group's surest peak, measured. */
  record Sample(IsomerGroup group, PeakIons seen, float scale, List<IonWeights.Example> examples) {

    static Sample of(IsomerGroup group, Predictor predictor, IonLookup scans) {
      IsomerPeak peak = group.peaks.get(0);
      scans.moveTo(peak.apexSeconds(), peak.widthSeconds());
      PeakIons seen =
          new PeakIons(
              group.placements,
              ExpectedIons.of(group.placements, group.library, predictor, scans),
              scans);
      float scale = seen.scale();
      int best =
          Odds.best(group.evidence(seen.evidence(IonWeights.FIRST_GUESS, scale, ion -> true)));
      return new Sample(group, seen, scale, seen.examples(group.states[best], scale, scans));
    }
  }

  static SiteModel fit(List<Sample> samples) {
    IonWeights ions =
        IonWeights.fit(samples.stream().flatMap(sample -> sample.examples().stream()).toList());
    List<BondOdds> odds =
        samples.stream()
            .map(sample -> sample.seen().evidence(ions, sample.scale(), ion -> true))
            .toList();
    List<DecoyPlacements> decoys = new ArrayList<>();
    for (int s = 0; s < samples.size(); s++) {
      decoys.add(DecoyPlacements.forCalibrating(samples.get(s).group(), odds.get(s)));
    }
    double trust = DecoyPlacements.trust(decoys);
    List<PlacementPrior.Example> examples = new ArrayList<>();
    for (int s = 0; s < samples.size(); s++) {
      IsomerGroup group = samples.get(s).group();
      examples.add(
          new PlacementPrior.Example(
              group, group.peaks.get(0).irt(), Odds.times(decoys.get(s).real(), trust)));
    }
    return new SiteModel(ions, trust, new PlacementPrior(examples));
  }
}
