package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.chem.Modification;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.engine.score.IonLookup;
import org.swathe.prediction.IonRange;
import org.swathe.prediction.Predictor;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Ions;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;

/**
 * The ions of all placements of a precursor, with the intensities that the model predicts and the
 * library lists. Placements share what is known of an ion, so that none wins by being better known.
 */
final class ExpectedIons {
  /** Losses of water and ammonia are left out: too often they are another placement's ions. */
  private static final IonRange RANGE = new IonRange(2, 100, 2500, false);

  /** Weaker ions show in few peaks, and those have stronger ones to go by. */
  private static final float LEAST_SHARE = 0.01f;

  /** The say of a measured intensity against a predicted one, in their geometric mean. */
  private static final double LIBRARY_WEIGHT = 0.7;

  private final Placements placements;
  private final int charge;
  private final Ions numbering;

  /** By state and by the model's number of the ion. */
  private final float[][] shares;

  private final boolean[][] listed;

  private ExpectedIons(Placements placements, Predictor predictor) {
    this.placements = placements;
    charge = Math.max(1, placements.isomers().charge());
    numbering = new Ions(placements.isomers().base(), charge);
    shares = new float[placements.stateCount()][];
    listed = new boolean[shares.length][numbering.count()];
    float strongest = Float.MIN_NORMAL;
    for (int state = 0; state < shares.length; state++) {
      Peptide typical = placements.peptide(placements.typicalOf(state));
      shares[state] =
          predictor.intensities(
              Chain.of(typical), new Ions(typical, charge), Features.ANY_SOURCE, RANGE);
      float sum = Float.MIN_NORMAL;
      for (float share : shares[state]) {
        sum += share;
      }
      scale(shares[state], 1 / sum);
      strongest = Math.max(strongest, 1 / sum);
    }
    for (float[] ofState : shares) {
      scale(ofState, 1 / strongest);
    }
  }

  /** By rising m/z. The assays are those that an independent library has for the precursor. */
  static List<SiteIon> of(
      Placements placements, List<Assay> library, Predictor predictor, IonLookup scans) {
    ExpectedIons expected = new ExpectedIons(placements, predictor);
    expected.blend(library);
    List<SiteIon> ions = expected.ions(scans);
    ions.sort(Comparator.comparingDouble(SiteIon::mz));
    return withoutCoincidences(ions, scans);
  }

  private static void scale(float[] values, float factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
  }

  private void blend(List<Assay> library) {
    float[][] measured = new float[shares.length][numbering.count()];
    int[][] times = new int[shares.length][numbering.count()];
    float[][] ceilings = new float[shares.length][placements.length()];
    for (Assay assay : library) {
      int[] states = placements.states(placements.get(placements.indexOf(assay.peptide())));
      Ions own = new Ions(assay.peptide(), charge);
      List<Fragment> known =
          assay.fragments().stream()
              .filter(
                  f -> own.find(f) >= 0 && f.intensity() > 0 && RANGE.includes(own, own.find(f)))
              .toList();
      double factor =
          known.stream().mapToDouble(f -> shares[states[bondOf(own.find(f))]][own.find(f)]).sum()
              / known.stream().mapToDouble(Fragment::intensity).sum();
      if (known.isEmpty()
          || factor == 0
          || known.get(0).intensity() == known.get(known.size() - 1).intensity()) {
        continue;
      }
      for (Fragment fragment : known) {
        int ion = own.find(fragment);
        measured[states[bondOf(ion)]][ion] += (float) (factor * fragment.intensity());
        times[states[bondOf(ion)]][ion]++;
      }
      float weakest = (float) (factor * known.get(known.size() - 1).intensity());
      for (int bond = 1; bond < states.length; bond++) {
        ceilings[states[bond]][bond] = Math.max(ceilings[states[bond]][bond], weakest);
      }
    }
    for (int state = 0; state < shares.length; state++) {
      for (int ion = 0; ion < numbering.count(); ion++) {
        float predicted = shares[state][ion];
        float ceiling = ceilings[state][bondOf(ion)];
        listed[state][ion] = times[state][ion] > 0;
        if (listed[state][ion]) {
          shares[state][ion] = blended(measured[state][ion] / times[state][ion], predicted);
        } else if (ceiling > 0
            && predicted > ceiling
            && numbering.number(ion) >= IonRange.DEFAULTS.minResidues()) {
          // The library would have listed so strong an ion.
          shares[state][ion] = blended(ceiling, predicted);
        }
      }
    }
  }

  private static float blended(double measured, double predicted) {
    return (float)
        (Math.pow(measured, LIBRARY_WEIGHT)
            * Math.pow(Math.max(predicted, measured / 10), 1 - LIBRARY_WEIGHT));
  }

  private static int bondOf(int ion) {
    return ion / Ions.KINDS + 1;
  }

  private List<SiteIon> ions(IonLookup scans) {
    FragmentLadder ladder = new FragmentLadder();
    ladder.load(placements.isomers().base());
    List<SiteIon> ions = new ArrayList<>();
    for (int state = 0; state < shares.length; state++) {
      for (IonType type : List.of(IonType.B, IonType.Y)) {
        List<Modification> held = placements.beside(state, type.holdsNTerminus());
        double gain = held.stream().mapToDouble(Modification::massDelta).sum();
        boolean phosphate =
            held.stream().anyMatch(m -> m.unimod() == VariableModifications.PHOSPHO);
        for (int ion = 0; ion < numbering.count(); ion++) {
          NeutralLoss loss = Ions.loss(ion);
          if (Ions.type(ion) != type
              || shares[state][ion] < LEAST_SHARE
              || (loss == NeutralLoss.H3PO4 && !phosphate)) {
            continue;
          }
          int number = numbering.number(ion);
          double mz =
              ladder.mz(type, number, Ions.charge(ion)) + (gain - loss.mass()) / Ions.charge(ion);
          if (scans.covers(mz)) {
            Fragment fragment =
                new Fragment(mz, shares[state][ion], type, number, Ions.charge(ion), loss);
            ions.add(new SiteIon(bondOf(ion), state, fragment, listed[state][ion]));
          }
        }
      }
    }
    return ions;
  }

  /** An ion says nothing if a stronger one of another bond has its m/z. */
  private static List<SiteIon> withoutCoincidences(List<SiteIon> ions, IonLookup scans) {
    List<SiteIon> kept = new ArrayList<>();
    for (int i = 0, first = 0; i < ions.size(); i++) {
      SiteIon ion = ions.get(i);
      double reach = scans.halfWidth(ion.mz());
      while (ions.get(first).mz() < ion.mz() - reach) {
        first++;
      }
      boolean hidden = false;

      for (int j = first; j < ions.size() && ions.get(j).mz() <= ion.mz() + reach; j++) {
        SiteIon other = ions.get(j);
        hidden |= other.bond() != ion.bond() && other.share() > ion.share();
      }
      if (!hidden) {
        kept.add(ion);
      }
    }
    return kept;
  }
}
