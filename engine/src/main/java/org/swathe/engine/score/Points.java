package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.max;
import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.sqrt;

import org.swathe.engine.extract.Trace;

/**
 * A trace taken point by point. An ion near the detection floor shows in one or two scans and has
 * no shape, yet each of those points is telling.
 */
final class Points {
  private Points() {}

  /** The evidence for an ion of this expected height, at the probe's peak. */
  static float evidence(Probe probe, double mz, Trace trace, float expectedHeight) {
    if (trace.seenCount() == 0) {
      return 0;
    }
    float chance = probe.chance(mz);
    float odds = 1;
    for (int i = 0; i < trace.seenCount(); i++) {
      int p = trace.seen(i);
      if (probe.profile(p) > Probe.CORE / 2) {
        float expected = expectedHeight * probe.profile(p);
        float visible = 0.9f * expected * expected / (expected * expected + 0.7f);
        float height = trace.intensity()[p] / probe.floor();
        float fit = IonMatch.heightFit(height, max(1, expected));
        odds *= 1 + visible * fit * probe.massOdds(trace.offset(p), height) / chance;
      }
    }
    // An interfering peptide gives a run of points too, so each further one counts for less.
    return sqrt(1 + Approximate.log(min(1e12f, odds))) - 1;
  }

  /** Lists each point of the probe's peak as an ion of its own, the weak flanks too. */
  static void list(Probe probe, double mz, Trace trace, MatchedIons into) {
    for (int i = 0; i < trace.seenCount(); i++) {
      int p = trace.seen(i);
      if (probe.profile(p) > Probe.CORE / 4) {
        float height = trace.intensity()[p] / probe.floor();
        into.add((float) mz, probe.errorPpm(mz, trace.offset(p)), height, 0);
      }
    }
  }
}
