package org.swathe.cli;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.CrossValidation;
import org.swathe.classifier.Learner;
import org.swathe.classifier.NullModel;
import org.swathe.classifier.QMethod;
import picocli.CommandLine.Option;

/** The options that turn subscores into q-values. What is null follows the command or method. */
final class ClassifierOptions {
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
      description = "target-decoy (default), cautious or storey.")
  private @Nullable QMethod qMethod;

  @Option(
      names = "--null-model",
      paramLabel = "NAME",
      description = "For storey: non-parametric (default), normal or log-normal.")
  private @Nullable NullModel nullModel;

  ClassifierSettings settings(Learner defaultLearner, QMethod defaultQMethod, long seed) {
    return new ClassifierSettings(
        requireNonNullElse(learner, defaultLearner),
        requireNonNullElse(crossValidation, CrossValidation.K_FOLD),
        requireNonNullElse(nullModel, NullModel.NON_PARAMETRIC),
        requireNonNullElse(qMethod, defaultQMethod),
        seed);
  }

  boolean namesNullModel() {
    return nullModel != null;
  }

  static void check(ClassifierSettings settings, IdleOptions idle) {
    idle.when(
        settings.nullModel() != NullModel.NON_PARAMETRIC && settings.qMethod() != QMethod.STOREY,
        "without --q-method storey",
        "--null-model");
    idle.when(
        settings.crossValidation() != CrossValidation.K_FOLD && settings.learner() == Learner.NONE,
        "with --classifier none",
        "--cross-validation");
  }
}
