package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.swathe.chem.Masses;
import org.swathe.engine.score.IonLookup;
import org.swathe.engine.score.IonLookup.Measured;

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

  /** Whole steps keep a control among the masses that peptides have, and clear of any loss. */
  private static final double CONTROL_SHIFT = 10 * (Masses.ISOTOPE_STEP - 0.00285);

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

  /** The ions of the placement with these states, each beside its control. */
  List<IonWeights.Example> examples(int[] states, float scale, IonLookup scans) {
    List<IonWeights.Example> examples = new ArrayList<>();
    for (int i = 0; i < seen.length; i++) {
      SiteIon ion = ions.get(i);
      int charge = ion.fragment().charge();
      double control = ion.mz() + (i % 2 == 0 ? CONTROL_SHIFT : -CONTROL_SHIFT) / charge;
      if (states[ion.bond()] == ion.state()
          && scale * ion.share() >= LEAST_HEIGHT
          && scans.covers(control)
          && ions.stream()
              .noneMatch(other -> Math.abs(other.mz() - control) < scans.halfWidth(control))) {
        examples.add(
            new IonWeights.Example(ion, scale * ion.share(), seen[i], scans.look(control, charge)));
      }
    }
    return examples;
  }
}
