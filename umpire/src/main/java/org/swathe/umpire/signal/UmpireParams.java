package org.swathe.umpire.signal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.io.OutputFile;
import org.swathe.base.io.TextFile;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.IsolationWindow;
import org.swathe.umpire.signal.SignalSettings.Filters;
import org.swathe.umpire.signal.SignalSettings.Grouping;
import org.swathe.umpire.signal.SignalSettings.Level;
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
    SignalSettings usual = SignalSettings.DEFAULTS;
    int missed = entries.whole("SE.NoMissedScan", usual.survey().missedScans(), 0, 10);
    Level survey =
        new Level(
            entries.ppm("SE.MS1PPM"),
            entries.number("SE.SN", usual.survey().signalToNoise()),
            entries.number("SE.MinMSIntensity", usual.survey().minIntensity()),
            missed,
            entries.charge("SE.StartCharge", usual.survey().minCharge()),
            entries.charge("SE.EndCharge", usual.survey().maxCharge()));
    Level fragments =
        new Level(
            entries.ppm("SE.MS2PPM"),
            entries.number("SE.MS2SN", usual.fragments().signalToNoise()),
            entries.number("SE.MinMSMSIntensity", usual.fragments().minIntensity()),
            missed,
            entries.charge("SE.MS2StartCharge", usual.fragments().minCharge()),
            entries.charge("SE.MS2EndCharge", usual.fragments().maxCharge()));
    SignalSettings settings =
        new SignalSettings(
            survey,
            fragments,
            filters(entries, usual.filters()),
            grouping(entries, usual.grouping()));
    Entry type = entries.unread.remove("WindowType");
    boolean listed = type == null || type.value().equalsIgnoreCase("V_SWATH");
    return new UmpireParams(
        settings,
        listed ? List.copyOf(entries.windows) : List.of(),
        List.copyOf(entries.unread.keySet()));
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

  private static Filters filters(Entries entries, Filters usual) {
    double margin = entries.number("SE.MassDefectOffset", usual.fractionalMassMargin());
    return new Filters(
        entries.number("SE.IsoPattern", usual.minIsotopeFit()),
        entries.flag("SE.MassDefectFilter", true) ? margin : 1,
        new Range(
            entries.number("SE.MinPrecursorMass", usual.precursorMass().low()),
            entries.number("SE.MaxPrecursorMass", usual.precursorMass().high())),
        new Range(
            60 * entries.number("SE.StartRT", 0),
            60 * entries.number("SE.EndRT", Double.POSITIVE_INFINITY)),
        entries.number("SE.MinMZ", usual.minFragmentMz()));
  }

  private static Grouping grouping(Entries entries, Grouping usual) {
    double apexMinutes = entries.number("DeltaApex", Double.NaN);
    return new Grouping(
        entries.whole("RPmax", usual.maxPrecursorRank(), 1, Integer.MAX_VALUE),
        entries.whole("RFmax", usual.maxFragmentRank(), 1, Integer.MAX_VALUE),
        entries.number("CorrThreshold", usual.minCorrelation()),
        Double.isNaN(apexMinutes) ? null : 60 * apexMinutes,
        entries.flag("AdjustFragIntensity", usual.adjustIntensities()),
        entries.flag("BoostComplementaryIon", usual.boostComplementaryIons()),
        entries.whole("SE.MinFrag", usual.minFragments(), 0, Integer.MAX_VALUE));
  }

  private record Entry(String key, String value, long line) {}

  /** The file's lines. Reading a key removes it, so that the unused ones remain. */
  private static final class Entries {
    private final Path file;
    private final Map<String, Entry> unread = new LinkedHashMap<>();
    private final List<IsolationWindow> windows = new ArrayList<>();

    Entries(Path file) {
      this.file = file;
      try (TextFile text = TextFile.open(file)) {
        boolean inWindows = false;
        for (String raw = text.readLine(); raw != null; raw = text.readLine()) {
          String line = raw.replaceFirst("(#|//).*", "").strip();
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
      unread.put(key, new Entry(key, line.substring(equals + 1).strip(), text.lineNumber()));
    }

    private static IsolationWindow window(String line, TextFile text) {
      String[] edges = line.split("\\s+", -1);
      if (edges.length != 2 || !(parse(edges[0]) < parse(edges[1]))) {
        throw text.error("this is not a window", "Give its lower and its upper m/z");
      }
      return IsolationWindow.of(parse(edges[0]), parse(edges[1]));
    }

    /** NaN for anything but a finite number of zero or more. */
    private static double parse(String text) {
      return text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
          ? Double.parseDouble(text)
          : Double.NaN;
    }

    double number(String key, double usual) {
      Entry entry = unread.remove(key);
      if (entry != null && Double.isNaN(parse(entry.value()))) {
        throw invalid(entry, "a number of zero or more");
      }
      return entry == null ? usual : parse(entry.value());
    }

    int whole(String key, int usual, int least, int most) {
      Entry entry = unread.remove(key);
      if (entry == null) {
        return usual;
      }
      double value = parse(entry.value());
      if (value != Math.rint(value) || value < least || value > most) {
        String upper = most < Integer.MAX_VALUE ? " to " + most : "";
        throw invalid(entry, "a whole number from " + least + upper);
      }
      return (int) value;
    }

    int charge(String key, int usual) {
      return whole(key, usual, 1, 20);
    }

    @Nullable Tolerance ppm(String key) {
      Entry entry = unread.remove(key);
      if (entry != null && !(parse(entry.value()) > 0)) {
        throw invalid(entry, "a positive number of ppm");
      }
      return entry == null ? null : Tolerance.ppm(parse(entry.value()));
    }

    boolean flag(String key, boolean usual) {
      Entry entry = unread.remove(key);
      if (entry != null && !entry.value().matches("(?i)true|false")) {
        throw invalid(entry, "true or false");
      }
      return entry == null ? usual : Boolean.parseBoolean(entry.value());
    }

    private BadInputException invalid(Entry entry, String wanted) {
      return new BadInputException(
          file,
          "line " + entry.line(),
          entry.key() + " cannot be '" + entry.value() + "'",
          "Give " + wanted);
    }
  }
}
