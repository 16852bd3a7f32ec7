package org.swathe.spectra.mgf;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.DecimalParser;
import org.swathe.base.io.TextFile;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.SpectrumSource;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.peaks.PeakBuffer;

/** Reads Mascot generic format. A list of possible charges counts as an unknown charge. */
public final class MgfSource implements SpectrumSource {
  private static final Pattern CHARGE = Pattern.compile("[+-]?(\\d{1,3})(?:\\.0*)?[+-]?");
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern RANGE_OR_LIST = Pattern.compile("(?<=\\d)-|,(?=\\d*\\.)|;");
  private static final String REMEDY = "Export the file again";

  private final TextFile text;
  private final DecimalParser decimals = new DecimalParser();
  private int defaultCharge;
  private int index;

  public MgfSource(Path file) {
    text = TextFile.open(file);
  }

  @Override
  public @Nullable Parsed next(ArrayDecoder decoder) {
    for (String line = nextLine(); line != null; line = nextLine()) {
      if (line.equalsIgnoreCase("BEGIN IONS")) {
        return spectrum();
      }
      if (key(line).equals("CHARGE")) {
        defaultCharge = charge(value(line));
      }
    }
    return null;
  }

  @Override
  public void close() {
    text.close();
  }

  private Parsed spectrum() {
    String id = "index=" + index++;
    double seconds = Double.NaN;
    double mz = Double.NaN;
    int charge = defaultCharge;
    boolean chargeWithMass = false;
    PeakBuffer buffer = new PeakBuffer(false);
    for (String line = lineInside(); !line.equalsIgnoreCase("END IONS"); line = lineInside()) {
      switch (key(line)) {
        case "" -> addPeak(line, buffer);
        case "TITLE" -> id = value(line);
        case "RTINSECONDS" -> seconds = seconds(value(line));
        case "CHARGE" -> charge = chargeWithMass ? charge : charge(value(line));
        case "PEPMASS" -> {
          String[] fields = BLANKS.split(value(line), 4);
          mz = number(fields[0]);
          chargeWithMass = fields.length > 2;
          charge = chargeWithMass ? charge(fields[2]) : charge;
        }
        default -> {}
      }
    }
    Peaks peaks = buffer.toPeaks();
    return new Parsed(
        Spectrum.fragments(id, seconds, SelectedIon.ion(mz, charge), Peaks.NONE), () -> peaks);
  }

  private void addPeak(String line, PeakBuffer buffer) {
    if (buffer.size() == ArrayDecoder.MAX_POINTS) {
      throw text.error(
          "a spectrum is longer than the limit of " + ArrayDecoder.MAX_POINTS + " points", REMEDY);
    }
    String[] fields = BLANKS.split(line, 3);
    double intensity = fields.length > 1 ? number(fields[1]) : 1;
    buffer.add((float) number(fields[0]), (float) intensity, 0);
  }

  /** Of summed scans, which state a range or a list, the first time. */
  private double seconds(String value) {
    return value.isEmpty() ? Double.NaN : number(RANGE_OR_LIST.split(value, 2)[0]);
  }

  private double number(String field) {
    double number = decimals.parse(field);
    if (Double.isNaN(number)) {
      String shown = field.substring(0, Math.min(field.length(), 40));
      throw text.error("\"" + shown + "\" is not a number", REMEDY);
    }
    return number;
  }

  private static int charge(String value) {
    Matcher matcher = CHARGE.matcher(value);
    if (!matcher.matches()) {
      return 0;
    }
    return Integer.parseInt(matcher.group(1)) * (value.contains("-") ? -1 : 1);
  }

  private static String key(String line) {
    return line.substring(0, Math.max(0, line.indexOf('='))).strip().toUpperCase(Locale.ROOT);
  }

  private static String value(String line) {
    return line.substring(line.indexOf('=') + 1).strip();
  }

  private String lineInside() {
    String line = nextLine();
    if (line == null || line.equalsIgnoreCase("BEGIN IONS")) {
      throw text.error("a spectrum has no END IONS, so the file is truncated", REMEDY);
    }
    return line;
  }

  /** The next line that is neither blank nor a comment. */
  private @Nullable String nextLine() {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      String content = line.strip();
      if (!content.isEmpty() && "#;!/".indexOf(content.charAt(0)) < 0) {
        return content;
      }
    }
    return null;
  }
}
