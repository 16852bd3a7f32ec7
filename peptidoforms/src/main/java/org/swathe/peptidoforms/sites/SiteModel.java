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
 * @param secondOdds see {@link SecondOdds}
 */
record SiteModel(IonWeights ions, double trust, PlacementPrior prior, double secondOdds) {

  SiteModel withSecondOdds(double odds) {
    return new SiteModel(ions, trust, prior, odds);
  }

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

      return new Sample(group, seen, scale, seen.examples(group, scale, scans));
    }
  }

  static SiteModel fit(List<Sample> samples) {
    IonWeights ions =
        IonWeights.fit(samples.stream().flatMap(sample -> sample.examples().stream()).toList());
    List<BondOdds> odds =
        samples.stream()
            .map(
                sample ->
                    sample.seen().evidence(ions, sample.scale(), ion -> true).allowingSilence())
            .toList();
    List<Trust.Example> decoys = new ArrayList<>();
    for (int s = 0; s < samples.size(); s++) {
      decoys.add(Trust.Example.of(samples.get(s).group(), odds.get(s)));
    }
    double trust = Trust.fit(decoys);
    List<PlacementPrior.Example> examples = new ArrayList<>();
    for (int s = 0; s < samples.size(); s++) {
      IsomerGroup group = samples.get(s).group();
      examples.add(
          new PlacementPrior.Example(
              group,
              group.peaks.get(0).irt(),
              LibraryPatterns.fit(group, samples.get(s).seen()),
              Odds.times(decoys.get(s).real(), trust)));
    }
    return new SiteModel(ions, trust, new PlacementPrior(examples), SecondOdds.USUAL);
  }
}
