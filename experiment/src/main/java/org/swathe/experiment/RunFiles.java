package org.swathe.experiment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.spectra.RunReader;
import org.swathe.spectra.SpectrumFile;
import org.swathe.spectra.SpectrumFormat;

/** Finds the runs among the files and folders given. */
public final class RunFiles {

  private RunFiles() {}

  /** Files stay in their order, and a folder gives its runs by name. */
  public static List<Path> expand(List<Path> given) {
    List<Path> runs = new ArrayList<>();
    for (Path path : given) {
      runs.addAll(Files.isDirectory(path) ? inFolder(path) : List.of(path));
    }
    return runs;
  }

  /** The same as absolute paths. No two may share a name. */
  static List<Path> among(List<Path> given) {
    List<Path> runs = expand(given);
    // Results are stored under the run's name, and some file systems ignore case.
    Map<String, Path> byName = new HashMap<>();
    for (Path run : runs) {
      Path other = byName.put(SpectrumFile.name(run).toLowerCase(Locale.ROOT), run);
      if (other != null) {
        throw new BadInputException(
            run,
            "its name is also that of the run " + other,
            "Give each run once, under a name of its own");
      }
    }
    return runs.stream().map(Path::toAbsolutePath).toList();
  }

  private static List<Path> inFolder(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> all = entries.sorted().toList();
      List<Path> runs = all.stream().filter(RunReader::isRun).toList();
      if (runs.isEmpty()) {
        // Refuses the first vendor's run with the command that converts it.
        Stream.concat(Stream.of(folder), all.stream())
            .filter(SpectrumFormat::hasVendorName)
            .forEach(SpectrumFormat::recognise);
        throw new BadInputException(
            folder,
            "this folder holds no mzML, mzXML or sqMass file",
            "Convert vendor files to mzML with ProteoWizard's msconvert");
      }
      return runs;
    } catch (IOException e) {
      throw InputFile.unreadable(folder, e);
    }
  }
}
