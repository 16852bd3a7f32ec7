package org.swathe.spectra.mzml;

import java.util.ArrayList;
import java.util.List;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.Spectrum;

/** A spectrum with its arrays as text. Any thread can make one for the writer. */
public final class EncodedSpectrum {
  final Spectrum header;
  final int points;
  final List<EncodedArray> arrays = new ArrayList<>();

  /** With the vocabulary's own term for mobility. */
  public static EncodedSpectrum of(Spectrum spectrum, boolean zlib) {
    return new EncodedSpectrum(spectrum, zlib, Cv.INVERSE_MOBILITY_ARRAY);
  }

  EncodedSpectrum(Spectrum spectrum, boolean zlib, Cv mobilityType) {
    Peaks peaks = spectrum.peaks();
    header = spectrum.withPeaks(Peaks.NONE);
    points = peaks.size();
    arrays.add(EncodedArray.of(Cv.MZ_ARRAY, Cv.MZ, peaks.mz(), zlib));
    arrays.add(EncodedArray.of(Cv.INTENSITY_ARRAY, Cv.COUNTS, peaks.intensity(), zlib));
    if (peaks.mobility() != null) {
      arrays.add(EncodedArray.of(mobilityType, Cv.INVERSE_MOBILITY_UNIT, peaks.mobility(), zlib));
    }
    if (peaks.windows() != null) {
      arrays.add(EncodedArray.of(Cv.LOWER_BOUND_ARRAY, Cv.MZ, peaks.windows().lowerMz(), zlib));
      arrays.add(EncodedArray.of(Cv.UPPER_BOUND_ARRAY, Cv.MZ, peaks.windows().upperMz(), zlib));
    }
  }
}
