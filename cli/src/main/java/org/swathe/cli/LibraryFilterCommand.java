package org.swathe.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.TransitionFilter;
import org.swathe.chem.IonType;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.acquisition.WindowFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code swathe library filter}. */
@Command(
    name = "filter",
    description = "Keep each precursor's best transitions outside its isolation window.",
    footer = "%nExample:%n  swathe library filter library.dlib --out assays.tsv",
    sortOptions = false)
final class LibraryFilterCommand extends Subcommand {
  @Mixin private LibraryFileOptions files = new LibraryFileOptions();

  @Option(names = "--windows", paramLabel = "FILE", description = "The runs' isolation windows.")
  private @Nullable Path windowFile;

  @Option(
      names = "--precursor-gap",
      paramLabel = "TH",
      description =
          "Without --windows, how far a fragment must be from its precursor (default:"
              + " ${DEFAULT-VALUE}).")
  private double gapTh = 12.5;

  @Option(
      names = "--min-fragments",
      paramLabel = "N",
      description = "Drop assays with fewer (default: ${DEFAULT-VALUE}).")
  private int minFragments = TransitionFilter.DEFAULTS.minFragments();

  @Option(
      names = "--max-fragments",
      paramLabel = "N",
      description = "Keep the most intense N (default: ${DEFAULT-VALUE}).")
  private int maxFragments = TransitionFilter.DEFAULTS.maxFragments();

  @Option(
      names = "--min-residues",
      paramLabel = "N",
      description = "The shortest fragment (default: ${DEFAULT-VALUE}).")
  private int minResidues = TransitionFilter.DEFAULTS.minResidues();

  @Option(
      names = "--min-mz",
      paramLabel = "MZ",
      description = "The lowest fragment m/z (default: ${DEFAULT-VALUE}).")
  private double minMz = TransitionFilter.DEFAULTS.minMz();

  @Option(
      names = "--max-mz",
      paramLabel = "MZ",
      description = "The highest fragment m/z (default: ${DEFAULT-VALUE}).")
  private double maxMz = TransitionFilter.DEFAULTS.maxMz();

  @Option(
      names = "--ions",
      split = ",",
      defaultValue = "b,y",
      paramLabel = "TYPE",
      description = "Of a, b, c, x, y, z and unknown (default: ${DEFAULT-VALUE}).")
  private Set<IonType> types = Set.of();

  @Option(names = "--losses", description = "Allow fragments with a neutral loss.")
  private boolean losses;

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() {
    IdleOptions.refusedIn(spec).when(windowFile != null, "with --windows", "--precursor-gap");
    TransitionFilter filter =
        new TransitionFilter(minFragments, maxFragments, minResidues, minMz, maxMz, types, losses);
    List<IsolationWindow> windows = windowFile == null ? List.of() : WindowFile.read(windowFile);
    files.write(
        filter
            .apply(
                files.read(threads.workers()),
                (precursor, fragment) ->
                    windows.isEmpty()
                        ? Math.abs(fragment - precursor) < gapTh
                        : windows.stream()
                            .anyMatch(w -> w.contains(precursor) && w.contains(fragment)))
            .assays());
    return 0;
  }
}
