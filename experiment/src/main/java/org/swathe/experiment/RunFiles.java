package org.swathe.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.spectra.RunReader;
import org.swathe.spectra.SpectrumFile;
import org.swathe.spectra.SpectrumFormat;
import org.swathe.spectra.bruker.TdfSource;
import org.swathe.spectra.vendor.ForeignRuns;

/** Finds the runs among the files and folders given. A timsTOF folder is one run. */
public final class RunFiles {

  private RunFiles() {}

  /** Runs stay in their order, and a folder gives its runs by name. */
  public static List<Path> expand(List<Path> given) {
    return expand(given, path -> true, "mzML, mzXML, sqMass, Thermo .raw or timsTOF .d run");
  }

  /** The same, but a folder gives only its vendors' runs, converted or not. */
  public static List<Path> expandVendors(List<Path> given) {
    return expand(given, RunFiles::isVendors, "Thermo .raw or timsTOF .d run");
  }

  /** As {@link #expand}, as absolute paths. No two may share a name. */
  static List<Path> among(List<Path> given) {
    List<Path> runs = expand(given);
    Map<String, Path> byName = new HashMap<>();
    for (Path run : runs) {
      Path other = byName.put(key(run), run);
      if (other != null) {
        throw new BadInputException(
            run,
            "its name is also that of the run " + other,
            "Give each run once, under a name of its own");
      }
    }
    return runs.stream().map(Path::toAbsolutePath).toList();
  }

  private static List<Path> expand(List<Path> given, Predicate<Path> wanted, String kinds) {
    List<Path> runs = new ArrayList<>();
    for (Path path : given) {
      Path whole = TdfSource.folderOf(path);
      if (TdfSource.isRun(whole)) {
        runs.add(whole);
      } else {
        runs.addAll(Files.isDirectory(path) ? inFolder(path, wanted, kinds) : List.of(path));
      }
    }
    return runs;
  }

  /** A vendor's run that lies beside its conversion counts once, as the conversion. */
  private static List<Path> inFolder(Path folder, Predicate<Path> wanted, String kinds) {
    List<Path> entries = entries(folder).stream().filter(wanted).toList();
    List<Path> runs = entries.stream().filter(RunReader::isRun).toList();
    Set<String> converted =
        runs.stream().filter(run -> !isVendors(run)).map(RunFiles::key).collect(Collectors.toSet());
    if (converted.isEmpty()) {
      // Refuses the first run that cannot be read, with the command that converts it.
      Stream.concat(runs.isEmpty() ? Stream.of(folder) : Stream.empty(), entries.stream())
          .filter(path -> ForeignRuns.isNamedAsOne(path) && !RunReader.isRun(path))
          .forEach(SpectrumFormat::recognise);
    }
    if (runs.isEmpty()) {
      throw new BadInputException(
          folder, "this folder holds no " + kinds, "Name the folder that the runs are in");
    }
    return runs.stream().filter(run -> !isVendors(run) || !converted.contains(key(run))).toList();
  }

  /** Results are stored under the run's name, and some file systems ignore case. */
  private static String key(Path run) {
    return SpectrumFile.name(run).toLowerCase(Locale.ROOT);
  }

  private static boolean isVendors(Path run) {
    return Files.isDirectory(run) || ForeignRuns.isNamedAsOne(run);
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException e) {
      throw InputFile.unreadable(folder, e);
    }
  }
}
