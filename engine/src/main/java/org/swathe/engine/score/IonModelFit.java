package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.log;
import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.engine.model.IonModel;
import org.swathe.engine.model.IonModel.Weights;
import org.swathe.rtnorm.NormalEquations;

/** Learns a run's {@link IonModel} from the ions of its confident peptides. */
public final class IonModelFit {
  /** What is assumed until a run has given enough ions. */
  public static final IonModel FIRST_GUESS =
      new IonModel(
          new Weights(IntensityTerms.ofListed(), TraceTerms.firstGuess()),
          new Weights(IntensityTerms.ofUnlisted(), TraceTerms.firstGuess()));

  private static final int MIN_IONS = 300;
  private static final int MAX_IONS = 8000;
  private static final int INTENSITY_ROUNDS = 3;
  private static final int TRACE_ROUNDS = 6;

  /** In ions: a residue or a place must be seen about this often to have half its say. */
  private static final double INTENSITY_RIDGE = 8;

  /** An ion that is not seen is taken to be at most this high, over the floor. */
  private static final float UNSEEN_HEIGHT = 0.5f;

  private IonModelFit() {}

  /** The first guess, if the peaks hold too few ions. */
  public static IonModel of(List<Candidate> confident) {
    List<IonSample> listed = new ArrayList<>();
    List<IonSample> unlisted = new ArrayList<>();
    for (Candidate peak : confident) {
      peak.ionSamples.forEach(ion -> (ion.listed() ? listed : unlisted).add(ion));
    }
    return Math.min(listed.size(), unlisted.size()) < MIN_IONS
        ? FIRST_GUESS
        : new IonModel(weights(listed), weights(unlisted));
  }

  private static Weights weights(List<IonSample> all) {
    int count = Math.min(MAX_IONS, all.size());
    List<IonSample> ions =
        IntStream.range(0, count)
            .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
            .toList();
    float[] intensity =
        ions.get(0).listed() ? IntensityTerms.ofListed() : IntensityTerms.ofUnlisted();
    for (int round = 0; round < INTENSITY_ROUNDS; round++) {
      intensity = refitIntensities(ions, intensity);
    }
    return new Weights(intensity, fitTraces(ions, intensity));
  }

  /**
   * One round of a robust, censored regression of the log height over the peptide's scale. An ion
   * that is not seen says only that it lies below the floor, and somewhat below what was expected.
   */
  private static float[] refitIntensities(List<IonSample> ions, float[] before) {
    IntensityTerms terms = new IntensityTerms();
    NormalEquations equations = new NormalEquations(IntensityTerms.COUNT);
    double[] x = new double[IntensityTerms.COUNT];
    for (IonSample ion : ions) {
      float fitted = logShare(ion, terms, before);
      float real = ion.match().odds / (ion.match().odds + 3);
      float seen = log((ion.match().height + 0.05f) / ion.scale());
      float y = real * seen + (1 - real) * min(fitted - 0.3f, log(UNSEEN_HEIGHT / ion.scale()));
      Arrays.fill(x, 0);
      for (int t = 0; t < terms.places.length; t++) {
        x[terms.places[t]] = terms.values[t];
      }
      // Strong peptides show the most; the ridge draws towards the library's own share.
      double weight = ion.scale() / (ion.scale() + 4) / (1 + 0.15 * square(y - fitted));
      equations.add(x, y - ion.logShare(), weight);
    }
    float[] weights = floats(equations.solve(INTENSITY_RIDGE));
    weights[IntensityTerms.LIBRARY_SHARE] += 1;
    return weights;
  }

  private static float logShare(IonSample ion, IntensityTerms terms, float[] weights) {
    terms.load(ion.peptide(), ion.charge());
    terms.describe(ion.series(), ion.number(), ion.logShare());
    return terms.dot(weights);
  }

  /**
   * Logistic regression of ions against their controls, by iteratively reweighted least squares.
   */
  private static float[] fitTraces(List<IonSample> ions, float[] intensity) {
    IntensityTerms terms = new IntensityTerms();
    double[][] rows = new double[2 * ions.size()][TraceTerms.COUNT];
    float[] x = new float[TraceTerms.COUNT];
    for (int r = 0; r < rows.length; r++) {
      IonSample ion = ions.get(r / 2);
      float expected = ion.scale() * Approximate.exp(logShare(ion, terms, intensity));
      int count =
          TraceTerms.describe(r % 2 == 0 ? ion.match() : ion.control(), expected, ion.number(), x);
      for (int t = 0; t < count; t++) {
        rows[r][t] = x[t];
      }
    }
    double[] weights = new double[TraceTerms.COUNT];
    for (int round = 0; round < TRACE_ROUNDS; round++) {
      NormalEquations equations = new NormalEquations(weights.length);
      for (int r = 0; r < rows.length; r++) {
        double score = 0;
        for (int t = 0; t < weights.length; t++) {
          score += weights[t] * rows[r][t];
        }
        double p = 1 / (1 + Math.exp(-score));
        double variance = Math.max(1e-4, p * (1 - p));
        equations.add(rows[r], score + (1 - r % 2 - p) / variance, variance);
      }
      weights = equations.solve(1);
    }

    return floats(weights);
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
