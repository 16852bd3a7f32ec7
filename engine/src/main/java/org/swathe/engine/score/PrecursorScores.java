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
  private final Trace[] traces = new Trace[ISOTOPES];
  private final float[][] intensities = new float[ISOTOPES][];
  private final IonMatch[] isotopes = new IonMatch[ISOTOPES];
  private final IonMatch below = new IonMatch();
  private final float[] envelope = new float[ISOTOPES];

  PrecursorScores(Probe probe, RatioScorer ratios) {
    this.probe = probe;
    this.ratios = ratios;
    Arrays.setAll(traces, i -> new Trace(Probe.CAPACITY));
    Arrays.setAll(intensities, i -> traces[i].intensity());
    Arrays.setAll(isotopes, i -> new IonMatch());
  }

  void score(Assay assay, LibraryIons fragments, Candidate into) {
    probe.moveTo(probe.index().nearestScan(fragments.apexSeconds));
    probe.expect(fragments.apexSeconds, fragments.widthSeconds);
    int charge = Math.max(1, assay.charge());
    double step = Masses.ISOTOPE_STEP / charge;
    for (int i = 0; i < ISOTOPES; i++) {
      probe.extract(assay.mz() + i * step, traces[i]);
      probe.fit(assay.mz() + i * step, traces[i], isotopes[i]);
    }
    IonMatch first = isotopes[0];
    if (first.odds == 0 && isotopes[1].odds == 0) {
      return;
    }
    Isotopes.envelope(Masses.neutral(assay.mz(), charge), envelope);
    probe.look(assay.mz() - step, below);
    float itsIsotope = below.height * envelope[1] / envelope[0];
    float doubt = min(1, 1.5f * itsIsotope / (first.height + 0.1f)) * square(square(below.shape));
    float evidence = first.evidence(1 - 0.95f * doubt);
    float misfit = 0;
    for (int i = 1; i < ISOTOPES; i++) {
      float expected = first.height * envelope[i] / envelope[0];
      float fit = isotopes[i].heightFit(expected);
      // The isotopes of any peptide agree, so they say less than the first about which it is.
      evidence += 0.3f * (1 - doubt) * isotopes[i].evidence(fit);
      misfit += square(log((isotopes[i].height + 1) / (expected + 1)));
    }
    into.set(Subscore.MS1_EVIDENCE, evidence);
    into.set(Subscore.MS1_SHAPE, square(first.shape));
    into.set(Subscore.MS1_SHAPE_ABOVE, square(isotopes[1].shape));
    into.set(Subscore.MS1_PATTERN, sqrt(misfit));
    into.set(Subscore.MS1_BELOW, doubt);
    into.set(Subscore.MS1_MASS, log(1 + square(first.massZ)));
    into.set(Subscore.MS1_APEX_OFFSET, min(1, Math.abs(first.apexOffset)));
    into.set(Subscore.MS1_HEIGHT, log(1 + first.height));
    into.set(Subscore.MS1_RATIO, log((first.height + 0.5f) / (fragments.scale + 0.5f)));
    ratios.score(
        intensities, ISOTOPES, envelope, probe.length(), probe.peakStart(), probe.peakEnd());
    into.set(Subscore.DIANA_ISOTOPE_RATIOS, log(1 + ratios.ratioScore()));
    into.set(Subscore.DIANA_ISOTOPE_CORRELATION, ratios.correlation());
    if (first.shape > CLEAR_SHAPE && doubt < 0.3f) {
      into.precursorErrorPpm = first.errorPpm;
      into.precursorSignal = first.signal;
    }
  }
}
