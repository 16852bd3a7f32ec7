package org.swathe.umpire.signal;

import java.util.List;
import org.swathe.chem.Tolerance;
import org.swathe.umpire.PseudoSpectrum;

/**
 * The pseudo spectra of a run, by window and then by time, and the scales they were made at. A
 * measured tolerance covers the scatter from scan to scan; an offset of the whole run cannot be
 * seen before peptides are identified.
 *
 * @param peakWidthSeconds the median width at half height
 */
public record Extracted(
    List<PseudoSpectrum> spectra,
    Tolerance ms1Tolerance,
    Tolerance ms2Tolerance,
    double peakWidthSeconds) {

  /** Joins the spectra of all windows. */
  public static Extracted of(List<List<PseudoSpectrum>> byWindow, RunScales scales) {
    return new Extracted(
        byWindow.stream().flatMap(List::stream).toList(),
        scales.ms1Tolerance(),
        scales.ms2Tolerance(),
        scales.peakWidthSeconds());
  }
}
