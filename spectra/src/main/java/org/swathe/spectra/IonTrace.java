package org.swathe.spectra;

/**
 * A chromatogram as files hold it: one transition, one precursor isotope or a total ion current.
 *
 * @param id the native id, often a library's transition id
 * @param precursorMz NaN if not stated
 * @param productMz NaN if not stated, as for an MS1 trace
 */
public record IonTrace(
    String id, double precursorMz, double productMz, double[] seconds, float[] intensity) {

  /** Writers put 0 for an m/z that does not apply. */
  public IonTrace {
    precursorMz = precursorMz > 0 ? precursorMz : Double.NaN;
    productMz = productMz > 0 ? productMz : Double.NaN;
  }
}
