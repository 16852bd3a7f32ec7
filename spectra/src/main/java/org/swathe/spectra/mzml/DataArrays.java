package org.swathe.spectra.mzml;

import java.nio.ByteOrder;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.XmlScanner;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.binary.BadArrayException;
import org.swathe.spectra.binary.Base64Text;
import org.swathe.spectra.binary.Encoding;
import org.swathe.spectra.binary.Encoding.Compression;
import org.swathe.spectra.binary.Encoding.Numbers;

/**
 * The arrays of one spectrum or chromatogram, picked by type and not yet decoded. Those that only
 * describe the peaks, such as charge, noise and resolution, are passed over.
 */
final class DataArrays {
  private static final Encoding OF_NOTHING =
      new Encoding(Numbers.FLOAT32, ByteOrder.LITTLE_ENDIAN, Compression.NONE);

  private final ArrayDecoder decoder;
  private @Nullable Held mz;
  private @Nullable Held wavelength;
  private @Nullable Held time;
  private @Nullable Held intensity;
  private @Nullable Held mobility;
  private @Nullable Held lowerBound;
  private @Nullable Held upperBound;
  private @Nullable Cv drift;
  private boolean masses;
  private double secondsPerUnit = 1;

  private record Held(Base64Text text, Encoding encoding) {}

  DataArrays(ArrayDecoder decoder) {
    this.decoder = decoder;
  }

  /** Reads a {@code binaryDataArray} element. */
  void read(XmlScanner xml, Map<String, Terms> groups) {
    Terms terms = Terms.mindingUnknown();
    for (int depth = xml.depth(); xml.nextDescendant(depth); ) {
      if (xml.is("binary")) {
        keep(terms, xml);
      } else {
        terms.take(xml, groups);
      }
    }
  }

  boolean isOptical() {
    return wavelength != null;
  }

  /** The type of an array of mobilities that are not 1/K0, if the peaks have no other. */
  @Nullable Cv drift() {
    return mobility == null ? drift : null;
  }

  /** What the user should know is added to the notes. */
  Peaks peaks(Set<String> notes) {
    if (masses && mz == null) {
      throw new BadArrayException(
          "it has a " + Cv.MASS_ARRAY + " in place of m/z, so it is deconvoluted");
    }
    float[] axis = floats(mz == null ? wavelength : mz);
    float[] intensities = floats(intensity);
    ArrayDecoder.requireSameLength(axis.length, intensities.length);
    if (axis.length == 0) {
      return Peaks.NONE;
    }
    float[] mobilities = mobility == null ? null : floats(mobility);
    if (mobilities != null && mobilities.length != axis.length) {
      // Some converters sum over mobility and leave the array of the unsummed points behind.
      notes.add("Mobility arrays that do not have a value for each peak were not used.");
      mobilities = null;
    }
    return new Peaks(axis, intensities, mobilities, windows(axis.length));
  }

  double[] seconds() {
    double[] times = time == null ? new double[0] : decoder.doubles(time.text(), time.encoding());
    for (int i = 0; i < times.length; i++) {
      times[i] *= secondsPerUnit;
    }
    return times;
  }

  /** Empty for a trace of something else, such as pressure, that has no intensity array. */
  float[] intensities() {
    return floats(intensity);
  }

  private Peaks.@Nullable Windows windows(int peaks) {
    if (lowerBound == null && upperBound == null) {
      return null;
    }
    Peaks.Windows windows = new Peaks.Windows(floats(lowerBound), floats(upperBound));
    if (windows.lowerMz().length != peaks || windows.upperMz().length != peaks) {
      Cv wanting = windows.lowerMz().length != peaks ? Cv.LOWER_BOUND_ARRAY : Cv.UPPER_BOUND_ARRAY;
      throw new BadArrayException("its " + wanting + " does not have a value for each peak");
    }
    return windows;
  }

  private float[] floats(@Nullable Held held) {
    return held == null ? Peaks.NONE.mz() : decoder.floats(held.text(), held.encoding());
  }

  private void keep(Terms terms, XmlScanner xml) {
    if (terms.has(Cv.MZ_ARRAY)) {
      mz = only(mz, Cv.MZ_ARRAY, terms, xml);
    } else if (terms.has(Cv.INTENSITY_ARRAY)) {
      intensity = only(intensity, Cv.INTENSITY_ARRAY, terms, xml);
    } else if (terms.has(Cv.WAVELENGTH_ARRAY)) {
      wavelength = hold(terms, xml);
    } else if (terms.has(Cv.TIME_ARRAY)) {
      time = only(time, Cv.TIME_ARRAY, terms, xml);
      secondsPerUnit = terms.number(Cv.TIME_ARRAY);
    } else if (terms.has(Cv.INVERSE_MOBILITY_ARRAY)) {
      mobility = hold(terms, xml);
    } else if (terms.has(Cv.LOWER_BOUND_ARRAY)) {
      lowerBound = hold(terms, xml);
    } else if (terms.has(Cv.UPPER_BOUND_ARRAY)) {
      upperBound = hold(terms, xml);
    } else {
      drift = drift == null ? terms.first(Cv.MOBILITY_ARRAYS) : drift;
      masses |= terms.has(Cv.MASS_ARRAY);
    }
  }

  private Held only(@Nullable Held earlier, Cv type, Terms terms, XmlScanner xml) {
    if (earlier != null) {
      throw xml.error("there is more than one " + type, ArrayTerms.REMEDY);
    }
    return hold(terms, xml);
  }

  private Held hold(Terms terms, XmlScanner xml) {
    Base64Text text = decoder.hold(xml);
    return new Held(text, text.from() == text.to() ? OF_NOTHING : ArrayTerms.encoding(terms, xml));
  }
}
