package org.swathe.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.swathe.base.BadInputException;
import org.swathe.experiment.RunFiles;
import org.swathe.spectra.Conversion;
import org.swathe.spectra.SpectrumFile;
import org.swathe.spectra.SpectrumFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code swathe convert}. */
@Command(
    description = "Write Thermo and timsTOF runs as indexed mzML.",
    footer = "%nA search needs no conversion.%n%nExample:%n  swathe convert --out mzml run.raw",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ConvertCommand extends Subcommand {
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description = "A folder, or for one run a file whose name ends in .mzML.")
  private Path out;

  @Option(
      names = "--centroid",
      description = "Merge a timsTOF's pushes into centroids, as a search does.")
  private boolean centroid;

  @Option(names = "--no-zlib", description = "Do not compress the arrays.")
  private boolean noZlib;

  @Parameters(
      arity = "1..*",
      paramLabel = "RUN",
      description = "Thermo .raw files, timsTOF .d folders, or folders of them.")
  private List<Path> runs;

  @Override
  public Integer call() {
    runs = RunFiles.expandVendors(runs);
    List<SpectrumFormat> formats = runs.stream().map(Conversion::check).toList();
    if (centroid && !formats.contains(SpectrumFormat.BRUKER)) {
      throw new BadInputException(
          "--centroid is for timsTOF runs; a Thermo file gives centroids anyway. Leave it out.");
    }
    Set<String> written = new HashSet<>();
    for (Path run : runs) {

      Destination.checkFile(fileOf(run), spec);
      if (!written.add(fileOf(run).toString().toLowerCase(Locale.ROOT))) {
        throw new BadInputException(
            run,
            "another run would also be written to " + fileOf(run),
            "Give --out a folder, and each run a name of its own");
      }
    }
    Conversion conversion = new Conversion(centroid, !noZlib);
    try (ProgressDisplay progress = ProgressDisplay.on(log())) {
      for (Path run : runs) {
        int spectra = conversion.write(run, fileOf(run), threads.workers(), progress);
        progress.note(String.format(Locale.ROOT, "Wrote %,d spectra to %s.", spectra, fileOf(run)));
      }
    }
    return 0;
  }

  private Path fileOf(Path run) {
    boolean named = out.toString().toLowerCase(Locale.ROOT).endsWith(".mzml");
    return named && !Files.isDirectory(out) ? out : out.resolve(SpectrumFile.name(run) + ".mzML");
  }
}
