package org.swathe.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.experiment.RunFiles;
import org.swathe.spectra.RunReader;
import org.swathe.spectra.vendor.ForeignRuns;

/**
 * A folder, for choosing files. A browser's own dialog would not tell the page a file's path.
 *
 * @param places the home folder and the drives
 * @param runs those that the folder stands for on the command line, where a run beside its
 *     conversion counts once
 */
record Listing(
    String path,
    @Nullable String parent,
    String separator,
    List<String> places,
    List<Entry> entries,
    List<String> runs) {

  /**
   * A file or folder.
   *
   * @param run whether it is named as a run, even one that has to be converted first
   */
  record Entry(String name, String path, boolean folder, boolean run, long bytes) {}

  /** Of the folder, or of the nearest one above it that exists. */
  static Listing of(Path wanted) {
    Path folder = wanted.normalize();
    while (!Files.isDirectory(folder)) {
      folder = folder.getParent();
      if (folder == null) {
        throw new BadInputException(wanted, "it cannot be reached", "Check the drive or share");
      }
    }
    List<String> places = new ArrayList<>(List.of(System.getProperty("user.home")));
    folder.getFileSystem().getRootDirectories().forEach(root -> places.add(root.toString()));
    Path parent = folder.getParent();
    return new Listing(
        folder.toString(),
        parent == null ? null : parent.toString(),
        folder.getFileSystem().getSeparator(),
        places,
        entries(folder),
        runs(folder));
  }

  private static List<String> runs(Path folder) {
    try {
      return RunFiles.expand(List.of(folder)).stream().map(Path::toString).toList();
    } catch (BadInputException e) {
      return List.of();
    }
  }

  private static List<Entry> entries(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> !child.getFileName().toString().startsWith("."))
          .sorted()
          .map(Listing::entry)
          .sorted(Comparator.comparing(entry -> entry.run() || !entry.folder()))
          .toList();
    } catch (IOException e) {
      throw InputFile.unreadable(folder, e);
    }
  }

  private static Entry entry(Path child) {
    boolean folder = Files.isDirectory(child);
    return new Entry(
        child.getFileName().toString(),
        child.toString(),
        folder,
        RunReader.isRun(child) || ForeignRuns.isNamedAsOne(child),
        folder ? 0 : bytes(child));
  }

  /** A broken link, or a file that is locked, is still listed. */
  private static long bytes(Path file) {
    try {
      return Files.size(file);
    } catch (IOException e) {
      return 0;
    }
  }
}
