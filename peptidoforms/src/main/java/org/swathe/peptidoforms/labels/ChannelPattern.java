package org.swathe.peptidoforms.labels;

import java.util.Arrays;
import java.util.List;
import org.swathe.chem.Isotopes;
import org.swathe.chem.Masses;
import org.swathe.engine.WindowReader;
import org.swathe.engine.score.LibraryIons;
import org.swathe.traml.Fragments;

/**
 * What one channel's ions are like at a peak. All channels break alike, so the strongest is a far
 * better library for the others than any file. The arrays follow {@link ChannelIon#all}.
 *
 * @param intensities at the apex; the library fills in where an ion is not clearly seen
 * @param errors the relative variance of each; infinite where it is not a measurement
 * @param evidence the log odds, by the library's intensities, that the channel is there
 */
record ChannelPattern(double[] mz, double[] intensities, double[] errors, double evidence) {
  /** An ion that the library leaves out is expected at this share of the weakest that it lists. */
  private static final double UNLISTED_SHARE = 0.4;

  /** An ion far above its share of the peak is taken to hide another peptide's. */
  private static final double MOST_EXCESS = 5;

  /** An ion that is not seen is at most this high, over the detection floor. */
  private static final double UNSEEN_HEIGHT = 0.5;

  private static final int ROUNDS = 3;

  /** The window's look-ups must stand at the peak. */
  static ChannelPattern of(ChannelGroup group, int channel, WindowReader window) {
    List<ChannelIon> ions = ChannelIon.all(group, ChannelMasses.of(group, channel), window);
    double[] shares = shares(group, channel, ions.size());
    int fragments = group.ions().size();
    double[] expected = new double[ions.size()];
    double evidence =
        fitScale(ions, shares, 0, fragments, expected)
            + fitScale(ions, shares, fragments, ions.size(), expected);
    double[] intensities = new double[ions.size()];
    double[] errors = new double[ions.size()];
    for (int i = 0; i < intensities.length; i++) {
      ChannelIon ion = ions.get(i);
      IonHeight fitted = fit(ion, window);
      double measured = fitted.height() * ion.floor();
      double real =
          measured > MOST_EXCESS * Math.max(expected[i], ion.floor() / 2)
              ? 0
              : ion.seen().realness();
      intensities[i] =
          real * measured
              + (1 - real) * Math.min(expected[i], Math.max(measured, UNSEEN_HEIGHT * ion.floor()));
      errors[i] =
          real < 0.5
              ? Double.POSITIVE_INFINITY
              : fitted.variance() / Math.pow(real * fitted.height(), 2);
    }
    return new ChannelPattern(
        ions.stream().mapToDouble(ChannelIon::mz).toArray(), intensities, errors, evidence);
  }

  private static IonHeight fit(ChannelIon ion, WindowReader window) {
    IonHeight fitted = new IonHeight(ion.seen().height(), 1);
    if (fitted.height() > 0) {
      float[] trace = ion.trace(window);
      float[] profile = ion.scans(window).profile();
      for (int round = 0; round < ROUNDS; round++) {
        fitted = IonHeight.fit(trace, profile, fitted.height());
      }
    }
    return fitted;
  }

  private static double[] shares(ChannelGroup group, int channel, int count) {
    Fragments library = group.anchor().assay().fragments();
    double unlisted = UNLISTED_SHARE * LibraryIons.share(library, library.size() - 1);
    float[] envelope = new float[ChannelIon.ISOTOPES];
    Isotopes.envelope(
        Masses.neutral(group.assay(channel).mz(), Math.max(1, group.assay(channel).charge())),
        envelope);
    int fragments = group.ions().size();
    double[] shares = new double[count];
    Arrays.setAll(
        shares,
        i ->
            i >= fragments
                ? envelope[i - fragments]
                : group.ions().get(i).intensity() > 0 ? group.ions().get(i).intensity() : unlisted);
    return shares;
  }

  /**
   * Tries the scale that each ion implies. Fills in what the best expects, and gives its evidence.
   */
  private static double fitScale(
      List<ChannelIon> ions, double[] shares, int from, int to, double[] expected) {
    double most = 0;
    double best = from < to ? ions.get(from).floor() : 0;
    for (int trial = from; trial < to; trial++) {
      if (ions.get(trial).seen().odds() > 1) {
        double scale = ions.get(trial).seen().height() * ions.get(trial).floor() / shares[trial];
        double sum = 0;
        for (int i = from; i < to; i++) {
          sum += ions.get(i).evidence(scale * shares[i]);
        }
        best = sum > most ? scale : best;
        most = Math.max(most, sum);
      }
    }
    for (int i = from; i < to; i++) {
      expected[i] = best * shares[i];
    }
    return most;
  }

  /**
   * By ion, what this channel's isotopes put where another has its ions, over their own intensity.
   */
  double[] leaksInto(List<ChannelIon> others) {
    double[] leaks = new double[mz.length];
    float[] envelope = new float[2 * ChannelIon.ISOTOPES + 3];
    for (int i = 0, isotope = 0; i < leaks.length; i++) {
      ChannelIon other = others.get(i);
      long steps = Math.round((other.mz() - mz[i]) * other.charge());
      if (steps > 0 && isotope + steps < envelope.length) {
        Isotopes.envelope(mz[i] * other.charge(), envelope);
        leaks[i] = envelope[isotope + (int) steps] / envelope[isotope];
      }
      isotope += other.isFragment() ? 0 : 1;
    }
    return leaks;
  }
}
