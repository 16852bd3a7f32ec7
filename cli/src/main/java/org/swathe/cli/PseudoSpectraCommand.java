package org.swathe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.chem.Tolerance;
import org.swathe.experiment.RunFiles;
import org.swathe.spectra.ReadOptions;
import org.swathe.spectra.Run;
import org.swathe.spectra.RunReader;
import org.swathe.spectra.SpectrumFile;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.cluster.SpectralClustering;
import org.swathe.umpire.signal.Extracted;
import org.swathe.umpire.signal.PseudoSpectraFiles;
import org.swathe.umpire.signal.PseudoSpectraFiles.SpectraOutput;
import org.swathe.umpire.signal.PseudoSpectraFiles.WrittenFile;
import org.swathe.umpire.signal.SignalExtraction;
import org.swathe.umpire.signal.SignalSettings;
import org.swathe.umpire.signal.UmpireParams;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code swathe pseudo-spectra}. */
@Command(
    name = "pseudo-spectra",
    description = "Turn DIA runs into spectra for a database search engine.",
    footer = "%nExample:%n  swathe pseudo-spectra --out spectra run.mzML",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PseudoSpectraCommand extends Subcommand {
  private enum Deconvolution {
    UMPIRE,
    CLUSTER
  }

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "umpire (default), or cluster for narrow windows and ion traps.")
  private Deconvolution method = Deconvolution.UMPIRE;

  @Option(names = "--format", paramLabel = "NAME", description = "mgf (default) or mzml.")
  private SpectraOutput format = SpectraOutput.MGF;

  @Option(names = "--params", paramLabel = "FILE", description = "A DIA-Umpire settings file.")
  private @Nullable Path params;

  @Option(
      names = "--ms1-tolerance",
      paramLabel = "TOLERANCE",
      description = "Plus or minus, such as 20ppm or 0.05Th (default: measured).")
  private @Nullable Tolerance ms1Tolerance;

  @Option(
      names = "--ms2-tolerance",
      paramLabel = "TOLERANCE",
      description = "The same for fragment scans.")
  private @Nullable Tolerance ms2Tolerance;

  @Option(
      names = "--windows",
      paramLabel = "FILE",
      description = "The isolation windows, for runs that do not state them.")
  private @Nullable Path windows;

  @Option(
      names = "--sample",
      paramLabel = "NAME",
      description = "The runs are injections of one sample: pool their spectra under this name.")
  private @Nullable String sample;

  @Parameters(
      arity = "1..*",
      paramLabel = "RUN",
      description = "Thermo .raw, timsTOF .d, mzML, mzXML or sqMass runs, or folders of them.")
  private List<Path> runs;

  @Override
  public Integer call() {
    IdleOptions.refusedIn(spec)
        .when(method == Deconvolution.CLUSTER, "with --method cluster", "--ms1-tolerance");
    runs = RunFiles.expand(runs);
    Destination.PSEUDO_SPECTRA.checkFolder(out, spec);
    checkNames();
    try (ProgressDisplay progress = ProgressDisplay.on(log())) {
      UmpireParams given = readParams(progress);
      SignalSettings settings = given.settings().withTolerances(ms1Tolerance, ms2Tolerance);
      ReadOptions options = ReadOptions.DEFAULTS.withWindows(windowFile(given)).withoutMobility();
      runs.forEach(file -> RunReader.check(file, options));
      List<PseudoSpectrum> pooled = new ArrayList<>();
      for (Path file : runs) {
        List<PseudoSpectrum> spectra = extract(file, options, settings, progress);
        if (sample == null) {
          write(SpectrumFile.name(file), spectra, progress);
        } else {
          pooled.addAll(spectra);
        }
      }
      if (sample != null) {
        write(sample, pooled, progress);
      }
    }
    return 0;
  }

  private void checkNames() {
    if (sample != null && !sample.matches("[^/\\\\\\p{Cntrl}]+")) {
      throw new BadInputException("--sample names the output files. Give a name with no slash.");
    }
    Set<String> names = new HashSet<>();
    for (Path file : runs) {
      if (sample == null && !names.add(SpectrumFile.name(file))) {
        throw new BadInputException(
            file, "another run has the same name", "Rename one, or pool them with --sample");
      }
    }
  }

  private UmpireParams readParams(Progress progress) {
    if (params == null) {
      return new UmpireParams(SignalSettings.DEFAULTS, List.of(), List.of());
    }
    UmpireParams read = UmpireParams.read(params);
    if (!read.unused().isEmpty()) {
      progress.note("Not used from " + params + ": " + String.join(", ", read.unused()) + ".");
    }
    return read;
  }

  private @Nullable Path windowFile(UmpireParams given) {
    if (windows != null || given.windows().isEmpty()) {
      return windows;
    }
    Path file = out.resolve("params-windows.tsv");
    given.writeWindows(file);
    return file;
  }

  private List<PseudoSpectrum> extract(
      Path file, ReadOptions options, SignalSettings settings, Progress progress) {
    try (Run run = RunReader.read(file, options, threads.workers(), progress)) {
      run.notes().forEach(progress::note);
      Extracted extracted =
          method == Deconvolution.UMPIRE
              ? SignalExtraction.extract(run, settings, threads.workers(), progress)
              : SpectralClustering.extract(run, settings, threads.workers(), progress);
      progress.note(
          String.format(
              Locale.ROOT,
              "%s: tolerances %s (MS1) and %s (MS2); peaks %.1f s wide.",
              run.name(),
              extracted.ms1Tolerance(),
              extracted.ms2Tolerance(),
              extracted.peakWidthSeconds()));
      return extracted.spectra();
    }
  }

  private void write(String name, List<PseudoSpectrum> spectra, Progress progress) {
    PseudoSpectraFiles files = new PseudoSpectraFiles(out, format);
    List<WrittenFile> written =
        method == Deconvolution.UMPIRE
            ? files.writeTiers(name, spectra)
            : List.of(files.write(name + "_clustered", spectra));
    for (WrittenFile each : written) {
      progress.note(each.file() + ": " + each.spectra() + " spectra, " + each.peaks() + " peaks.");
    }
  }
}
