package org.swathe.spectra.mzxml;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.DecimalParser;
import org.swathe.base.io.XmlScanner;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanMode;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.SpectrumSource;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.binary.BadArrayException;
import org.swathe.spectra.binary.Base64Text;
import org.swathe.spectra.binary.Encoding;
import org.swathe.spectra.binary.Encoding.Compression;
import org.swathe.spectra.binary.Encoding.Numbers;

/** Reads mzXML 2 and 3, whether fragment scans follow their survey scan or nest inside it. */
public final class MzxmlSource implements SpectrumSource {
  private static final String NUMBER = "(\\d++\\.?\\d*+(?:[eE][+-]?\\d{1,3})?|\\.\\d++)";
  private static final Pattern DURATION =
      Pattern.compile("P(?:0+[YMD]){0,3}T?(?:#H)?(?:#M)?(?:#S)?".replace("#", NUMBER));

  private final XmlScanner xml;
  private final DecimalParser decimals = new DecimalParser();
  private boolean atNestedScan;

  public MzxmlSource(Path file) {
    xml = XmlScanner.open(file);
  }

  @Override
  public @Nullable Parsed next(ArrayDecoder decoder) {
    while (atNestedScan || xml.nextDescendant(1)) {
      atNestedScan = false;
      if (xml.is("scan")) {
        return scan(decoder);
      }
    }
    return null;
  }

  @Override
  public void close() {
    xml.close();
  }

  private Parsed scan(ArrayDecoder decoder) {
    String id = "scan=" + xml.attribute("num");
    int level = (int) xml.number("msLevel", 0);
    double seconds = seconds(xml.attribute("retentionTime"));
    ScanMode mode =
        new ScanMode(
            xml.attribute("centroided").equals("0"),
            xml.attribute("polarity").equals("-"),
            xml.number("compensationVoltage", Double.NaN),
            Double.NaN);
    List<SelectedIon> precursors = new ArrayList<>(1);
    Supplier<Peaks> peaks = () -> Peaks.NONE;
    for (int depth = xml.depth(); !atNestedScan && xml.nextDescendant(depth); ) {
      if (xml.is("precursorMz") && precursors.size() < Spectrum.MAX_PRECURSORS) {
        precursors.add(precursor());
      } else if (xml.is("peaks")) {
        peaks = peaks(id, decoder);
      } else {
        atNestedScan = xml.is("scan");
      }
    }
    return new Parsed(new Spectrum(id, level, seconds, precursors, Peaks.NONE, mode), peaks);
  }

  private SelectedIon precursor() {
    int charge = (int) xml.number("precursorCharge", 0);
    double halfWidth = xml.number("windowWideness", 0) / 2;
    double mz = decimals.parse(xml.text().strip());
    boolean isolated = halfWidth > 0 && Double.isFinite(mz + halfWidth);
    return new SelectedIon(
        mz, charge, isolated ? IsolationWindow.of(mz - halfWidth, mz + halfWidth) : null);
  }

  private Supplier<Peaks> peaks(String id, ArrayDecoder decoder) {
    String content = xml.attribute("contentType");
    if (!content.isEmpty() && !content.equals("m/z-int")) {
      throw xml.error(
          "the peaks are not pairs of m/z and intensity",
          "Convert the file with: msconvert --mzML");
    }
    String compression = attribute("compressionType", "none", "zlib");
    boolean wide = attribute("precision", "32", "64").equals("64");
    boolean little = attribute("byteOrder", "network", "big", "little").equals("little");
    attribute("pairOrder", "m/z-int");
    Encoding encoding =
        new Encoding(
            wide ? Numbers.FLOAT64 : Numbers.FLOAT32,
            little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
            compression.equals("zlib") ? Compression.ZLIB : Compression.NONE);
    Base64Text text = decoder.hold(xml);
    return () ->
        BadArrayException.located(xml.file(), id, () -> split(decoder.floats(text, encoding)));
  }

  /**
   * An attribute of the peaks, which is refused unless it is missing or has one of these values.
   */
  private String attribute(String name, String... known) {
    String value = xml.attribute(name).strip().toLowerCase(Locale.ROOT);
    if (!value.isEmpty() && !List.of(known).contains(value)) {
      String shown = value.substring(0, Math.min(value.length(), 100));
      throw xml.error(
          "peaks with " + name + "=\"" + shown + "\" are not supported",
          "Convert the file with: msconvert --mzML");
    }
    return value;
  }

  private static Peaks split(float[] pairs) {
    float[] mz = new float[pairs.length / 2];
    float[] intensity = new float[mz.length];
    ArrayDecoder.requireSameLength(pairs.length - mz.length, intensity.length);
    for (int i = 0; i < mz.length; i++) {
      mz[i] = pairs[2 * i];
      intensity[i] = pairs[2 * i + 1];
    }
    return new Peaks(mz, intensity);
  }

  private double seconds(String duration) {
    if (duration.isBlank()) {
      return Double.NaN;
    }
    Matcher matcher = DURATION.matcher(duration.strip().replaceFirst("^-|(?<=^PT)-", ""));
    if (!matcher.matches()) {
      throw xml.error("retentionTime is not a duration such as PT60.5S");
    }
    double seconds = 0;
    for (int part = 1; part <= 3; part++) {
      String amount = matcher.group(part);
      seconds = 60 * seconds + (amount == null ? 0 : Double.parseDouble(amount));
    }
    return duration.startsWith("-") || duration.startsWith("PT-") ? -seconds : seconds;
  }
}
