package org.swathe.engine.score;

import java.util.Arrays;
import org.swathe.chem.Masses;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.MassModel;
import org.swathe.spectra.IsolationWindow;

/** Measures any ion at a known peak, as the scores do. One thread uses it, for one scan series. */
public final class IonLookup {
  private final Probe probe;
  private final MassModel mass;
  private final IsotopeScores isotopes;
  private final float[] weights;
  private final IonMatch scratch = new IonMatch();
  private final float[] terms = new float[TraceTerms.COUNT];
  private final Measured unseen = new Measured(new IonMatch(), 0, 0);

  /** One ion at one peak. It stays valid when the look-up moves on. */
  public final class Measured {
    private final IonMatch match;
    private final float doubt;
    private final float isotopeEvidence;

    private Measured(IonMatch match, float doubt, float isotopeEvidence) {
      this.match = match;
      this.doubt = doubt;
      this.isotopeEvidence = isotopeEvidence;
    }

    /** Of the peak's profile fitted to it, over the detection floor; 0 if it is not seen. */
    public float height() {
      return match.height;
    }

    /** How much likelier its mass and shape are for an ion of the peak than by chance. */
    public float odds() {
      return match.odds;
    }

    /** From 0 to 1: how surely what is seen belongs to the peak. */
    public float realness() {
      return match.odds / (match.odds + 3);
    }

    /** From 0 to 1: how well it is explained as the isotope of a lighter ion. */
    public float doubt() {
      return doubt;
    }

    /** The log odds that its own second isotope follows it. */
    public float isotopeEvidence() {
      return isotopeEvidence;
    }

    /** The same for any ion, by no model of the run's fragments. */
    public float evidence(float expectedHeight) {
      return Approximate.log(match.oddsIfExpected(expectedHeight, 1));
    }

    /** The run's log odds that a fragment of so many residues is there, at about this height. */
    public float evidence(float expectedHeight, int number) {
      float sum = 0;
      for (int t = TraceTerms.describe(match, expectedHeight, number, terms) - 1; t >= 0; t--) {
        sum += weights[t] * terms[t];
      }
      return sum;
    }
  }

  /** For the fragment scans or the survey scans, each with its own mass model. */
  public IonLookup(Extractor scans, MassModel mass, IsolationWindow window, Calibration run) {
    this.mass = mass;
    probe = new Probe(scans, mass, run.peakShape());
    isotopes = new IsotopeScores(probe, window, run.precursors().isotopeTransmission());
    weights = run.ions().unlisted().trace();
  }

  /** Expects the run's peak shape with this apex and width at half height. */
  public void moveTo(double apexSeconds, float widthSeconds) {
    probe.moveTo(probe.index().nearestScan(apexSeconds));
    probe.expect(apexSeconds, widthSeconds);
  }

  /** Whether the scans reach this m/z. */
  public boolean covers(double mz) {
    return probe.index().covers(mz);
  }

  /** Half the mass tolerance there. */
  public float halfWidth(double mz) {
    return mass.halfWidth(mz);
  }

  /** About the smallest intensity that is reported at the peak. */
  public float floor() {
    return probe.floor();
  }

  public Measured look(double mz, int charge) {
    probe.look(mz, scratch);
    if (scratch.odds == 0) {
      return unseen;
    }
    IonMatch match = new IonMatch();
    probe.fit(mz, probe.lastTrace(), match);
    if (match.odds < 1) {
      return new Measured(match, 0, 0);
    }
    probe.look(mz + Masses.ISOTOPE_STEP / charge, scratch);
    float expected = match.height * match.mz * charge * IsotopeScores.SECOND_ISOTOPE_PER_DALTON;
    float isotope = scratch.evidence(0.5f * scratch.heightFit(expected));
    return new Measured(match, isotopes.doubt(match, charge), isotope);
  }

  /** The expected profile, of height 1, scan by scan. */
  public float[] profile() {
    float[] profile = new float[probe.length()];
    for (int p = 0; p < profile.length; p++) {
      profile[p] = probe.profile(p);
    }
    return profile;
  }

  /** An ion's intensities in the same scans. */
  public float[] trace(double mz) {
    probe.extract(mz, probe.lastTrace());
    return Arrays.copyOf(probe.lastTrace().intensity(), probe.length());
  }
}
