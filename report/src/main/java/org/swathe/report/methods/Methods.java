package org.swathe.report.methods;

import static java.util.stream.Collectors.joining;
import static org.swathe.report.methods.Paragraph.counted;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.swathe.base.io.Decimals;
import org.swathe.base.io.OutputFile;
import org.swathe.chem.Digestion;
import org.swathe.chem.Tolerance;
import org.swathe.classifier.QMethod;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.EngineSettings.Method;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.result.RunCalibration;
import org.swathe.experiment.SearchInputs;
import org.swathe.experiment.SearchSettings;
import org.swathe.experiment.Version;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.RunSummary;
import org.swathe.experiment.quant.RunFactor.Basis;
import org.swathe.report.ClosingSummary;
import org.swathe.report.differential.Comparison;
import org.swathe.report.differential.Differential;
import org.swathe.rtnorm.Quantiles;
import org.swathe.umpire.database.ModificationRule;
import org.swathe.umpire.database.SearchSpace;

/**
 * {@code methods.txt}: a paragraph for a paper. Each step of a search has a method here, which asks
 * the results what happened wherever they can tell, and the settings otherwise.
 */
public final class Methods {
  /** With fewer anchors the fit is one line. */
  private static final int SEGMENTED_FROM = 50;

  private final SearchInputs inputs;
  private final SearchSettings settings;
  private final Experiment experiment;
  private final List<RunSummary> runs;
  private final Paragraph text = new Paragraph();

  private Methods(SearchInputs inputs, SearchSettings settings, Experiment experiment) {
    this.inputs = inputs;
    this.settings = settings;
    this.experiment = experiment;
    runs = experiment.runs().stream().map(experiment::summary).toList();
  }

  public static void write(
      Path folder,
      SearchInputs inputs,
      SearchSettings settings,
      Experiment experiment,
      Differential differential) {
    Methods methods = new Methods(inputs, settings, experiment);
    methods.runs();
    methods.library();
    methods.scoring();
    methods.calibration();
    methods.errorRates();
    methods.quantities();
    PeptidoformMethods.channels(experiment, methods.text);
    PeptidoformMethods.sites(experiment, methods.text);
    methods.differential(differential);
    OutputFile.text(folder.resolve("methods.txt"), out -> out.write(methods.text.toString()));
  }

  private void runs() {
    text.say(
        "The data of %s were analysed with Swathe %s.",
        counted(runs.size(), "DIA run"), Version.NUMBER);
    if (!experiment.failures().isEmpty()) {
      text.say("The search of %s failed.", counted(experiment.failures().size(), "further run"));
    }
  }

  private void library() {
    if (inputs.library() != null) {
      text.say("The spectral library was %s.", inputs.library().getFileName());
    }
    if (inputs.fasta() != null && (inputs.library() == null || settings.extendLibrary())) {
      builtLibrary();
    }
    Contenders library = experiment.firstPass().library();
    long decoys = IntStream.range(0, library.size()).filter(library::isDecoy).count();
    text.say(
        "The library's %s were searched beside at least %s, %s.",
        counted(library.size() - decoys - library.entrapment().cardinality(), "precursor"),
        counted(decoys, "decoy"),
        inputs.decoys() != null
            ? "taken from " + inputs.decoys().getFileName()
            : "made by the "
                + settings.decoys().method().name().toLowerCase(Locale.ROOT).replace('_', '-')
                + " method"
                + (inputs.library() == null ? "" : " where the library had none"));
  }

  private void builtLibrary() {
    text.say(
        "%s from the runs, by searching pseudo spectra %s against %s (%s).",
        inputs.library() == null ? "A library was built" : "It was extended",
        Reference.DIA_UMPIRE,
        names(inputs.sequences()),
        peptides(settings.peptides()));
    if (settings.engine().method() == Method.DEFAULT) {
      text.say(
          "Swathe's models of fragment intensity and retention time were adapted to each run on those"
              + " matches, and the run was searched for all predicted peptides; the pseudo spectra"
              + " alone were used only where they were too few for this, or gave more.");
    }
    text.say(
        "Precursors at 1%% FDR entered the library, and the error rates of this step were kept as"
            + " lower bounds of the reported ones.");
  }

  private static String names(List<Path> files) {
    return files.stream().map(file -> String.valueOf(file.getFileName())).collect(joining(" and "));
  }

  private static String peptides(SearchSpace space) {
    Digestion digestion = space.digestion();
    return "enzyme: %s; up to %s; %s to %s residues; charges %s to %s; fixed modifications: %s; variable modifications: %s"
        .formatted(
            digestion.enzyme(),
            counted(digestion.missedCleavages(), "missed cleavage"),
            digestion.minLength(),
            digestion.maxLength(),
            space.lowestCharge(),
            space.highestCharge(),
            rules(space.fixed()),
            rules(space.variable())
                + (space.variable().isEmpty()
                    ? ""
                    : ", up to " + space.maxVariable() + " a peptide"));
  }

  static String rules(List<ModificationRule> rules) {
    return rules.isEmpty() ? "none" : rules.stream().map(Methods::rule).collect(joining(", "));
  }

  private static String rule(ModificationRule rule) {
    String place =
        switch (rule.place()) {
          case RESIDUE -> "";
          case FIRST_RESIDUE, PEPTIDE_N -> "N-terminal ";
          case PEPTIDE_C -> "C-terminal ";
          case PROTEIN_N -> "protein N-terminal ";
        };
    return place
        + rule.modification().name()
        + (rule.residues().isEmpty() ? "" : " on " + rule.residues());
  }

  private void calibration() {
    EngineSettings engine = settings.engine();
    List<RunCalibration> calibrated =
        runs.stream().map(RunSummary::calibration).filter(run -> run.anchors() > 0).toList();
    List<RunCalibration> aligned =
        calibrated.stream().filter(run -> run.timeFit().irt().length > 0).toList();
    if (aligned.isEmpty()) {
      text.say("Retention times were not calibrated.");
    } else {
      double window = median(aligned, run -> Quantiles.median(run.timeFit().halfWindowSeconds()));
      text.say(
          "%s times were calibrated in %s%s%s.",
          // The figures are those of the reported pass, whose windows are narrower.
          experiment.hasSecondPass() ? "In that pass, retention" : "Retention",
          some(aligned.size()),
          String.format(
              Locale.ROOT,
              " on a median of %,.0f precursors",
              median(aligned, RunCalibration::anchors)),
          Double.isFinite(window)
              ? String.format(
                  Locale.ROOT, ", and peaks were sought within a median of ±%.0f s", window)
              : "");
    }
    if (!aligned.isEmpty()
        && engine.method() == Method.DEFAULT
        && engine.rtModel() != RtModel.LINEAR
        && median(aligned, RunCalibration::anchors) >= SEGMENTED_FROM) {
      text.say("The calibration was a segmented regression %s.", Reference.HIGH_PRECISION_IRT);
    }
    text.say(
        "The mass tolerance was %s for fragments and %s for precursors.",
        tolerance(RunCalibration::ms2Tolerance, engine.ms2Tolerance() != null),
        tolerance(RunCalibration::ms1Tolerance, engine.ms1Tolerance() != null));
  }

  /** The range over the runs, in each unit that occurs. */
  private String tolerance(Function<RunCalibration, Tolerance> which, boolean given) {
    List<Tolerance> all = runs.stream().map(RunSummary::calibration).map(which).toList();
    return all.stream()
            .map(Tolerance::unit)
            .distinct()
            .map(unit -> range(all, unit))
            .collect(joining(" or "))
        + (given ? " (as set)" : "");
  }

  private static String range(List<Tolerance> all, Tolerance.Unit unit) {
    var values =
        all.stream()
            .filter(one -> one.unit() == unit)
            .mapToDouble(Tolerance::value)
            .summaryStatistics();
    String format = unit == Tolerance.Unit.PPM ? "%.1f" : "%.3f";
    String low = String.format(Locale.ROOT, format, values.getMin());
    String high = String.format(Locale.ROOT, format, values.getMax());
    return "±"
        + low
        + (low.equals(high) ? "" : " to " + high)
        + (unit == Tolerance.Unit.PPM ? " ppm" : " Th");
  }

  private void scoring() {
    switch (settings.engine().method()) {
      case DIANA -> text.say("Peak groups were scored as in DIANA %s.", Reference.DIANA);
      case UMPIRE ->
          text.say(
              "Precursors were re-extracted and scored as in DIA-Umpire %s.", Reference.DIA_UMPIRE);
      case DEFAULT ->
          text.say(
              "Peak groups were scored on their co-elution, relative intensities, masses and retention times.");
    }
    List<String> learners =
        runs.stream()
            .map(RunSummary::classifier)
            .filter(name -> !name.equals("none"))
            .distinct()
            .sorted()
            .toList();
    if (!learners.isEmpty()) {
      text.say(
          "The scores were combined by semi-supervised learning %s (classifier: %s).",
          Reference.DIANA, String.join(" or ", learners));
    }
    if (experiment.hasSecondPass()) {
      text.say(
          "For match between runs, each run took a second pass with a library refined from all runs,"
              + " and with new decoys to count false transfers.");
    }
  }

  private void errorRates() {
    boolean storey = settings.classifier().qMethod() == QMethod.STOREY;
    text.say(
        "Precursor q-values were estimated from the decoys %s%s.",
        storey ? "by Storey's method " : "by the target-decoy method ",
        storey ? Reference.STOREY : Reference.TARGET_DECOY);
    text.say(
        "Proteins were grouped by parsimony, and their q-values estimated by picked competition %s.",
        Reference.PICKED_FDR);
    text.say(
        "%s %s at a false discovery rate (FDR) of 1%%, and %s at %s%%.",
        runs.size() > 1 ? "Over all runs, the search identified" : "The search identified",
        counted(experiment.precursors().size(), "precursor"),
        counted(experiment.proteins().size(), "protein group"),
        Decimals.significant(100 * experiment.settings().proteinQ(), 3));
    ClosingSummary.entrapment(runs)
        .ifPresent(
            count ->
                text.say(
                    "Entrapment %s put the false discovery proportion of precursors within runs at %.2f%%.",
                    Reference.ENTRAPMENT, 100 * count.measured()));
  }

  private void quantities() {
    if (experiment.precursors().isEmpty()) {
      return;
    }
    text.say(
        "Precursors that also passed 1%% within a run were quantified there from their fragments' peak areas.");
    normalisation();
    int samples = experiment.samples().list().size();
    if (samples < runs.size()) {
      text.say("Fractions were summed into %s.", counted(samples, "sample"));
    }
    if (!inputs.contaminants().isEmpty()) {
      text.say("The proteins of %s were marked as contaminants.", names(inputs.contaminants()));
    }
    if (!experiment.proteins().isEmpty()) {
      text.say(
          "Protein amounts were computed by MaxLFQ %s from the peptides unique to each group.",
          Reference.MAX_LFQ);
    }
  }

  private void normalisation() {
    long alongRt = normalisedBy(Basis.RT);
    long global = normalisedBy(Basis.GLOBAL);
    if (alongRt > 0) {
      text.say("Quantities were normalised along retention time in %s.", some(alongRt));
    }
    if (global > 0) {
      text.say("Quantities were normalised by a single factor in %s.", some(global));
    }
    if (alongRt + global == 0 && runs.size() > 1) {
      text.say("The runs were not normalised.");
    }
    if (normalisedBy(Basis.BLANK) > 0) {
      text.say(
          "Blank or failed runs (%,d) were left out of normalisation.", normalisedBy(Basis.BLANK));
    }
  }

  private long normalisedBy(Basis basis) {
    return experiment.runs().stream()
        .filter(run -> experiment.normalisation(run).basis() == basis)
        .count();
  }

  private String some(long count) {
    return count == runs.size() ? "each run" : count + " of the runs";
  }

  private void differential(Differential differential) {
    List<Comparison> tested =
        differential.comparisons().stream().filter(c -> c.tested() > 0).toList();
    if (tested.isEmpty()) {
      return;
    }
    text.say(
        "Log2 amounts of proteins measured in at least two samples of both conditions were compared"
            + " by the moderated t-test of limma %s, as implemented in Swathe, without imputation;"
            + " p-values were adjusted within each comparison by the method of Benjamini and Hochberg %s.",
        Reference.LIMMA, Reference.BENJAMINI_HOCHBERG);
    differential.model().forEach(sentence -> text.say("%s", sentence));
    for (Comparison one : tested) {
      text.say(
          "Of %s tested, %,d differed between %s and %s at an adjusted p-value of 0.05.",
          counted(one.tested(), "protein group"),
          one.significant(),
          one.condition(),
          one.reference());
    }
  }

  private static double median(List<RunCalibration> all, ToDoubleFunction<RunCalibration> value) {
    return Quantiles.median(all.stream().mapToDouble(value).toArray());
  }
}
