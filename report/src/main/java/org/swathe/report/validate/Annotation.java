package org.swathe.report.validate;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.report.read.CanonicalNames;
import org.swathe.report.read.Observation;
import org.swathe.report.read.ResultRow;

/**
 * Where precursors truly elute: a simulation's answers, or peaks marked by hand.
 *
 * <p>The answers, which are known by their {@code amount} column, list all that a run holds. Peaks
 * marked by hand speak only for the precursors that they name.
 */
public final class Annotation {
  /**
   * A true peak.
   *
   * @param inLibrary false for standards and for the background
   * @param visible whether it is strong enough to be marked by hand
   */
  private record TruePeak(
      double startSeconds, double stopSeconds, boolean inLibrary, boolean visible) {}

  private final Map<Observation, TruePeak> peaks = new HashMap<>();
  private final Set<String> runs = new LinkedHashSet<>();
  private final Set<String> precursors = new HashSet<>();
  private final boolean complete;

  private Annotation(Table table) {
    int run = table.require("run_id", "run");
    int precursor = table.require("precursor_id");
    int start = table.require("leftWidth");
    int stop = table.require("rightWidth");
    int inLibrary = table.find("in_library");
    int visible = table.find("visible");
    complete = table.find("amount") != Table.ABSENT;
    Map<String, String> runNames = new HashMap<>();
    Map<String, String> ids = new HashMap<>();
    while (table.next()) {
      Observation where =
          new Observation(
              runNames.computeIfAbsent(table.text(run), CanonicalNames::run),
              ids.computeIfAbsent(
                  table.text(precursor), text -> CanonicalNames.precursorId(table, precursor)));
      runs.add(where.run());
      precursors.add(where.precursorId());
      if (!Double.isNaN(table.number(start, Double.NaN))) {
        TruePeak peak =
            new TruePeak(
                table.number(start),
                table.number(stop),
                table.flag(inLibrary, true),
                table.flag(visible, true));
        if (peak.stopSeconds() < peak.startSeconds()) {
          throw table.error(stop, "the peak ends before it starts", "Swap the boundaries");
        }
        if (peaks.put(where, peak) != null) {
          throw table.error(precursor, "it has two peaks in this run", "Keep the right one");
        }
      }
    }
  }

  /** Times are in seconds. A row without boundaries says that the precursor has no peak there. */
  public static Annotation read(Path file) {
    try (Table table = TableReader.open(file, "precursor_id", "leftWidth", "rightWidth")) {
      Annotation annotation = new Annotation(table);
      if (annotation.runs.isEmpty()) {
        throw new BadInputException(file, "it has no rows", "Give a table of true peaks");
      }
      return annotation;
    }
  }

  /** Whether the row's apex lies within the true peak. */
  public boolean confirms(ResultRow row) {
    TruePeak peak = peaks.get(row.observation());
    return peak != null
        && row.apexSeconds() >= peak.startSeconds()
        && row.apexSeconds() <= peak.stopSeconds();
  }

  /** Whether a row can be called true or false at all. */
  boolean covers(ResultRow row) {
    return runs.contains(row.run()) && (complete || precursors.contains(row.precursorId()));
  }

  boolean inLibrary(Observation where) {
    TruePeak peak = peaks.get(where);
    return peak != null && peak.inLibrary();
  }

  /** Whether a perfect search would find it: these are the base of sensitivity. */
  boolean expects(Observation where) {
    TruePeak peak = peaks.get(where);
    return peak != null && peak.inLibrary() && peak.visible();
  }

  Stream<Observation> expected() {
    return peaks.keySet().stream().filter(this::expects);
  }

  Set<String> runs() {
    return runs;
  }
}
