package org.swathe.cli;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.CrossValidation;
import org.swathe.classifier.Learner;
import org.swathe.classifier.NullModel;
import org.swathe.classifier.QMethod;
import org.swathe.decoys.DecoyMethod;
import org.swathe.decoys.DecoySettings;
import org.swathe.engine.EngineSettings.Method;
import picocli.CommandLine.Option;

/** The options of a search's method, decoys and error rates. What is null follows the method. */
final class ScoringOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "default; diana (Teleman et al. 2015); or umpire (DIA-Umpire's re-extraction).")
  private Method method = Method.DEFAULT;

  @Option(
      names = "--classifier",
      paramLabel = "NAME",
      description = "auto (default), lda, linear-svm, rbf-svm, logistic, sgd, network or none.")
  private @Nullable Learner learner;

  @Option(
      names = "--cross-validation",
      paramLabel = "KIND",
      description = "k-fold (default) or random-sample.")
  private @Nullable CrossValidation crossValidation;

  @Option(
      names = "--q-method",
      paramLabel = "NAME",
      description = "cautious (default), target-decoy or storey.")
  private @Nullable QMethod qMethod;

  @Option(
      names = "--null-model",
      paramLabel = "NAME",
      description = "For storey: non-parametric (default), normal or log-normal.")
  private @Nullable NullModel nullModel;

  @Option(
      names = "--decoy-method",
      paramLabel = "NAME",
      description = "shuffle (default), reverse, pseudo-reverse, mutate or shuffle-reposition.")
  private DecoyMethod decoyMethod = DecoySettings.DEFAULTS.method();

  @Option(
      names = "--decoys-per-target",
      paramLabel = "N",
      description = "Decoys to make for each target (default: 1, and more for a small library).")
  private @Nullable Integer decoysPerTarget;

  @Option(
      names = "--decoy-subsample",
      paramLabel = "SHARE",
      description = "The share of peptides that get decoys (default: 1).")
  private double decoySubsample = DecoySettings.DEFAULTS.subsample();

  @Option(
      names = "--entrapment-ratio",
      paramLabel = "R",
      description = "With --entrapment, known-false precursors for each real one (default: 1).")
  private double entrapmentRatio = 1;

  Method method() {
    return method;
  }

  ClassifierSettings classifier(long seed) {
    ClassifierSettings usual =
        method == Method.DIANA ? ClassifierSettings.DIANA : ClassifierSettings.DEFAULTS;
    return new ClassifierSettings(
        requireNonNullElse(learner, usual.learner()),
        requireNonNullElse(crossValidation, usual.crossValidation()),
        requireNonNullElse(nullModel, usual.nullModel()),
        requireNonNullElse(qMethod, usual.qMethod()),
        seed);
  }

  DecoySettings decoys(long seed, boolean entrapment) {
    int perTarget = decoysPerTarget == null ? DecoySettings.AUTOMATIC : decoysPerTarget;
    return new DecoySettings(
        decoyMethod, perTarget, decoySubsample, seed, entrapment ? entrapmentRatio : 0);
  }
}
