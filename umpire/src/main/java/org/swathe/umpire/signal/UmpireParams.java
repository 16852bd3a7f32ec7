package org.swathe.umpire.signal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.io.DecimalParser;
import org.swathe.base.io.OutputFile;
import org.swathe.base.io.Table;
import org.swathe.base.io.TextFile;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.IsolationWindow;
import org.swathe.umpire.signal.SignalSettings.Filters;
import org.swathe.umpire.signal.SignalSettings.Grouping;
import org.swathe.umpire.signal.SignalSettings.MsLevel;
import org.swathe.umpire.signal.SignalSettings.Range;

/**
 * DIA-Umpire's settings file. What it leaves out keeps Swathe's default.
 *
 * @param windows those that it lists for variable-window SWATH; empty for any other window type
 * @param unused the keys that have no counterpart here
 */
public record UmpireParams(
    SignalSettings settings, List<IsolationWindow> windows, List<String> unused) {

  public static UmpireParams read(Path file) {
    Entries entries = new Entries(file);
    SignalSettings defaults = SignalSettings.DEFAULTS;
    int missed = entries.whole("SE.NoMissedScan", defaults.survey().missedScans(), 0, 10);
    MsLevel survey =
        new MsLevel(
            entries.ppm("SE.MS1PPM"),
            entries.number("SE.SN", defaults.survey().signalToNoise()),
            entries.number("SE.MinMSIntensity", defaults.survey().minIntensity()),
            missed,
            entries.charge("SE.StartCharge", defaults.survey().minCharge()),
            entries.charge("SE.EndCharge", defaults.survey().maxCharge()));
    MsLevel fragments =
        new MsLevel(
            entries.ppm("SE.MS2PPM"),
            entries.number("SE.MS2SN", defaults.fragments().signalToNoise()),
            entries.number("SE.MinMSMSIntensity", defaults.fragments().minIntensity()),
            missed,
            entries.charge("SE.MS2StartCharge", defaults.fragments().minCharge()),
            entries.charge("SE.MS2EndCharge", defaults.fragments().maxCharge()));
    SignalSettings settings =
        new SignalSettings(
            survey,
            fragments,
            filters(entries, defaults.filters()),
            grouping(entries, defaults.grouping()));
    Assignment type = entries.take("WindowType");
    boolean listed = type == null || type.value().equalsIgnoreCase("V_SWATH");
    return new UmpireParams(
        settings,
        listed ? List.copyOf(entries.windows) : List.of(),
        entries.unread.values().stream().map(Assignment::key).toList());
  }

  /** Writes the windows as a table that a run can be read with. */
  public void writeWindows(Path file) {
    OutputFile.text(
        file,
        out -> {
          out.write("start\tend\n");
          for (IsolationWindow window : windows) {
            out.write(window.lowerMz() + "\t" + window.upperMz() + "\n");
          }
        });
  }

  private static Filters filters(Entries entries, Filters defaults) {
    double margin = entries.number("SE.MassDefectOffset", defaults.fractionalMassMargin());
    return new Filters(
        entries.number("SE.IsoPattern", defaults.minIsotopeFit()),
        entries.flag("SE.MassDefectFilter", true) ? margin : 1,
        new Range(
            entries.number("SE.MinPrecursorMass", defaults.precursorMass().low()),
            entries.number("SE.MaxPrecursorMass", defaults.precursorMass().high())),
        new Range(
            60 * entries.number("SE.StartRT", 0),
            60 * entries.number("SE.EndRT", Double.POSITIVE_INFINITY)),
        entries.number("SE.MinMZ", defaults.minFragmentMz()));
  }

  private static Grouping grouping(Entries entries, Grouping defaults) {
    double apexMinutes = entries.number("DeltaApex", Double.NaN);
    return new Grouping(
        entries.whole("RPmax", defaults.maxPrecursorRank(), 1, Integer.MAX_VALUE),
        entries.whole("RFmax", defaults.maxFragmentRank(), 1, Integer.MAX_VALUE),
        entries.number("CorrThreshold", defaults.minCorrelation()),
        Double.isNaN(apexMinutes) ? null : 60 * apexMinutes,
        entries.flag("AdjustFragIntensity", defaults.adjustIntensities()),
        entries.flag("BoostComplementaryIon", defaults.boostComplementaryIons()),
        entries.whole("SE.MinFrag", defaults.minFragments(), 0, Integer.MAX_VALUE));
  }

  private record Assignment(String key, String value, long line) {}

  /** The file's lines. Reading a key removes it, so that the unused ones remain. */
  private static final class Entries {
    private final Path file;
    private final Map<String, Assignment> unread = new LinkedHashMap<>();
    private final List<IsolationWindow> windows = new ArrayList<>();

    Entries(Path file) {
      this.file = file;
      try (TextFile text = TextFile.open(file)) {
        boolean inWindows = false;
        for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
          String line = raw.replaceFirst("(#|//).*", "").replaceAll("(?U)[\\s\"]", " ").strip();
          if (line.startsWith("==")) {
            inWindows = line.endsWith("begin");
          } else if (!line.isEmpty() && inWindows) {
            windows.add(window(line, text));
          } else if (!line.isEmpty()) {
            put(line, text);
          }
        }
      }
    }

    private void put(String line, TextFile text) {
      int equals = line.indexOf('=');
      if (equals < 1) {
        throw text.error("this is not a setting", "Write it as name = value");
      }
      String key = line.substring(0, equals).strip();
      unread.put(
          Table.key(key),
          new Assignment(key, line.substring(equals + 1).strip(), text.lineNumber()));
    }

    private static IsolationWindow window(String line, TextFile text) {
      String[] edges = line.split("\\s+", -1);
      if (edges.length != 2 || !(parse(edges[0]) < parse(edges[1]))) {
        throw text.error("this is not a window", "Give its lower and its upper m/z");
      }
      return IsolationWindow.of(parse(edges[0]), parse(edges[1]));
    }

    /** NaN for anything but a finite number of zero or more, and for the ambiguous 1,000. */
    private static double parse(String text) {
      return text.matches("-.*|[1-9].*,\\d{3}") ? Double.NaN : new DecimalParser().parse(text);
    }

    @Nullable Assignment take(String key) {
      return unread.remove(Table.key(key));
    }

    double number(String key, double absent) {
      Assignment entry = take(key);
      if (entry != null && Double.isNaN(parse(entry.value()))) {
        throw invalid(entry, "a number of zero or more");
      }
      return entry == null ? absent : parse(entry.value());
    }

    int whole(String key, int absent, int least, int most) {
      Assignment entry = take(key);
      if (entry == null) {
        return absent;
      }
      double value = parse(entry.value());
      if (value != Math.rint(value) || value < least || value > most) {
        String upper = most < Integer.MAX_VALUE ? " to " + most : "";
        throw invalid(entry, "a whole number from " + least + upper);
      }
      return (int) value;
    }

    int charge(String key, int absent) {
      return whole(key, absent, 1, 20);
    }

    @Nullable Tolerance ppm(String key) {
      Assignment entry = take(key);
      if (entry != null && !(parse(entry.value()) > 0)) {
        throw invalid(entry, "a positive number of ppm");
      }
      return entry == null ? null : Tolerance.ppm(parse(entry.value()));
    }

    boolean flag(String key, boolean absent) {
      Assignment entry = take(key);
      if (entry != null && !entry.value().matches("(?i)true|false")) {
        throw invalid(entry, "true or false");
      }
      return entry == null ? absent : Boolean.parseBoolean(entry.value());
    }

    private BadInputException invalid(Assignment entry, String wanted) {
      return new BadInputException(
          file,
          "line " + entry.line(),
          entry.key() + " cannot be '" + entry.value() + "'",
          "Give " + wanted);
    }
  }
}
