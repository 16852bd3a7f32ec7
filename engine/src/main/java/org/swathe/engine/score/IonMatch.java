package org.swathe.engine.score;

/** How one ion's trace fits an elution profile. Reused; all zero if the ion was not seen. */
final class IonMatch {
  /** The theoretical m/z. */
  float mz;

  /** The profile's fitted height, over the detection floor. */
  float height;

  /** The summed intensity near the apex, over the detection floor. */
  float signal;

  /** The cosine with the profile, counting distant points less. */
  float shape;

  /** The same with all points alike. */
  float wideShape;

  /** The share of the profile at whose points the ion was seen. */
  float cover;

  /** Its centre less the profile's, in peak widths. */
  float apexOffset;

  float errorPpm;
  float calibratedErrorPpm;

  /** The calibrated error in standard deviations. */
  float massZ;

  float mobility;

  /** How much likelier this trace is if the ion is there than by chance. */
  float odds;

  /** The height of all that the instrument cannot tell from this ion; for library ions only. */
  float maskingHeight;

  /** The odds that the ion is there, merged with a neighbour and so off in mass. */
  float mergedOdds;

  /** The probability that a scan has an unrelated peak here. */
  float chance;

  /** The log odds of its points, each taken alone. */
  float pointEvidence;

  void clear(double theoreticalMz) {
    pointEvidence = 0;
    maskingHeight = 0;
    mergedOdds = 0;
    mz = (float) theoreticalMz;
    height = 0;
    signal = 0;
    shape = 0;
    wideShape = 0;
    cover = 0;
    apexOffset = 0;
    errorPpm = 0;
    calibratedErrorPpm = 0;
    massZ = 0;
    mobility = 0;
    odds = 0;
  }

  /**
   * The likelihood ratio for an ion that should have a certain height. Either it shows at about
   * that height, or it is hidden: below the floor, or under something taller. A trace much lower
   * than expected is neither, and counts against the peptide.
   *
   * @param trust from 0 to 1, how far the match may count
   */
  float oddsIfExpected(float expected, float trust) {
    float fit = heightFit(expected);
    float hidden = 0.15f + 0.85f / (1 + expected * expected);
    float tallest = Approximate.max(height, maskingHeight);
    float tallestFit = heightFit(tallest, expected);
    return hidden * (tallest < expected ? tallestFit : 1)
        + (1.15f - hidden) * (odds * fit * trust + mergedOdds * tallestFit);
  }

  /** From 0 to 1: falls off beyond about a factor of two, more slowly near the detection floor. */
  float heightFit(float expected) {
    return heightFit(height, expected);
  }

  static float heightFit(float height, float expected) {
    float logRatio = Approximate.log((height + 0.7f) / (expected + 0.7f));
    return 1 / Approximate.square(1 + logRatio * logRatio);
  }

  /** The log likelihood ratio, for an ion that shows with these odds when its peptide is there. */
  float evidence(float prior) {
    return odds == 0 ? 0 : Approximate.log(1 + prior * odds);
  }
}
