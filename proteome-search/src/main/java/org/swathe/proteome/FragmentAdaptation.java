package org.swathe.proteome;

import java.util.Arrays;
import java.util.List;
import org.swathe.base.Evenly;
import org.swathe.chem.IonType;
import org.swathe.chem.Peptide;
import org.swathe.prediction.IonRange;
import org.swathe.prediction.Model;
import org.swathe.prediction.Predictor;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Ions;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/**
 * The fragment model, adapted to a run's instrument and collision energy. The network imitates the
 * training set that the run's spectra are most like. A factor for each class of ion then takes up
 * what is left: how b ions survive, and how the instrument transmits low and high m/z.
 *
 * @param source as in {@link Predictor#intensities}
 * @param factors by {@link #classOf}
 */
record FragmentAdaptation(int source, float[] factors) {
  private static final int MZ_BANDS = 8;
  private static final int CLASSES = 2 * 2 * 2 * MZ_BANDS;

  /** A class keeps half of its prediction while it has this much signal, in whole spectra. */
  private static final double PRIOR_SPECTRA = 1;

  private static final int ROUNDS = 3;

  /** Each is predicted for every source, and sources that so many cannot tell apart are alike. */
  private static final int SPECTRA_FOR_SOURCE = 80;

  /** A confident spectrum. */
  record Observation(Peptide peptide, int charge, Fragments seen) {}

  /** A spectrum by ion, both as seen and as predicted. */
  private record Pair(Ions ions, float[] seen, float[] predicted) {}

  static FragmentAdaptation fit(List<Observation> observations) {
    Predictor predictor = new Predictor();
    int best = Features.ANY_SOURCE;

    double bestFit = Double.NEGATIVE_INFINITY;
    for (int source = best; source < Model.SPECTRA.network().sources().size(); source++) {
      List<Pair> pairs = pairs(Evenly.take(observations, SPECTRA_FOR_SOURCE), source, predictor);
      double fit = pairs.stream().mapToDouble(FragmentAdaptation::rootCosine).sum();
      if (fit > bestFit) {
        best = source;
        bestFit = fit;
      }
    }
    return new FragmentAdaptation(best, factors(pairs(observations, best, predictor)));
  }

  private static List<Pair> pairs(List<Observation> observations, int source, Predictor predictor) {
    return observations.stream().map(one -> pair(one, source, predictor)).toList();
  }

  Fragments predict(Peptide peptide, Chain chain, int charge, int count, Predictor predictor) {
    Ions ions = new Ions(peptide, charge);
    float[] intensities = predictor.intensities(chain, ions, source, IonRange.DEFAULTS);
    for (int ion = 0; ion < intensities.length; ion++) {
      if (intensities[ion] > 0) {
        intensities[ion] *= factors[classOf(ions, ion)];
      }
    }
    return ions.strongest(intensities, count);
  }

  private static Pair pair(Observation observation, int source, Predictor predictor) {
    Ions ions = new Ions(observation.peptide(), observation.charge());
    float[] predicted =
        predictor.intensities(Chain.of(observation.peptide()), ions, source, IonRange.DEFAULTS);
    float[] seen = new float[predicted.length];
    for (Fragment fragment : observation.seen()) {
      int ion = ions.find(fragment);
      if (ion >= 0 && IonRange.DEFAULTS.includes(ions, ion)) {
        seen[ion] = fragment.intensity();
      }
    }
    return new Pair(ions, seen, predicted);
  }

  /** The cosine of the intensities' square roots. */
  private static double rootCosine(Pair pair) {
    double product = 0;
    double seen = 1e-9;
    double predicted = 1e-9;
    for (int ion = 0; ion < pair.seen.length; ion++) {
      product += Math.sqrt(pair.seen[ion] * pair.predicted[ion]);
      seen += pair.seen[ion];
      predicted += pair.predicted[ion];
    }
    return product / Math.sqrt(seen * predicted);
  }

  /** Iterative proportional fitting: each class comes to have the share of signal that it had. */
  private static float[] factors(List<Pair> pairs) {
    float[] factors = new float[CLASSES];
    Arrays.fill(factors, 1);
    for (int round = 0; round < ROUNDS; round++) {
      double[] seen = new double[CLASSES];
      double[] expected = new double[CLASSES];
      pairs.forEach(pair -> addShares(pair, factors, seen, expected));
      for (int c = 0; c < CLASSES; c++) {
        factors[c] = (float) ((seen[c] + PRIOR_SPECTRA) / (expected[c] + PRIOR_SPECTRA));
      }
    }
    return factors;
  }

  private static void addShares(Pair pair, float[] factors, double[] seen, double[] expected) {
    double seenTotal = 0;
    double adaptedTotal = 0;
    for (int ion = 0; ion < pair.seen.length; ion++) {
      seenTotal += pair.seen[ion];
      adaptedTotal += pair.predicted[ion] * factors[classOf(pair.ions, ion)];
    }
    for (int ion = 0; ion < pair.seen.length && seenTotal * adaptedTotal > 0; ion++) {
      seen[classOf(pair.ions, ion)] += pair.seen[ion] / seenTotal;
      expected[classOf(pair.ions, ion)] += pair.predicted[ion] / adaptedTotal;
    }
  }

  /** By series, the ion's charge, whether the precursor has over two, and m/z. */
  private static int classOf(Ions ions, int ion) {
    int band = Math.max(0, Math.min(MZ_BANDS - 1, (int) ((ions.mz(ion) - 200) / 150)));
    int kind = (Ions.type(ion) == IonType.Y ? 4 : 0) + 2 * (Ions.charge(ion) - 1);
    return MZ_BANDS * (kind + (ions.precursorCharge() > 2 ? 1 : 0)) + band;
  }
}
