package org.swathe.spectra.mzml;

import java.nio.ByteOrder;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.XmlScanner;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.binary.Base64Text;
import org.swathe.spectra.binary.Encoding;
import org.swathe.spectra.binary.Encoding.Compression;
import org.swathe.spectra.binary.Encoding.Numbers;

/** The arrays of one spectrum or chromatogram, picked by type and not yet decoded. */
final class DataArrays {
  private final ArrayDecoder decoder;
  private @Nullable Held mz;
  private @Nullable Held wavelength;
  private @Nullable Held time;
  private @Nullable Held intensity;
  private @Nullable Held mobility;
  private double secondsPerUnit = 1;

  private record Held(Base64Text text, Encoding encoding) {}

  DataArrays(ArrayDecoder decoder) {
    this.decoder = decoder;
  }

  /** Reads a {@code binaryDataArray} element. */
  void read(XmlScanner xml, Map<String, Terms> groups) {
    Terms terms = new Terms();
    for (int depth = xml.depth(); xml.nextDescendant(depth); ) {
      if (xml.is("binary")) {
        keep(terms, new Held(decoder.hold(xml), encoding(terms, xml)));
      } else {
        terms.take(xml, groups);
      }
    }
  }

  boolean isOptical() {
    return wavelength != null;
  }

  Peaks peaks() {
    float[] axis = floats(mz == null ? wavelength : mz);
    float[] intensities = floats(intensity);
    ArrayDecoder.requireSameLength(axis.length, intensities.length);
    // Some converters sum over mobility and leave the array of the unsummed points behind.
    float[] mobilities = floats(mobility);
    boolean perPeak = mobilities.length == axis.length && axis.length > 0;
    return new Peaks(axis, intensities, perPeak ? mobilities : null);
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

  private float[] floats(@Nullable Held held) {
    return held == null ? Peaks.NONE.mz() : decoder.floats(held.text(), held.encoding());
  }

  private void keep(Terms terms, Held held) {
    if (terms.has(Cv.MZ_ARRAY)) {
      mz = held;
    } else if (terms.has(Cv.INTENSITY_ARRAY)) {
      intensity = held;
    } else if (terms.has(Cv.WAVELENGTH_ARRAY)) {
      wavelength = held;
    } else if (terms.has(Cv.TIME_ARRAY)) {
      time = held;
      secondsPerUnit = terms.number(Cv.TIME_ARRAY);
    } else if (terms.has(Cv.INVERSE_MOBILITY_ARRAY) || terms.has(Cv.RAW_INVERSE_MOBILITY_ARRAY)) {
      mobility = held;
    }
  }

  private static Encoding encoding(Terms terms, XmlScanner xml) {
    if (terms.has(Cv.DELTA_ZLIB) || terms.has(Cv.PREDICTED_ZLIB)) {
      throw xml.error(
          "arrays compressed with delta or linear prediction are not supported",
          "Convert the file with: msconvert --mzML --zlib");
    }
    return new Encoding(numbers(terms), ByteOrder.LITTLE_ENDIAN, compression(terms));
  }

  /** Numpress comes first, because writers declare any type beside it. */
  private static Numbers numbers(Terms terms) {
    if (terms.has(Cv.LINEAR) || terms.has(Cv.LINEAR_ZLIB) || terms.has(Cv.LINEAR_ZSTD)) {
      return Numbers.NUMPRESS_LINEAR;
    }
    if (terms.has(Cv.PIC) || terms.has(Cv.PIC_ZLIB) || terms.has(Cv.PIC_ZSTD)) {
      return Numbers.NUMPRESS_PIC;
    }
    if (terms.has(Cv.SLOF) || terms.has(Cv.SLOF_ZLIB) || terms.has(Cv.SLOF_ZSTD)) {
      return Numbers.NUMPRESS_SLOF;
    }
    if (terms.has(Cv.FLOAT32)) {
      return Numbers.FLOAT32;
    }
    if (terms.has(Cv.INT32)) {
      return Numbers.INT32;
    }
    return terms.has(Cv.INT64) ? Numbers.INT64 : Numbers.FLOAT64;
  }

  private static Compression compression(Terms terms) {
    if (terms.has(Cv.ZLIB)
        || terms.has(Cv.TRUNCATED_ZLIB)
        || terms.has(Cv.LINEAR_ZLIB)
        || terms.has(Cv.PIC_ZLIB)
        || terms.has(Cv.SLOF_ZLIB)) {
      return Compression.ZLIB;
    }
    if (terms.has(Cv.ZSTD)
        || terms.has(Cv.LINEAR_ZSTD)
        || terms.has(Cv.PIC_ZSTD)
        || terms.has(Cv.SLOF_ZSTD)) {
      return Compression.ZSTD;
    }
    if (terms.has(Cv.SHUFFLED_ZSTD)) {
      return Compression.ZSTD_SHUFFLED;
    }
    return terms.has(Cv.DICTIONARY_ZSTD) ? Compression.ZSTD_DICTIONARY : Compression.NONE;
  }
}
