package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.chem.FragmentLadder;
import org.swathe.engine.model.IonModel;
import org.swathe.traml.Assay;

/**
 * Weighs every b, y and short a ion of a candidate by the run's {@link IonModel}. Those that the
 * library does not list were not used to find the peak, so they are independent evidence.
 */
final class LadderIons {
  /** An ion that is expected lower than this, over the floor, is not worth a look-up. */
  private static final float LEAST_HEIGHT = 0.02f;

  /** Evidence from which an ion is checked for being another's isotope. */
  private static final float WORTH_A_CHECK = 0.7f;

  /** Ions this close are the same, whatever the library's rounding. */
  private static final float SAME_MZ = 0.02f;

  /** The isotopes of an ion lie within this much of it. */
  private static final double ENVELOPE_MZ = 3;

  final List<LadderIon> ions = new ArrayList<>();
  int count;

  /** The evidence of library fragments that are no plain b or y ions. */
  float otherListedEvidence;

  private final Probe probe;
  private final LibraryIons library;
  private final IsotopeScores isotopes;
  private final IonModel model;
  private final IntensityTerms terms = new IntensityTerms();
  private final float[] traceTerms = new float[TraceTerms.COUNT];
  private final List<IonMatch> matches = new ArrayList<>();
  private final IonMatch scratch = new IonMatch();

  LadderIons(Probe probe, LibraryIons library, IsotopeScores isotopes, IonModel model) {
    this.probe = probe;
    this.library = library;
    this.isotopes = isotopes;
    this.model = model;
  }

  /** The probe and the library's ions must stand at the candidate. */
  void measure(Assay assay, FragmentLadder ladder) {
    count = 0;
    terms.load(assay.peptide(), assay.charge());
    for (IonSeries series : IonSeries.ALL) {
      for (int number = 2; number < ladder.length(); number++) {
        if (series.has(number, ladder.length(), assay.charge())) {
          add(series, number, ladder.mz(series.type, number, series.charge));
        }
      }
    }
    long inLadder = 0;
    for (int i = 0; i < count; i++) {
      inLadder |= ions.get(i).listed < 0 ? 0 : 1L << ions.get(i).listed;
    }
    otherListedEvidence = 0;
    for (int f = 0; f < library.count; f++) {
      if ((inLadder >> f & 1) == 0) {
        float expected = library.scale * library.shares[f];
        otherListedEvidence +=
            evidence(library.matches[f], expected, assay.fragments().number(f), true);
      }
    }
  }

  private void add(IonSeries series, int number, double mz) {
    if (!probe.index().covers(mz)) {
      return;
    }
    if (count == ions.size()) {
      ions.add(new LadderIon());
      matches.add(new IonMatch());
    }
    LadderIon ion = ions.get(count);
    ion.series = series;
    ion.number = number;
    ion.mz = mz;
    ion.listed = placeInLibrary((float) mz);
    ion.logShare = log(library.shares[ion.listed < 0 ? library.count - 1 : ion.listed]);
    terms.describe(series, number, ion.logShare);
    ion.expectedHeight =
        library.scale * Approximate.exp(terms.dot(model.weights(ion.listed >= 0).intensity()));
    if (ion.listed < 0) {
      if (ion.expectedHeight < LEAST_HEIGHT) {
        return;
      }
      probe.look(mz, matches.get(count));
    }
    IonMatch match = match(count++);
    ion.evidence = evidence(match, ion.expectedHeight, number, ion.listed >= 0);
    if (ion.evidence > WORTH_A_CHECK) {
      float doubt =
          ion.listed < 0 ? isotopes.doubt(match, series.charge) : isotopes.doubts[ion.listed];
      ion.evidence += log(1 - 0.95f * doubt * (1 - Approximate.exp(-ion.evidence)));
    }
  }

  IonMatch match(int i) {
    return ions.get(i).listed < 0 ? matches.get(i) : library.matches[ions.get(i).listed];
  }

  /** The evidence that an ion would have if it were heavier by this mass. */
  float evidenceIfMoved(LadderIon ion, double mass) {
    probe.look(ion.mz + mass / ion.series.charge, scratch);
    return evidence(scratch, ion.expectedHeight, ion.number, ion.listed >= 0);
  }

  /** The ions last measured, each beside the same ion of the reversed sequence. */
  List<IonSample> samples(Assay assay) {
    int length = assay.peptide().length();
    double[] masses = new double[length];
    assay.peptide().residueMasses(masses);
    double[] reversed = new double[length];
    Arrays.setAll(reversed, i -> masses[i == length - 1 ? i : length - 2 - i]);
    FragmentLadder controls = new FragmentLadder();
    controls.load(reversed, length);
    List<IonSample> samples = new ArrayList<>();
    for (LadderIon ion : ions.subList(0, count)) {
      double mz = controls.mz(ion.series.type, ion.number, ion.series.charge);
      if (probe.index().covers(mz) && Math.abs(mz - ion.mz) > ENVELOPE_MZ) {
        samples.add(
            new IonSample(
                assay.peptide(),
                assay.charge(),
                ion.series,
                ion.number,
                ion.listed >= 0,
                ion.logShare,
                library.scale,
                fresh(ion.mz, ion.listed >= 0),
                fresh(mz, ion.listed >= 0)));
      }
    }
    return samples;
  }

  private IonMatch fresh(double mz, boolean listed) {
    IonMatch match = new IonMatch();
    probe.look(mz, match);
    if (listed) {
      library.lookAround(mz, match, scratch);
    }
    return match;
  }

  private int placeInLibrary(float mz) {
    for (int f = 0; f < library.count; f++) {
      if (Math.abs(library.matches[f].mz - mz) < SAME_MZ) {
        return f;
      }
    }
    return -1;
  }

  private float evidence(IonMatch match, float expected, int number, boolean listed) {
    float[] weights = model.weights(listed).trace();
    float sum = 0;
    for (int t = TraceTerms.describe(match, expected, number, traceTerms) - 1; t >= 0; t--) {
      sum += weights[t] * traceTerms[t];
    }
    return sum;
  }
}
