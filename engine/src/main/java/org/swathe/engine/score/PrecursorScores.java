package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.log;
import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.sqrt;
import static org.swathe.engine.score.Approximate.square;

import java.util.Arrays;
import org.swathe.chem.Isotopes;
import org.swathe.chem.Masses;
import org.swathe.engine.diana.RatioScorer;
import org.swathe.engine.extract.Trace;
import org.swathe.traml.Assay;

/** Scores of the precursor's isotopes in the survey scans, held against the fragments' profile. */
final class PrecursorScores {
  private static final int ISOTOPES = 3;

  /** A precursor this well shaped is trusted for calibration. */
  private static final float CLEAR_SHAPE = 0.85f;

  private final Probe probe;
  private final RatioScorer ratios;
  private final float typicalRatio;
  private final Trace[] traces = new Trace[ISOTOPES];
  private final float[][] intensities = new float[ISOTOPES][];
  private final IonMatch[] isotopes = new IonMatch[ISOTOPES];
  private final IonMatch below = new IonMatch();
  private final float[] envelope = new float[ISOTOPES];
  private final MatchedIons points = new MatchedIons();
  private double monoisotopicMz;
  private float evidence;

  /** From 0 to 1: how well a peak one step below explains the first isotope. */
  private float doubt;

  PrecursorScores(Probe probe, RatioScorer ratios, float typicalRatio) {
    this.typicalRatio = typicalRatio;
    this.probe = probe;
    this.ratios = ratios;
    Arrays.setAll(traces, i -> new Trace(Probe.CAPACITY));
    Arrays.setAll(intensities, i -> traces[i].intensity());
    Arrays.setAll(isotopes, i -> new IonMatch());
  }

  /** Extracts the isotopes, leaves the probe at the candidate, and returns their evidence. */
  float measure(Assay assay, LibraryIons fragments) {
    probe.moveTo(probe.index().nearestScan(fragments.apexSeconds));
    probe.expect(fragments.apexSeconds, fragments.widthSeconds);
    int charge = Math.max(1, assay.charge());
    double step = Masses.ISOTOPE_STEP / charge;
    IonMatch first = isotopes[0];
    monoisotopicMz = assay.mz();
    evidence = 0;
    for (int i = 0; i < ISOTOPES; i++) {
      probe.extract(assay.mz() + i * step, traces[i]);
      probe.fit(assay.mz() + i * step, traces[i], isotopes[i]);
      if (i == 1 && isUnseen()) {
        return 0;
      }
    }
    Isotopes.envelope(Masses.neutral(assay.mz(), charge), envelope);
    probe.look(assay.mz() - step, below);
    float itsIsotope = below.height * envelope[1] / envelope[0];
    doubt = min(1, 1.5f * itsIsotope / (first.height + 0.1f)) * square(square(below.shape));
    evidence = first.evidence(1 - 0.95f * doubt);
    for (int i = 1; i < ISOTOPES; i++) {
      // The isotopes of any peptide agree, so they say less than the first about which it is.
      evidence += 0.3f * (1 - doubt) * isotopes[i].evidence(isotopes[i].heightFit(expected(i)));
    }
    return evidence;
  }

  /** Scores the candidate last measured. */
  void score(LibraryIons fragments, Candidate into) {
    IonMatch first = isotopes[0];
    into.set(Subscore.MS1_RATIO, log((first.height + 0.5f) / (fragments.scale + 0.5f)));
    // The ratio of precursor to fragments varies severalfold between peptides.
    float atLeast = 0.3f * typicalRatio * fragments.scale;
    float clear = first.height * first.shape * first.shape * (1 - (isUnseen() ? 0 : doubt));
    into.set(Subscore.MS1_MISSING, min(4, -2 * min(0, log((clear + 1) / (atLeast + 1)))));
    if (isUnseen()) {
      return;
    }
    float misfit = 0;
    for (int i = 1; i < ISOTOPES; i++) {
      misfit += square(log((isotopes[i].height + 1) / (expected(i) + 1)));
    }
    into.set(Subscore.MS1_EVIDENCE, evidence);
    into.set(Subscore.MS1_SHAPE, square(first.shape));
    into.set(Subscore.MS1_SHAPE_ABOVE, square(isotopes[1].shape));
    into.set(Subscore.MS1_PATTERN, sqrt(misfit));
    into.set(Subscore.MS1_BELOW, doubt);
    into.set(Subscore.MS1_MASS, log(1 + square(first.massZ)));
    into.set(Subscore.MS1_APEX_OFFSET, min(1, Math.abs(first.apexOffset)));
    into.set(Subscore.MS1_HEIGHT, log(1 + first.height));
    ratios.score(
        intensities, ISOTOPES, envelope, probe.length(), probe.peakStart(), probe.peakEnd());
    into.set(Subscore.DIANA_ISOTOPE_RATIOS, log(1 + ratios.ratioScore()));
    into.set(Subscore.DIANA_ISOTOPE_CORRELATION, ratios.correlation());
    if (first.shape > CLEAR_SHAPE && doubt < 0.3f) {
      points.clear();
      Points.list(probe, monoisotopicMz, traces[0], points);
      into.precursorPoints = points.copy();
    }
  }

  private boolean isUnseen() {
    return isotopes[0].odds == 0 && isotopes[1].odds == 0;
  }

  private float expected(int isotope) {
    return isotopes[0].height * envelope[isotope] / envelope[0];
  }
}
