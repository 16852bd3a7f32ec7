package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Masses;
import org.swathe.chem.Modification;
import org.swathe.engine.score.IonLookup;
import org.swathe.engine.score.IonLookup.Measured;
import org.swathe.traml.Fragment;

/**
 * Some expected ions of a precursor, measured at one time. Heights are over the detection floor.
 */
final class PeakIons {
  /** An ion that is expected lower than this says nothing, seen or not. */
  private static final float LEAST_HEIGHT = 0.04f;

  /** The ions from this share on give the peak's height. */
  private static final float STRONG_SHARE = 0.1f;

  private static final float LOWEST_SCALE = 0.8f;
  private static final float SCALE_STEP = 1.5f;

  private final Placements placements;
  private final List<SiteIon> ions;
  private final Measured[] seen;

  /** The look-up must stand at the peak. */
  PeakIons(Placements placements, List<SiteIon> ions, IonLookup scans) {
    this.placements = placements;
    this.ions = ions;
    seen =
        ions.stream()
            .map(ion -> scans.look(ion.mz(), ion.fragment().charge()))
            .toArray(Measured[]::new);
  }

  List<SiteIon> ions() {
    return ions;
  }

  Measured seen(int ion) {
    return seen[ion];
  }

  /** The likeliest height of an ion whose share is 1, whatever the placement. */
  float scale() {
    float tallest = LOWEST_SCALE;
    for (int i = 0; i < seen.length; i++) {
      if (ions.get(i).share() >= STRONG_SHARE) {
        tallest = Math.max(tallest, seen[i].height() / ions.get(i).share());
      }
    }
    float best = LOWEST_SCALE;
    double most = Double.NEGATIVE_INFINITY;
    for (float scale = LOWEST_SCALE; scale <= tallest; scale *= SCALE_STEP) {
      double sum =
          evidence(IonWeights.FIRST_GUESS, scale, ion -> ion.share() >= STRONG_SHARE)
              .ofBestStates();
      if (sum > most) {
        most = sum;
        best = scale;
      }
    }
    return best;
  }

  BondOdds evidence(IonWeights weights, float scale, Predicate<SiteIon> counted) {
    double[][] odds = new double[placements.length()][placements.stateCount()];
    double[] scratch = IonWeights.scratch();
    for (int i = 0; i < seen.length; i++) {
      SiteIon ion = ions.get(i);
      if (scale * ion.share() >= LEAST_HEIGHT && counted.test(ion)) {
        odds[ion.bond()][ion.state()] +=
            weights.evidence(ion, scale * ion.share(), seen[i], scratch);
      }
    }
    return new BondOdds(odds);
  }

  /**
   * The ions that all placements have, each beside the same ion with a modification more or less.
   */
  List<IonWeights.Example> examples(IsomerGroup group, float scale, IonLookup scans) {
    List<SiteIon> common =
        ions.stream()
            .filter(ion -> ion.state() == group.states[0][ion.bond()] && !group.tellsApart(ion))
            .toList();
    List<IonWeights.Example> examples = new ArrayList<>();
    for (SiteIon ion : common) {
      Fragment control = control(ion, common);
      if (control != null
          && scale * ion.share() >= LEAST_HEIGHT
          && scans.covers(control.mz())
          && common.stream()
              .noneMatch(
                  other -> Math.abs(other.mz() - control.mz()) < scans.halfWidth(control.mz()))) {
        examples.add(
            new IonWeights.Example(
                ion,
                scale * ion.share(),
                seen[ions.indexOf(ion)],
                scans.look(control.mz(), control.charge())));
      }
    }
    return examples;
  }

  /** What passes for a loss of phosphate is the loss of water from an ion about as strong. */
  private @Nullable Fragment control(SiteIon ion, List<SiteIon> common) {
    if (ion.hasLostPhosphate()) {
      return common.stream()
          .filter(other -> held(other).isEmpty())
          .min(Comparator.comparingDouble(other -> Math.abs(Math.log(other.share() / ion.share()))))
          .map(other -> other.fragment().at(other.mz() - Masses.WATER / other.fragment().charge()))
          .orElse(null);
    }
    List<Modification> held = held(ion);
    double shift =
        held.isEmpty()
            ? placements.isomers().modifications().get(0).massDelta()
            : -held.get(0).massDelta();
    return ion.fragment().at(ion.mz() + shift / ion.fragment().charge());
  }

  private List<Modification> held(SiteIon ion) {
    return placements.beside(ion.state(), ion.fragment().type().holdsNTerminus());
  }
}
