package org.swathe.building;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.results.ReportedMatch;
import org.swathe.results.SpectrumReference;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.SpectrumFile;

/** Finds the spectra that reported matches point to, in one reading of their file. */
final class SpectrumLookup {
  /** In a native id, or in a title such as {@code run.1234.1234.2}. */
  private static final Pattern SCAN =
      Pattern.compile("\\bscan=(\\d{1,9})\\b|\\.(\\d{1,9})\\.\\d+\\.\\d+\\b");

  /** The ids that mean one spectrum by its scan number; those of Waters and Bruker do not. */
  private static final Pattern NUMBERED =
      Pattern.compile("(?:controllerType=0 controllerNumber=1 )?scan=(\\d{1,9})(?: file=\\d+)?");

  /** A few isotopes, or an ion trap's error. Beyond it, the reference is to another spectrum. */
  private static final double MAX_PRECURSOR_DISTANCE = 4;

  /** A match with its centroided spectrum. */
  record Found(ReportedMatch match, Spectrum spectrum) {}

  private SpectrumLookup() {}

  /** Those whose spectrum is there and has the peptide's precursor, in the file's order. */
  static List<Found> find(
      Path file, List<ReportedMatch> matches, Workers workers, Progress progress) {
    Map<String, List<ReportedMatch>> wanted = new HashMap<>();
    for (ReportedMatch match : matches) {
      keysOf(match.spectrum())
          .forEach(key -> wanted.computeIfAbsent(key, k -> new ArrayList<>()).add(match));
    }
    List<Found> found = new ArrayList<>();
    Set<ReportedMatch> done = new HashSet<>();
    int[] index = {0};
    List<String> notes =
        SpectrumFile.forEach(
            file,
            workers,
            spectrum ->
                keysOf(spectrum, index[0]++)
                    .flatMap(key -> wanted.getOrDefault(key, List.of()).stream())
                    .filter(match -> isOfPrecursor(spectrum, match) && done.add(match))
                    .forEach(match -> found.add(new Found(match, spectrum.centroided()))));
    notes.forEach(note -> progress.note(file.getFileName() + ": " + note));
    return found;
  }

  /** Some engines number scans in their own way, so the number counts only without an id. */
  private static Stream<String> keysOf(SpectrumReference reference) {
    String id = reference.nativeId();
    String number = id.isEmpty() ? "#" + reference.scan() : id.matches("\\d+") ? "#" + id : "";
    Matcher numbered = NUMBERED.matcher(id);
    String scan = numbered.matches() ? "scan=" + Integer.parseInt(numbered.group(1)) : "";
    return Stream.of(id, reference.title(), number, scan).filter(key -> !key.isEmpty()).distinct();
  }

  private static Stream<String> keysOf(Spectrum spectrum, int index) {
    Matcher scan = SCAN.matcher(spectrum.id());
    if (!scan.find()) {
      return Stream.of(spectrum.id(), "index=" + index, "#" + (index + 1));
    }
    int number = Integer.parseInt(scan.group(scan.group(1) == null ? 2 : 1));
    return Stream.of(spectrum.id(), "index=" + index, "#" + number, "scan=" + number);
  }

  private static boolean isOfPrecursor(Spectrum spectrum, ReportedMatch match) {
    double mz = match.peptide().mz(match.charge());
    return Double.isFinite(mz)
        && spectrum.precursors().stream()
            .anyMatch(
                p ->
                    Math.abs(p.mz() - mz) <= MAX_PRECURSOR_DISTANCE
                        || (p.isolation() != null && p.isolation().contains(mz)));
  }
}
