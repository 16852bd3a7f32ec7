package org.swathe.peptidoforms.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.base.Workers;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.classifier.ScoreTable;
import org.swathe.engine.WindowReader;

/**
 * A channel looked for at its lead's peak, beside decoy channels.
 *
 * @param scores its own, and then each decoy's
 * @param ratio its amount over the lead's
 */
record Partner(List<float[]> scores, double ratio) {

  /** The window's look-ups must stand at the partner's peak. */
  static Partner of(ChannelGroup group, int channel, ChannelPattern lead, WindowReader window) {
    List<ChannelIon> ions = ChannelIon.all(group, ChannelMasses.of(group, channel), window);
    double[] leaks = lead.leaksInto(ions);
    PartnerScores own = PartnerScores.of(lead, ions, leaks);
    List<float[]> scores = new ArrayList<>(List.of(own.values()));
    for (int decoy = 0; decoy < ChannelMasses.DECOYS; decoy++) {
      scores.add(
          PartnerScores.of(
                  lead,
                  ChannelIon.all(group, ChannelMasses.decoy(group, channel, decoy), window),
                  leaks)
              .values());
    }
    return new Partner(scores, RatioFit.of(lead, ions, leaks, own.ratio(), window));
  }

  /**
   * For each of one channel's partners, the probability that it is not there; NaN if a decoy beats
   * it. The classifier has never seen the partner that it scores.
   */
  static double[] peps(List<Partner> partners, ClassifierSettings settings, Workers workers) {
    int each = 1 + ChannelMasses.DECOYS;
    ScoreTable.Builder table = new ScoreTable.Builder(PartnerScores.NAMES, each * partners.size());
    for (int p = 0; p < partners.size(); p++) {
      for (int kind = 0; kind < each; kind++) {
        table.group(kind > 0, p);
        table.row(partners.get(p).scores().get(kind));
      }
    }
    float[] scores =
        Classifier.classify(table.build(0, ChannelMasses.DECOYS), settings, workers).scores();
    double[] best = new double[partners.size()];
    boolean[] decoy = new boolean[partners.size()];
    for (int p = 0; p < best.length; p++) {
      best[p] = scores[each * p];
      for (int kind = 1; kind < each; kind++) {
        decoy[p] |= scores[each * p + kind] >= best[p];
        best[p] = Math.max(best[p], scores[each * p + kind]);
      }
    }
    double[] peps =
        ErrorRates.estimate(best, decoy, ChannelMasses.DECOYS, ClassifierSettings.DEFAULTS).peps();
    Arrays.setAll(peps, p -> decoy[p] ? Double.NaN : peps[p]);
    return peps;
  }
}
