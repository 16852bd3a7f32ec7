package org.swathe.engine.score;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.FragmentLadder;
import org.swathe.engine.diana.RatioScorer;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.PeakShape;
import org.swathe.spectra.IsolationWindow;
import org.swathe.traml.Assay;

/** Gives one candidate peak its scores. One thread uses it, for one isolation window. */
final class PeakScorer {

  /** The library evidence of one faint fragment; a peak with less cannot be identified. */
  private static final float MIN_EVIDENCE = 0.7f;

  /** Many peptides share a precursor mass, so it says less than its odds suggest. */
  private static final float PRECURSOR_WEIGHT = 0.7f;

  private static final int DIANA_FRAGMENTS = 6;

  private final Calibration calibration;
  private final Probe probe;
  private final LibraryIons ions;
  private final ShapeScores shapes;
  private final IsotopeScores isotopes;
  private final LadderIons ladderIons;
  private final SeriesScores series;
  private final HomologueScores homologues;
  private final boolean calibrating;
  private final @Nullable PrecursorScores precursor;
  private final ModificationCheck modifications;
  private final RatioScorer ratios = new RatioScorer();
  private final MatchedIons matched = new MatchedIons();
  private final FragmentLadder ladder = new FragmentLadder();
  private final IonMatch unfragmented = new IonMatch();
  private float precursorEvidence;

  PeakScorer(
      Extractor ms1,
      Extractor ms2,
      IsolationWindow window,
      Calibration calibration,
      boolean calibrating) {
    this.calibrating = calibrating;
    this.calibration = calibration;
    PeakShape shape = calibration.peakShape();
    probe = new Probe(ms2, calibration.ms2(), shape);
    ions = new LibraryIons(probe, shape);
    shapes = new ShapeScores(probe);
    isotopes = new IsotopeScores(probe, window, calibration.precursors().isotopeTransmission());
    ladderIons = new LadderIons(probe, ions, isotopes, calibration.ions());
    series = new SeriesScores(probe);
    Probe survey = ms1.index().scanCount() == 0 ? null : new Probe(ms1, calibration.ms1(), shape);
    homologues = new HomologueScores(survey);
    modifications = new ModificationCheck(probe, survey, window);
    precursor =
        survey == null
            ? null
            : new PrecursorScores(survey, ratios, calibration.precursors().heightRatio());
  }

  /**
   * Null if its prescore is below the least, or the peak belongs to the peptide's unmodified form.
   */
  @Nullable Candidate score(int index, Assay assay, int scan, float leastPrescore) {
    float prescore = prescore(assay, scan);
    if (prescore < leastPrescore) {
      return null;
    }
    ladder.load(assay.peptide());
    if (modifications.isUnmodifiedPeak(assay, ladder, precursorEvidence)) {
      return null;
    }
    Candidate candidate = new Candidate(index);
    candidate.apexSeconds = (float) ions.apexSeconds;
    candidate.widthSeconds = ions.widthSeconds;
    candidate.prescore = prescore;
    matched.clear();
    FragmentScores.evidence(ions, candidate);
    FragmentScores.pattern(ions, candidate);
    FragmentScores.mass(ions, candidate);
    shapes.score(ions, candidate);
    isotopes.score(assay, ions, matched, candidate);
    ladderIons.measure(assay, ladder);
    series.score(assay.peptide(), ladderIons, matched, candidate);
    candidate.bonds = BondEvidence.of(ladderIons, ladder.length());
    candidate.bonds.score(candidate);
    if (precursor != null) {
      precursor.score(ions, candidate);
    }
    addDianaScores(candidate);
    addContext(assay, candidate);
    candidate.set(Subscore.START, mainScore(candidate));
    TimeScores.score(candidate, assay.irt(), calibration.time());
    candidate.ions = matched.copy();
    if (candidate.get(Subscore.START) > calibration.thresholds().likely()) {
      if (calibrating) {
        candidate.elution = ions.elution();
        candidate.ionSamples = calibration.anchors() > 0 ? ladderIons.samples(assay) : List.of();
      } else {
        homologues.score(assay, ladderIons, candidate);
      }
    }
    return candidate;
  }

  /** The cheap part of the main score: the library's fragments, the precursor and the time. */
  private float prescore(Assay assay, int scan) {
    ions.measure(assay.fragments(), scan);
    float evidence = 0;
    for (int f = 0; f < ions.count; f++) {
      evidence += ions.matches[f].evidence(1);
    }
    if (evidence < MIN_EVIDENCE) {
      return Float.NEGATIVE_INFINITY;
    }
    ions.lookAround(assay.fragments());
    precursorEvidence = precursor == null ? 0 : precursor.measure(assay, ions);
    return ions.fitEvidence
        + PRECURSOR_WEIGHT * precursorEvidence
        - TimeScores.penalty(ions.apexSeconds, assay.irt(), calibration.time());
  }

  private void addDianaScores(Candidate into) {

    ratios.score(
        ions.intensities,
        Math.min(DIANA_FRAGMENTS, ions.count),
        ions.shares,
        probe.length(),
        probe.peakStart(),
        probe.peakEnd());
    into.set(Subscore.DIANA_FRAGMENT_RATIOS, Approximate.log(1 + ratios.ratioScore()));
    into.set(Subscore.DIANA_FRAGMENT_CORRELATION, ratios.correlation());
  }

  private void addContext(Assay assay, Candidate into) {
    probe.look(assay.mz(), unfragmented);
    into.set(Subscore.MS1_UNFRAGMENTED, unfragmented.evidence(0.3f));
    into.set(
        Subscore.SHAPE_WIDTH,
        ions.widthSeconds / calibration.peakShape().widthAt(ions.apexSeconds));
    double miss = into.mobility - calibration.mobility().expected(assay.mobility());
    if (!Double.isNaN(miss)) {
      into.set(
          Subscore.TIME_MOBILITY_DEVIATION,
          (float) (Math.abs(miss) / calibration.mobility().halfWidth()));
    }
    into.set(Subscore.INTENSITY_CROWDING, Approximate.log(probe.chance(ions.matches[0].mz)));
    into.set(Subscore.CONTEXT_CHARGE, assay.charge());
    into.set(Subscore.CONTEXT_LENGTH, assay.peptide().length());
    into.set(Subscore.CONTEXT_MZ, (float) assay.mz());
  }

  /** Evidence adds up as independent log odds; ions that should show and do not have a price. */
  private static float mainScore(Candidate c) {
    return c.get(Subscore.LIBRARY_EVIDENCE_CLEAN)
        + c.get(Subscore.LIBRARY_POINTS)
        + c.get(Subscore.SERIES_POINTS)
        + 0.5f * c.get(Subscore.ISOTOPE_ABOVE)
        + c.get(Subscore.SERIES_UNLISTED)
        + precursorEvidence(c);
  }

  static float precursorEvidence(Candidate c) {
    return PRECURSOR_WEIGHT * c.get(Subscore.MS1_EVIDENCE) - c.get(Subscore.MS1_MISSING);
  }
}
