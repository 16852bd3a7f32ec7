package org.swathe.dbsearch.search;

import java.util.Arrays;
import java.util.List;
import org.swathe.base.Evenly;
import org.swathe.base.Workers;
import org.swathe.dbsearch.database.PeptideDatabase;

/**
 * Predicts a peptide's ions from its sequence, learned from the confident hits of the spectra at
 * hand. The square root of an ion's intensity is a product of factors, one for each of its traits
 * (series, size, the residues at the bond, basic residues), fitted by iterative scaling.
 *
 * <p>A peptide is predicted by a model that did not see it, or targets would fit better than decoys
 * for that reason alone.
 */
final class FragmentationModel {
  private static final int FOLDS = 3;
  private static final int TRAITS = 6;
  private static final int LEVELS = 256;
  private static final int ROUNDS = 3;

  /** The factors have settled long before this many peptides. */
  private static final int MAX_EXAMPLES = 2400;

  /** Pulls the factor of a rare trait towards 1, with the weight of this much of one spectrum. */
  private static final float SHRINKAGE = 0.3f;

  private final float[][] factors;

  /** Knows only that y ions beat b ions, and that doubly charged ones are rarer. */
  static FragmentationModel untrained() {
    float[] ones = new float[TRAITS * LEVELS];
    Arrays.fill(ones, 1);
    return new FragmentationModel(new float[][] {ones});
  }

  static FragmentationModel learn(List<Hit> confident, PeptideDatabase database, Workers workers) {
    List<ObservedLadder> examples =
        Evenly.take(confident, MAX_EXAMPLES).stream()
            .map(hit -> ObservedLadder.of(hit, database))
            .toList();
    return new FragmentationModel(
        workers
            .map(
                FOLDS,
                fold -> fit(examples.stream().filter(e -> e.sequence % FOLDS != fold).toList()))
            .toArray(float[][]::new));
  }

  private FragmentationModel(float[][] factors) {
    this.factors = factors;
  }

  /** A predictor for one thread. */
  Predictor predictor(PeptideDatabase database) {
    return new Predictor(database);
  }

  /** Predicts without allocating. */
  final class Predictor {
    private final PeptideDatabase database;
    private final short[] traits = new short[NumberedIons.MAX_IONS * TRAITS];
    private final float[] share = new float[NumberedIons.MAX_IONS];

    private Predictor(PeptideDatabase database) {
      this.database = database;
    }

    /** Each ion's share of the square-root intensity, valid until the next call. */
    float[] predict(int form, int charge) {
      int ions = describe(database, form, charge, traits, share);
      float[] foldFactors = factors[database.sequence(form) % factors.length];
      float sum = 0;
      for (int ion = 0; ion < ions; ion++) {
        for (int t = ion * TRAITS; t < (ion + 1) * TRAITS; t++) {
          share[ion] *= foldFactors[traits[t]];
        }
        sum += share[ion];
      }
      for (int ion = 0; ion < ions; ion++) {
        share[ion] /= sum;
      }
      return share;
    }
  }

  /** Fills in each ion's traits, as places among the factors, and its untrained weight. */
  private static int describe(
      PeptideDatabase database, int form, int charge, short[] traits, float[] weight) {
    int length = database.length(form);
    int basic = basicResidues(database, form);
    int basicBefore = 0;
    int high = charge > 2 ? 1 : 0;
    for (int bond = 0; bond < length - 1; bond++) {
      char before = database.residue(form, bond);
      char after = database.residue(form, bond + 1);
      basicBefore += isBasic(before) ? 1 : 0;
      for (int ion = NumberedIons.SERIES * bond; ion < NumberedIons.SERIES * (bond + 1); ion++) {
        int number = NumberedIons.number(ion, length);
        int kind = 2 * NumberedIons.series(ion) + high;
        int y = NumberedIons.isY(ion) ? 1 : 0;
        int held = y == 1 ? basic - basicBefore : basicBefore;
        int at = ion * TRAITS;
        traits[at] = (short) (16 * kind + Math.min(number, 15));
        traits[at + 1] = (short) (LEVELS + 8 * kind + Math.min(length - number, 7));
        traits[at + 2] = (short) (2 * LEVELS + 32 * y + before - 'A');
        traits[at + 3] = (short) (3 * LEVELS + 32 * y + after - 'A');
        traits[at + 4] =
            (short) (4 * LEVELS + 9 * kind + 3 * Math.min(held, 2) + Math.min(basic - held, 2));
        traits[at + 5] = (short) (5 * LEVELS + 8 * kind + 8 * number / length);
        float doubly = number < 5 ? 0.02f : charge > 2 ? 0.4f : 0.1f;
        weight[ion] =
            (y == 1 ? 1 : 0.4f)
                * (number == 1 ? 0.1f : 1)
                * (NumberedIons.charge(ion) == 2 ? doubly : 1);
      }
    }
    return NumberedIons.SERIES * (length - 1);
  }

  static int basicResidues(PeptideDatabase database, int form) {
    int count = 0;
    for (int i = 0; i < database.length(form); i++) {
      count += isBasic(database.residue(form, i)) ? 1 : 0;
    }
    return count;
  }

  private static boolean isBasic(char residue) {
    return residue == 'K' || residue == 'R' || residue == 'H';
  }

  private static float[] fit(List<ObservedLadder> examples) {
    float[] factors = new float[TRAITS * LEVELS];
    Arrays.fill(factors, 1);
    List<float[]> fitted = examples.stream().map(e -> e.weight.clone()).toList();
    for (int step = 0; step < ROUNDS * TRAITS; step++) {
      int trait = step % TRAITS;
      float[] seen = new float[factors.length];
      float[] expected = new float[factors.length];
      for (int e = 0; e < examples.size(); e++) {
        examples.get(e).tally(trait, fitted.get(e), seen, expected);
      }
      float[] change = new float[factors.length];
      for (int level = trait * LEVELS; level < (trait + 1) * LEVELS; level++) {
        change[level] = (seen[level] + SHRINKAGE) / (expected[level] + SHRINKAGE * factors[level]);
        factors[level] *= change[level];
      }
      for (int e = 0; e < examples.size(); e++) {
        examples.get(e).scale(trait, change, fitted.get(e));
      }
    }
    return factors;
  }

  /** A confident spectrum: its ions' traits, untrained weights and observed shares. */
  @SuppressWarnings("ArrayRecordComponent")
  private record ObservedLadder(int sequence, short[] traits, float[] weight, float[] observed) {
    static ObservedLadder of(Hit hit, PeptideDatabase database) {
      int ions = NumberedIons.SERIES * (database.length(hit.form()) - 1);
      ObservedLadder example =
          new ObservedLadder(
              database.sequence(hit.form()),
              new short[ions * TRAITS],
              new float[ions],
              new float[ions]);
      describe(database, hit.form(), hit.charge(), example.traits, example.weight);
      double sum = 0;
      for (float intensity : hit.ions().intensity()) {
        sum += Math.sqrt(intensity);
      }
      for (int i = 0; i < hit.ions().size(); i++) {
        example.observed[hit.ions().ion()[i]] =
            (float) (Math.sqrt(hit.ions().intensity()[i]) / sum);
      }
      return example;
    }

    void tally(int trait, float[] fitted, float[] seen, float[] expected) {
      float sum = 0;
      for (float value : fitted) {
        sum += value;
      }
      for (int ion = 0; ion < fitted.length; ion++) {
        seen[traits[ion * TRAITS + trait]] += observed[ion];
        expected[traits[ion * TRAITS + trait]] += fitted[ion] / sum;
      }
    }

    void scale(int trait, float[] change, float[] fitted) {
      for (int ion = 0; ion < fitted.length; ion++) {
        fitted[ion] *= change[traits[ion * TRAITS + trait]];
      }
    }
  }
}
