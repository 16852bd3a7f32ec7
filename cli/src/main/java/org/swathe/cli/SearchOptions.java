package org.swathe.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings.Method;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.experiment.SearchInputs;
import org.swathe.experiment.SearchSettings;
import org.swathe.experiment.merge.MergeSettings;
import org.swathe.formats.LibraryFiles;
import org.swathe.peptidoforms.labels.Labelling;
import org.swathe.spectra.SpectrumFile;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that decide a search's outputs, which are those that a settings file holds. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
final class SearchOptions {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "RUN",
      description = "Thermo .raw, timsTOF .d, mzML, mzXML or sqMass runs, or folders of them.")
  private List<Path> runs = new ArrayList<>();

  @Option(
      names = "--library",
      paramLabel = "FILE",
      description = "The assay library: TraML, TSV, PQP and others.")
  private @Nullable Path library;

  @Option(
      names = "--fasta",
      paramLabel = "FILE",
      description =
          "Protein sequences. Without --library the search is library-free; with it they give names, genes and iBAQ. May be repeated.")
  private List<Path> fasta = new ArrayList<>();

  @Option(
      names = "--entrapment",
      description = "Add entrapment peptides, and report the FDP that they show beside the FDR.")
  private boolean entrapment;

  @Option(
      names = "--labels",
      paramLabel = "NAME",
      description =
          "Label channels: silac, silac3, dimethyl, dimethyl3 or mtraq; or your own, repeated for each, as in H=UniMod:188@KR.")
  private List<String> labels = new ArrayList<>();

  @Mixin(name = "Further inputs")
  private final FurtherInputs further = new FurtherInputs();

  @Mixin(name = "Several runs, and outputs")
  private final OutputOptions outputs = new OutputOptions();

  @Mixin(name = "Measured in each run unless given")
  private final MeasurementOptions measurement = new MeasurementOptions();

  @Mixin(name = "Method and error rates")
  private final ScoringOptions scoring = new ScoringOptions();

  @Mixin(name = "Peptides of a library-free search")
  private final DigestionOptions digestion = new DigestionOptions();

  @Mixin private final SeedOption seed = new SeedOption();

  @Mixin private final EncodingOption encoding = new EncodingOption();

  private static final class FurtherInputs {
    @Option(
        names = "--irt",
        paramLabel = "FILE",
        description = "Retention time standards. None are needed.")
    private @Nullable Path standards;

    @Option(
        names = "--decoys",
        paramLabel = "FILE",
        description = "Decoys, if they are neither in the library nor to be made.")
    private @Nullable Path decoys;

    @Option(
        names = "--contaminants",
        paramLabel = "FASTA",
        description = "Proteins to mark in every table and to keep out of normalisation.")
    private List<Path> contaminants = new ArrayList<>();

    @Option(
        names = "--extend-library",
        description = "Add to --library what a library-free search of --fasta finds.")
    private boolean extendLibrary;
  }

  /** The options themselves, for {@link SettingsFile}. */
  CommandSpec spec() {
    return spec;
  }

  @Nullable Charset encoding() {
    return encoding.charset();
  }

  OutputOptions outputs() {
    return outputs;
  }

  SearchInputs inputs() {
    return new SearchInputs(
        runs,
        library,
        further.standards,
        further.decoys,
        fasta.isEmpty() ? null : fasta.get(0),
        fasta.stream().skip(1).toList(),
        further.contaminants,
        Labelling.parse(labels));
  }

  MergeSettings merging() {
    return outputs.merging(runs);
  }

  boolean buildsLibrary() {
    return library == null || further.extendLibrary;
  }

  /** Finds the options that would change nothing in a search of these runs. */
  void check(List<Path> files, IdleOptions idle) {
    SearchSettings settings = settings();
    Method method = settings.engine().method();
    outputs.check(idle);
    idle.when(
        method != Method.DEFAULT,
        "with this --method, which does not localise",
        "--site-confidence");
    ClassifierOptions.check(settings.classifier(), idle);
    DigestionOptions.check(buildsLibrary(), "on a given library", idle);
    idle.when(fasta.isEmpty() && further.contaminants.isEmpty(), "without --fasta", "--enzyme");
    idle.when(!entrapment, "without --entrapment", "--entrapment-ratio");
    idle.when(settings.decoys().entrapmentRatio() == 0, "at a ratio of 0", "--entrapment");
    idle.when(
        settings.engine().rtModel() == RtModel.NONE,
        "with --rt-model none",
        "--rt-window",
        "--irt");
    idle.when(
        method == Method.UMPIRE,
        "with --method umpire, which aligns a run on its own confident matches",
        "--irt");
    idle.when(
        method == Method.UMPIRE && settings.chromatograms() == null,
        "with --method umpire",
        "--extraction");
    for (String name :
        List.of("--extraction", "--windows", "--chromatograms", "--method", "--site-confidence")) {
      boolean needsSpectra =
          name.equals("--method") ? method == Method.UMPIRE : idle.isChanged(name);
      idle.when(
          needsSpectra && files.stream().allMatch(SearchOptions::holdsOnlyTraces),
          "on chromatogram files",
          name);
    }
  }

  /** Finds the options for making decoys where none are made. It may read the library. */
  void checkDecoys(List<Path> files, Workers workers, IdleOptions idle) {
    SearchSettings settings = settings();
    // Match between runs makes decoys of its own, by the same method.
    boolean matched =
        outputs.secondPass() && files.size() > 1 && scoring.method() == Method.DEFAULT;
    boolean method = idle.isChanged("--decoy-method") && !matched;
    if ((method || idle.isChanged("--decoy-subsample"))
        && !buildsLibrary()
        && !entrapment
        && hasEnoughDecoys(settings.decoys(), workers)) {
      String why = "on a library that has enough decoys, which 'library decoys' can replace";
      idle.when(method, why, "--decoy-method");
      idle.when(true, why, "--decoy-subsample");
    }
  }

  private boolean hasEnoughDecoys(DecoySettings decoys, Workers workers) {
    AssayLibrary given = LibraryFiles.read(Objects.requireNonNull(library), workers);
    if (further.decoys != null) {
      given = given.plus(LibraryFiles.read(further.decoys, workers).asDecoys());
    }
    return given.assays().stream().anyMatch(Assay::decoy)
        && !SearchLibrary.prepare(given, decoys.withSubsample(1), workers).hasMadeDecoys();
  }

  private static boolean holdsOnlyTraces(Path run) {
    try {
      return SpectrumFile.holdsOnlyTraces(run);
    } catch (RuntimeException e) {
      // A bad run is named, and left out, when its turn comes.
      return false;
    }
  }

  SearchSettings settings() {
    if (further.extendLibrary && (library == null || fasta.isEmpty())) {
      throw new BadInputException("--extend-library needs both --library and --fasta.");
    }
    return new SearchSettings(
        measurement.reading(),
        scoring.decoys(seed.seed(), entrapment),
        measurement.engine(scoring.method(), seed.seed(), outputs.needSubscores()),
        scoring.classifier(seed.seed()),
        digestion.searchSpace(),
        further.extendLibrary,
        outputs.secondPass(),
        outputs.normalise(),
        outputs.chromatograms());
  }
}
