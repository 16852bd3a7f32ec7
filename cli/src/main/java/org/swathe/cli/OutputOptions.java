package org.swathe.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Progress;
import org.swathe.experiment.ChromatogramFormat;
import org.swathe.experiment.RunFiles;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.MergeSettings;
import org.swathe.experiment.quant.Normalisation;
import org.swathe.peptidoforms.labels.Labelling;
import org.swathe.report.SearchOutputs;
import org.swathe.report.export.Design;
import org.swathe.report.export.Export;
import org.swathe.spectra.SpectrumFile;
import picocli.CommandLine.Option;

/** The options for what a search does across runs, and for what it writes. */
final class OutputOptions {
  @Option(
      names = "--report-q",
      paramLabel = "Q",
      description =
          "Write rows up to this q-value to report.tsv (default: 0.01). It changes no result.")
  private double reportQ = Evidence.CONFIDENT_Q;

  @Option(
      names = {"--no-mbr", "--no-second-pass"},
      description = "No match between runs (MBR): search each run once.")
  private boolean noSecondPass;

  @Option(
      names = "--protein-q",
      paramLabel = "Q",
      description = "The q-value up to which a protein group gets amounts (default: 0.01).")
  private double proteinQ = Evidence.CONFIDENT_Q;

  @Option(
      names = "--site-confidence",
      paramLabel = "P",
      description =
          "The probability from which a modified site enters the site tables (default: 0.75).")
  private double siteConfidence = MergeSettings.DEFAULTS.siteConfidence();

  @Option(
      names = "--normalisation",
      paramLabel = "HOW",
      description = "rt (default) follows retention time; global is one factor a run; or none.")
  private Normalisation normalisation = Normalisation.RT;

  @Option(
      names = "--no-normalisation",
      description =
          "Leave the runs' levels as measured, as a pull-down or a dilution series needs.")
  private boolean noNormalisation;

  @Option(
      names = "--export",
      split = ",",
      paramLabel = "FORMAT",
      description = "Also write parquet, msstats, mapdia, saint, pyprophet, osw or blib.")
  private List<Export> exports = new ArrayList<>();

  @Option(
      names = "--export-modelled",
      description = "Give msstats and mapdia the modelled areas of fragments without signal too.")
  private boolean exportModelled;

  @Option(
      names = "--design",
      paramLabel = "FILE",
      description =
          "For comparing conditions, and for msstats, mapdia and saint: an SDRF file, or a table with Run,"
              + " Condition and BioReplicate.")
  private @Nullable Path design;

  @Option(
      names = "--chromatograms",
      paramLabel = "FORMAT",
      description = "Also write each run's extracted chromatograms, as mzml or sqmass.")
  private @Nullable ChromatogramFormat chromatograms;

  @Nullable ChromatogramFormat chromatograms() {
    return chromatograms;
  }

  boolean secondPass() {
    return !noSecondPass;
  }

  boolean normalise() {
    return !noNormalisation;
  }

  MergeSettings merging(List<Path> files) {
    Design samples = readDesign();
    return new MergeSettings(
        normalisation,
        QValueOption.checked("--protein-q", proteinQ),
        samples == null
            ? List.of()
            : samples.fractions(RunFiles.expand(files).stream().map(SpectrumFile::name).toList()),
        siteConfidence,
        Labelling.NONE);
  }

  void check(IdleOptions idle) {
    idle.when(noNormalisation, "with --no-normalisation", "--normalisation");
    idle.when(
        !exports.contains(Export.MSSTATS) && !exports.contains(Export.MAPDIA),
        "without --export msstats or mapdia",
        "--export-modelled");
  }

  boolean needSubscores() {
    return exports.stream().anyMatch(Export::needsSubscores);
  }

  /** Finds what would make {@link #write} fail, before the long work. */
  void check(List<Path> runs, Progress progress) {
    QValueOption.checked("--report-q", reportQ);
    Design samples = readDesign();
    List<String> names = runs.stream().map(SpectrumFile::name).toList();
    exports.forEach(export -> export.check(samples, names));
    if (samples != null) {
      samples.describe(names).forEach(progress::note);
    }
  }

  void write(Experiment experiment, SearchOutputs outputs) {
    Design samples = readDesign();
    outputs.write(experiment, samples, reportQ);
    exports.stream()
        .distinct()
        .forEach(
            export -> export.write(experiment, samples, outputs.folder(), reportQ, exportModelled));
  }

  /** The folder's exports that {@link #write} does not renew. */
  List<Path> leftOver(Path folder) {
    return Arrays.stream(Export.values())
        .filter(export -> !exports.contains(export))
        .map(export -> export.file(folder))
        .filter(Files::exists)
        .toList();
  }

  private @Nullable Design readDesign() {
    return design == null ? null : Design.read(design);
  }
}
