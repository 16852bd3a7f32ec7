package org.swathe.umpire.reextract;

import java.util.List;
import org.swathe.engine.result.Quantities;
import org.swathe.traml.Assay;

/**
 * What one precursor-fragment group shows of one assay, before any calibration.
 *
 * @param index the assay's place in the library
 * @param precursorErrorPpm NaN if only the fragments were seen
 * @param isotopeArea NaN if the precursor was not seen in the survey scans
 */
record Match(
    int index,
    Assay assay,
    Span span,
    float precursorErrorPpm,
    float isotopeCorrelation,
    float isotopeFit,
    float isotopeArea,
    List<MatchedIon> ions) {

  /** The paper takes six or all. Beyond a dozen, fragments would mostly match by chance. */
  static final int MAX_FRAGMENTS = 12;

  /**
   * A library fragment that the group holds.
   *
   * @param fragment its place in the assay
   */
  record MatchedIon(
      int fragment,
      float errorPpm,
      float height,
      float area,
      float correlation,
      float apexDeltaSeconds) {}

  /** When the precursor elutes. */
  record Span(float startSeconds, float apexSeconds, float stopSeconds) {}

  float apexSeconds() {
    return span.apexSeconds();
  }

  /** How many of the assay's fragments are looked for. */
  static int sought(Assay assay) {
    return Math.min(MAX_FRAGMENTS, assay.fragments().size());
  }

  /** The fragments' mean error, weighed by height. */
  double fragmentErrorPpm() {
    double sum = 0;
    double weight = 0;
    for (MatchedIon ion : ions) {
      sum += ion.errorPpm() * ion.height();
      weight += ion.height();
    }
    return sum / weight;
  }

  /** The peaks were cut from their neighbours when they were found, so nothing is corrected. */
  Quantities quantities() {
    float[] areas = new float[sought(assay)];
    float[] quality = new float[areas.length];
    for (MatchedIon ion : ions) {
      areas[ion.fragment()] = ion.area();
      quality[ion.fragment()] = ion.correlation();
    }
    return new Quantities(areas, areas, quality, isotopeArea);
  }
}
