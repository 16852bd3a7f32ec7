package org.swathe.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.Learner;
import org.swathe.classifier.QMethod;
import org.swathe.classifier.table.FeatureFile;
import org.swathe.classifier.table.ScoredFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code swathe classify}: the classifier alone, on a table of subscores. */
@Command(
    name = "classify",
    description = "Add scores and error rates to a PyProphet or mProphet score table.",
    footer = "%nExample:%n  swathe classify --out scored.tsv features.tsv",
    sortOptions = false)
@SuppressWarnings("NullAway.Init")
final class ClassifyCommand extends Subcommand {
  private static final double SUMMARY_Q_VALUE = 0.01;

  @Parameters(
      paramLabel = "FEATURES",
      description = "A table with the columns group_id, decoy, one main_var_* and any var_*.")
  private Path features;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The same table with d_score, q_value, pep and peak_group_rank.")
  private Path out;

  @Mixin private ClassifierOptions classifier = new ClassifierOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private SeedOption seed = new SeedOption();

  @Override
  public Integer call() {
    ClassifierSettings settings =
        classifier.settings(Learner.AUTO, QMethod.TARGET_DECOY, seed.seed());
    ClassifierOptions.check(settings, IdleOptions.refusedIn(spec));
    Destination.checkFile(out, spec);
    ScoredFile scored = ScoredFile.of(FeatureFile.read(features), settings, threads.workers());
    scored.write(out);
    summarise(scored, settings.learner(), printed());
    return 0;
  }

  private void summarise(ScoredFile scored, Learner learner, PrintWriter printer) {
    Learner used = scored.classification().learner();
    long passing = scored.targetsAt(SUMMARY_Q_VALUE);
    printer.printf(
        Locale.ROOT,
        "%d of %d target groups pass q <= %s (classifier: %s). Wrote %s.%n",
        passing,
        scored.targetsAt(1),
        SUMMARY_Q_VALUE,
        used,
        out);
    if (used != learner && learner != Learner.AUTO) {
      printer.println(
          "Too few targets stand out from the decoys to train the classifier you chose.");
    }
    if (passing == 0 && scored.targetsAt(10 * SUMMARY_Q_VALUE) > 0) {
      printer.println(
          "Some pass at 0.1. Score more decoys for each target, or use a looser threshold.");
    }
  }
}
