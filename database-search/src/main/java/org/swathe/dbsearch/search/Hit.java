package org.swathe.dbsearch.search;

import java.util.Comparator;
import org.swathe.umpire.PseudoSpectrum;

/**
 * A peptide that may explain a spectrum. The stages of a search fill in its subscores.
 *
 * @param mz the precursor's, as calculated
 * @param mobility its 1/K0, or NaN
 */
@SuppressWarnings("ArrayRecordComponent") // The classifier reads the subscores as a row.
record Hit(
    PseudoSpectrum spectrum,
    Query query,
    int form,
    double mz,
    double mobility,
    boolean decoy,
    MatchedPeaks ions,
    float[] subscores) {

  static final Comparator<Hit> BEST_FIRST =
      (a, b) -> Float.compare(b.get(PsmScore.EVIDENCE), a.get(PsmScore.EVIDENCE));

  Hit withIons(MatchedPeaks other) {
    return new Hit(spectrum, query, form, mz, mobility, decoy, other, subscores);
  }

  Hit withMobility(double measured) {
    return new Hit(spectrum, query, form, mz, measured, decoy, ions, subscores);
  }

  /** With subscores of its own. */
  Hit copy() {
    return new Hit(spectrum, query, form, mz, mobility, decoy, ions, subscores.clone());
  }

  int charge() {
    return query.charge();
  }

  double seconds() {
    return spectrum.apexSeconds();
  }

  /** A number that the hits of one modified peptide at one charge share. */
  long precursor() {
    return (long) form << 8 | charge();
  }

  @SuppressWarnings("EnumOrdinal")
  float get(PsmScore subscore) {
    return subscores[subscore.ordinal()];
  }

  @SuppressWarnings("EnumOrdinal")
  void set(PsmScore subscore, double value) {
    subscores[subscore.ordinal()] = (float) value;
  }
}
