package org.swathe.dbsearch.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Isotopes;
import org.swathe.chem.Masses;
import org.swathe.dbsearch.database.PeptideDatabase;

/**
 * Checks hits in the scans that their pseudo spectra came from. Once the peptide is known, ions too
 * faint or too crowded for signal extraction can be found, and so can a precursor that it missed.
 * One thread uses it, for one isolation window.
 */
final class RawEvidence {
  /** Ions predicted below this share of the spectrum are more often accidents than not. */
  private static final float MIN_SHARE = 0.004f;

  /** A single point at the apex agrees about this well with a peak of the usual few points. */
  private static final float MIN_AGREEMENT = 0.55f;

  /** About how many ions a faint peptide shows, by which shares become probabilities. */
  private static final int USUAL_IONS = 8;

  private final PeptideDatabase database;
  private final FragmentationModel.Predictor predictor;
  private final NumberedIons ladder;
  private final IonProbe fragments;
  private final @Nullable IonProbe survey;
  private final float[] envelope = new float[3];
  private final float[] sum;
  private final short[] ion = new short[NumberedIons.MAX_IONS];
  private final float[] mz = new float[NumberedIons.MAX_IONS];
  private final float[] intensity = new float[NumberedIons.MAX_IONS];
  private final float[] evidence = new float[NumberedIons.MAX_IONS];

  RawEvidence(
      PeptideDatabase database,
      FragmentationModel model,
      IonProbe fragments,
      @Nullable IonProbe survey) {
    this.database = database;
    this.fragments = fragments;
    this.survey = survey;
    predictor = model.predictor(database);
    ladder = new NumberedIons(database);
    sum = new float[fragments.points()];
  }

  /**
   * Sets the raw subscores, and returns the hit with the ions as the scans show them. Ions that a
   * better hit has taken count neither for nor against it.
   */
  Hit check(Hit hit, TakenPeaks taken) {
    ladder.load(hit.form());
    fragments.moveTo(hit.seconds());
    float[] predicted = predictor.predict(hit.form(), hit.charge());
    int seen = measureIons(hit, predicted, taken);
    compareWithPrediction(hit, predicted, seen);
    if (survey != null) {
      checkPrecursor(hit, survey);
    }
    return seen < SpectrumScorer.MIN_MATCHES
        ? hit
        : hit.withIons(
            new MatchedPeaks(
                Arrays.copyOf(ion, seen),
                Arrays.copyOf(mz, seen),
                Arrays.copyOf(intensity, seen),
                Arrays.copyOf(evidence, seen)));
  }

  private int measureIons(Hit hit, float[] predicted, TakenPeaks taken) {
    Arrays.fill(sum, 0);
    int seen = 0;
    double total = 0;
    double agreement = 0;
    double error = 0;
    double weights = 0;
    double squaredWeights = 0;
    for (int i = 0; i < ladder.ions(); i++) {
      if (predicted[i] < MIN_SHARE || !fragments.measure(ladder.mz(i))) {
        continue;
      }
      if (taken.contains(ladder.mz(i))) {
        predicted[i] = 0;
        continue;
      }
      float fit = fragments.agreement() * fragments.agreement();
      double odds =
          Math.min(1, USUAL_IONS * predicted[i]) * SpectrumScorer.errorOdds(fragments.error());
      float weight = (float) (fit * Math.log(1 + odds / (fragments.chance() + 1e-4)));
      total += weight;
      agreement += predicted[i] * fit;
      if (fragments.agreement() >= MIN_AGREEMENT) {
        ion[seen] = (short) i;
        mz[seen] = ladder.mz(i);
        intensity[seen] = fragments.amplitude() * fit;
        evidence[seen++] = weight;
        error += weight * Math.abs(fragments.error());
        weights += weight;
        squaredWeights += weight * weight;
        addTrace(weight * fragments.agreement() / fragments.amplitude());
      }
    }
    double squares = 0;
    for (float value : sum) {
      squares += value * value;
    }
    double pairs = weights * weights - squaredWeights;
    hit.set(PsmScore.RAW_EVIDENCE, Math.sqrt(total));
    hit.set(PsmScore.RAW_IONS, Math.log(1 + seen));
    hit.set(PsmScore.RAW_SHAPE, agreement);
    hit.set(PsmScore.RAW_ERROR, weights > 0 ? error / weights : 0.5);
    // The square of a weighted sum of unit traces holds the cosines of all their pairs.
    hit.set(PsmScore.RAW_COELUTION, pairs > 1e-3 ? (squares - squaredWeights) / pairs : 0);
    return seen;
  }

  private void addTrace(float scale) {
    for (int point = 0; point < sum.length; point++) {
      sum[point] += scale * fragments.trace()[point];
    }
  }

  private void compareWithPrediction(Hit hit, float[] predicted, int seen) {
    double product = 0;
    double total = 0;
    double likelihood = 0;
    for (int i = 0; i < seen; i++) {
      product += predicted[ion[i]] * Math.sqrt(intensity[i]);
      total += intensity[i];
      likelihood += Math.sqrt(predicted[ion[i]]);
    }
    double squares = 0;
    for (int i = 0; i < ladder.ions(); i++) {
      squares += predicted[i] * predicted[i];
    }
    hit.set(PsmScore.RAW_COSINE, seen == 0 ? 0 : product / Math.sqrt(total * squares));
    hit.set(PsmScore.RAW_LIKELY_IONS, seen == 0 ? 0 : likelihood / seen);
    hit.set(PsmScore.RAW_INTENSITY, Math.log(1 + total));
  }

  private void checkPrecursor(Hit hit, IonProbe probe) {
    double mass = database.mass(hit.form());

    double step = Masses.ISOTOPE_STEP / hit.charge();
    Isotopes.envelope(mass, envelope);
    probe.moveTo(hit.seconds());
    double mono = 0;
    double product = 0;
    double squares = 0;
    double expectedSquares = 0;
    double shape = 0;
    for (int isotope = 0; isotope < envelope.length; isotope++) {
      probe.measure(hit.mz() + isotope * step);
      if (isotope == 0) {
        mono = probe.amplitude();
        hit.set(PsmScore.MS1_SHAPE, probe.agreement());
        hit.set(PsmScore.MS1_ERROR, Math.abs(probe.error()));
      }
      shape += envelope[isotope] * probe.agreement() * SpectrumScorer.errorOdds(probe.error());
      product += envelope[isotope] * probe.amplitude();
      squares += (double) probe.amplitude() * probe.amplitude();
      expectedSquares += envelope[isotope] * envelope[isotope];
    }
    probe.measure(hit.mz() - step);
    double below = probe.amplitude() * probe.agreement();
    hit.set(PsmScore.MS1_ISOTOPE_SHAPES, shape);
    hit.set(PsmScore.MS1_PATTERN, squares > 0 ? product / Math.sqrt(squares * expectedSquares) : 0);
    hit.set(PsmScore.MS1_ISOTOPE_BELOW, below > 0 ? below / (below + mono) : 0);
    hit.set(
        PsmScore.MS1_TO_FRAGMENTS,
        mono > 0 ? Math.log(1 + mono) - hit.get(PsmScore.RAW_INTENSITY) : Double.NaN);
  }
}
