package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.swathe.chem.Peptide.Site;
import org.swathe.engine.WindowReader;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Localisation;
import org.swathe.engine.result.Localisation.DecidingIon;
import org.swathe.engine.result.Localisation.SiteProbability;
import org.swathe.peptidoforms.rows.Form;
import org.swathe.peptidoforms.rows.Row;
import org.swathe.peptidoforms.rows.RunRows;
import org.swathe.peptidoforms.sites.Claims.Claim;
import org.swathe.prediction.Predictor;

/** Turns the peaks of one precursor's site isomers into rows. */
final class GroupLocaliser {
  private static final int SHOWN_IONS = 4;

  /** The log odds from which an ion is shown as deciding. */
  private static final double DECIDING = 1;

  private final IsomerGroup group;
  private final SiteModel model;
  private final WindowReader window;
  private final List<SiteIon> ions;
  private final List<Claim> claims;

  GroupLocaliser(IsomerGroup group, SiteModel model, Predictor predictor, WindowReader window) {
    this.group = group;
    this.model = model;
    this.window = window;
    ions = ExpectedIons.of(group.placements, group.library, predictor, window.fragments());
    claims =
        Claims.of(
            group.peaks.stream()
                .map(peak -> WeighedPeak.of(group, peak, ions, model, window.fragments()))
                .toList(),
            group.placements.size());
  }

  /** With the group's rows that were too doubtful to weigh, unless their placement has a peak. */
  List<Row> rows(RunRows run) {
    List<Row> rows = new ArrayList<>();
    claims.forEach(claim -> rows.add(row(claim, run)));
    new SharedFragments(group, claims, this::ownIons).apportion(rows);
    for (Row row : group.rows) {
      int placement = group.placements.indexOf(row.assay().peptide());
      if (row.found().qValue() > SiteSearch.WEIGHED_Q && !isClaimed(placement)) {
        rows.add(row);
      }
    }
    return rows;
  }

  private boolean isClaimed(int placement) {
    return claims.stream().anyMatch(claim -> claim.placement() == placement);
  }

  private Row row(Claim claim, RunRows run) {
    List<Site> sites = group.placements.peptide(group.placements.get(claim.placement())).sites();
    Form form = run.formOf(group.best().form(), sites);
    Identification found = claim.peak().peak().found();
    Chromatogram traces = found.chromatogram();
    if (claim.placement() != claim.peak().peak().searched()
        || traces == null
        || claim.explanations().offsetOf(claim.placement()) != 0) {
      found = window.measure(form.assay(), claim.apexSeconds(), found);
      traces = Objects.requireNonNull(found.chromatogram());
    }
    double[] identities = claim.explanations().identities(claim.placement(), this::isClaimed);
    boolean firstOfPeak =
        claims.stream()
            .filter(other -> other.peak().equals(claim.peak()))
            .findFirst()
            .orElseThrow()
            .equals(claim);
    return new Row(
        form,
        found.withLocalisation(
            new Localisation(
                (float) claim.confidence(),
                siteProbabilities(identities),
                decidingIons(claim, identities, traces.seconds()),
                firstOfPeak ? claim.peak().decoys() : List.of())));
  }

  private List<SiteProbability> siteProbabilities(double[] identities) {
    List<SiteProbability> sites = new ArrayList<>();
    for (Site site : group.placements.candidates()) {
      double sum =
          IntStream.range(0, identities.length)
              .filter(p -> group.placements.get(p).contains(site))
              .mapToDouble(p -> identities[p])
              .sum();
      sites.add(new SiteProbability(site, (float) Math.min(1, sum)));
    }
    return sites;
  }

  private List<DecidingIon> decidingIons(Claim claim, double[] identities, float[] seconds) {
    double[] others = identities.clone();
    others[claim.placement()] = Double.NEGATIVE_INFINITY;
    PeakIons own = ownIons(claim, Odds.best(others));
    float scale = own.scale();
    double[] scratch = IonWeights.scratch();
    List<DecidingIon> deciding = new ArrayList<>();
    for (int i = 0; i < own.ions().size(); i++) {
      SiteIon ion = own.ions().get(i);
      double evidence =
          model.trust() * model.ions().evidence(ion, scale * ion.share(), own.seen(i), scratch);
      if (evidence >= DECIDING && own.seen(i).height() > 0) {
        deciding.add(
            new DecidingIon(ion.fragment(), (float) evidence, window.trace(ion.mz(), seconds)));
      }
    }
    deciding.sort(Comparator.comparingDouble(DecidingIon::evidence).reversed());
    return List.copyOf(deciding.subList(0, Math.min(SHOWN_IONS, deciding.size())));
  }

  /** The ions that a claim's placement has and a rival lacks, at the claim's apex. */
  private PeakIons ownIons(Claim claim, int rival) {
    int[] own = group.states[claim.placement()];
    window.fragments().moveTo(claim.apexSeconds(), claim.peak().peak().widthSeconds());
    return new PeakIons(
        group.placements,
        ions.stream()
            .filter(
                ion ->
                    own[ion.bond()] == ion.state()
                        && group.states[rival][ion.bond()] != ion.state())
            .toList(),
        window.fragments());
  }
}
