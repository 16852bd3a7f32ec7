package org.swathe.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.building.AssayRules;
import org.swathe.building.BuiltLibrary;
import org.swathe.building.LibraryBuilder;
import org.swathe.building.LibraryFree;
import org.swathe.building.ReportedPsms;
import org.swathe.building.RunPsms;
import org.swathe.chem.Tolerance;
import org.swathe.dbsearch.database.EntrapmentProteins;
import org.swathe.experiment.RunFiles;
import org.swathe.formats.LibraryFiles;
import org.swathe.results.ResultFiles;
import org.swathe.traml.Assay;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code swathe library build}. */
@Command(
    name = "build",
    description =
        "Build a library from search results and their spectra, or from runs and a FASTA file.",
    footer =
        "%nExample:%n  swathe library build --out library.tsv results.pep.xml run1.mzML run2.mzML",
    sortOptions = false)
final class LibraryBuildCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Spectra (mzML, mzXML, MGF, or a folder of runs), and their search results (pepXML,"
              + " mzIdentML, Sage).")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--fasta",
      paramLabel = "FASTA",
      description = "Search the DDA or DIA runs against these proteins, in place of results.")
  private @Nullable Path fasta;

  @Option(
      names = "--irt",
      paramLabel = "LIB",
      description =
          "Standards, or any library, whose retention time scale to take (default: minutes).")
  private @Nullable Path irt;

  @Option(
      names = "--max-q",
      paramLabel = "Q",
      description = "The library's FDR; 1 takes every target (default: 0.01).")
  private double maxQ = BuiltLibrary.MAX_Q;

  @Option(
      names = "--ms2-tolerance",
      paramLabel = "TOL",
      description = "For matching fragments in search results' spectra (default: measured).")
  private @Nullable Tolerance tolerance;

  @Option(
      names = "--min-fragments",
      paramLabel = "N",
      description = "Leave out precursors with fewer (default: 3).")
  private int minFragments = AssayRules.DEFAULTS.minFragments();

  @Option(
      names = "--max-fragments",
      paramLabel = "N",
      description = "Keep the strongest (default: 6).")
  private int maxFragments = AssayRules.DEFAULTS.maxFragments();

  @Mixin DigestionOptions digestion = new DigestionOptions();
  @Mixin LibraryOutput output = new LibraryOutput();
  @Mixin ThreadsOption threads = new ThreadsOption();
  @Mixin SeedOption seed = new SeedOption();

  @Override
  public Integer call() {
    files = RunFiles.expand(files);
    output.check();
    QValueOption.checked("--max-q", maxQ);
    IdleOptions idle = IdleOptions.refusedIn(spec);
    DigestionOptions.check(fasta != null, "without --fasta", idle);
    idle.when(fasta == null, "without --fasta", "--enzyme");
    idle.when(fasta != null, "with --fasta, whose search measures it", "--ms2-tolerance");
    AssayRules rules = AssayRules.DEFAULTS.withFragments(minFragments, maxFragments);
    List<Assay> standards =
        irt == null ? List.of() : LibraryFiles.read(irt, threads.workers()).assays();
    try (ProgressDisplay progress = ProgressDisplay.on(log())) {
      List<Assay> assays = new LibraryBuilder(rules, standards, progress).build(psms(progress));
      if (assays.isEmpty()) {
        throw new BadInputException(
            "No precursor passes, so no library is written. "
                + (fasta == null
                    ? "Check that the spectra are those searched"
                    : "Check the FASTA file and --max-q")
                + ", or lower --min-fragments.");
      }
      output.write(assays);
    }
    return 0;
  }

  private List<RunPsms> psms(Progress progress) {
    List<Path> results =
        files.stream()
            .filter(file -> !Files.isDirectory(file) && ResultFiles.recognises(file))
            .toList();
    List<Path> spectra = files.stream().filter(file -> !results.contains(file)).toList();
    if (spectra.isEmpty()) {
      throw new BadInputException(
          "Only search results were given. Add the spectrum files that were searched.");
    }
    if (results.isEmpty() == (fasta == null)) {
      throw new BadInputException(
          "Give either search results (pepXML, mzIdentML, Sage) with the spectra, or --fasta to"
              + " search them.");
    }
    return fasta == null
        ? new ReportedPsms(maxQ, tolerance, threads.workers(), progress).read(results, spectra)
        : new LibraryFree(
                List.of(fasta),
                digestion.searchSpace(),
                EntrapmentProteins.NONE,
                seed.seed(),
                threads.workers(),
                progress)
            .psms(spectra, maxQ);
  }
}
