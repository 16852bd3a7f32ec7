package org.swathe.dbsearch.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Isotopes;
import org.swathe.chem.Masses;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.engine.EngineSettings.Extraction;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.score.IonMatch;
import org.swathe.engine.score.Probe;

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
  private final MassCalibration calibration;
  private final double peakWidthSeconds;
  private final Probe fragments;
  private final @Nullable Probe survey;
  private final IonMatch match = new IonMatch();
  private final float[] envelope = new float[3];
  private final float[] sum;
  private final short[] ion = new short[NumberedIons.MAX_IONS];
  private final float[] mz = new float[NumberedIons.MAX_IONS];
  private final float[] intensity = new float[NumberedIons.MAX_IONS];
  private final float[] evidence = new float[NumberedIons.MAX_IONS];

  RawEvidence(
      SearchPass pass, PeakIndex window, @Nullable PeakIndex survey, double peakWidthSeconds) {
    database = pass.database();
    calibration = pass.calibration();
    this.peakWidthSeconds = peakWidthSeconds;
    fragments = probe(window, calibration.fragment());
    this.survey = survey == null ? null : probe(survey, calibration.precursor());
    predictor = pass.model().predictor(database);
    ladder = new NumberedIons(database);
    sum = new float[fragments.length()];
  }

  private Probe probe(PeakIndex index, MassModel mass) {
    return new Probe(new Extractor(index, Extraction.UNIFORM), mass, peakWidthSeconds);
  }

  private void centre(Probe probe, Hit hit) {
    probe.moveTo(probe.index().nearestScan(hit.seconds()));
    probe.expect(hit.seconds(), (float) Math.max(peakWidthSeconds, probe.index().cycleSeconds()));
  }

  /** The height of the elution profile that fits this ion's trace best; 0 if nothing is there. */
  private float measure(Probe probe, double ionMz) {
    probe.look(ionMz, match);
    return match.height * probe.floor();
  }

  /** The m/z error of the ion last measured, as a share of the tolerance; 1 if it was not seen. */
  private float error(MassModel mass, double ionMz) {
    return match.height > 0
        ? (float) (match.calibratedErrorPpm * 1e-6 * ionMz) / mass.halfWidth(ionMz)
        : 1;
  }

  /**
   * Sets the raw subscores, and returns the hit with the ions as the scans show them. Ions that a
   * better hit has taken count neither for nor against it.
   */
  Hit check(Hit hit, TakenPeaks taken) {
    ladder.load(hit.form());
    centre(fragments, hit);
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
      float height = predicted[i] < MIN_SHARE ? 0 : measure(fragments, ladder.mz(i));
      if (height == 0) {
        continue;
      }
      if (taken.contains(ladder.mz(i))) {
        predicted[i] = 0;
        continue;
      }
      float offset = error(calibration.fragment(), ladder.mz(i));
      float fit = match.shape * match.shape;
      double odds = Math.min(1, USUAL_IONS * predicted[i]) * SpectrumScorer.errorOdds(offset);
      float weight = (float) (fit * Math.log(1 + odds / (fragments.chance(ladder.mz(i)) + 1e-4)));
      total += weight;
      agreement += predicted[i] * fit;
      if (match.shape >= MIN_AGREEMENT) {
        ion[seen] = (short) i;
        mz[seen] = ladder.mz(i);
        intensity[seen] = height * fit;
        evidence[seen++] = weight;
        error += weight * Math.abs(offset);
        weights += weight;
        squaredWeights += weight * weight;
        addTrace(weight);
      }
    }
    double squares = 0;
    for (float value : sum) {
      squares += value * value;
    }
    double pairs = weights * weights - squaredWeights;
    hit.set(Subscore.RAW_EVIDENCE, Math.sqrt(total));
    hit.set(Subscore.RAW_IONS, Math.log(1 + seen));
    hit.set(Subscore.RAW_SHAPE, agreement);
    hit.set(Subscore.RAW_ERROR, weights > 0 ? error / weights : 0.5);
    // The square of a weighted sum of unit traces holds the cosines of all their pairs.
    hit.set(Subscore.RAW_COELUTION, pairs > 1e-3 ? (squares - squaredWeights) / pairs : 0);
    return seen;
  }

  /** Adds the last trace, tapered and scaled to this length as a vector. */
  private void addTrace(float length) {
    float[] trace = fragments.lastTrace().intensity();
    double squares = 0;
    for (int point = 0; point < sum.length; point++) {
      squares += fragments.taper(point) * trace[point] * trace[point];
    }
    for (int point = 0; point < sum.length; point++) {
      sum[point] += (float) (length * trace[point] * Math.sqrt(fragments.taper(point) / squares));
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
    hit.set(Subscore.RAW_COSINE, seen == 0 ? 0 : product / Math.sqrt(total * squares));
    hit.set(Subscore.RAW_LIKELY_IONS, seen == 0 ? 0 : likelihood / seen);
    hit.set(Subscore.RAW_INTENSITY, Math.log(1 + total));
  }

  private void checkPrecursor(Hit hit, Probe probe) {
    double mass = database.mass(hit.form());

    double step = Masses.ISOTOPE_STEP / hit.charge();
    Isotopes.envelope(mass, envelope);
    centre(probe, hit);
    double mono = 0;
    double product = 0;
    double squares = 0;
    double expectedSquares = 0;
    double shape = 0;
    for (int isotope = 0; isotope < envelope.length; isotope++) {
      float height = measure(probe, hit.mz() + isotope * step);
      float offset = error(calibration.precursor(), hit.mz() + isotope * step);
      if (isotope == 0) {
        mono = height;
        hit.set(Subscore.MS1_SHAPE, match.shape);
        hit.set(Subscore.MS1_ERROR, Math.abs(offset));
      }
      shape += envelope[isotope] * match.shape * SpectrumScorer.errorOdds(offset);
      product += envelope[isotope] * height;
      squares += (double) height * height;
      expectedSquares += envelope[isotope] * envelope[isotope];
    }
    double below = measure(probe, hit.mz() - step) * match.shape;
    hit.set(Subscore.MS1_ISOTOPE_SHAPES, shape);
    hit.set(Subscore.MS1_PATTERN, squares > 0 ? product / Math.sqrt(squares * expectedSquares) : 0);
    hit.set(Subscore.MS1_ISOTOPE_BELOW, below > 0 ? below / (below + mono) : 0);
    hit.set(
        Subscore.MS1_TO_FRAGMENTS,
        mono > 0 ? Math.log(1 + mono) - hit.get(Subscore.RAW_INTENSITY) : Double.NaN);
  }
}
