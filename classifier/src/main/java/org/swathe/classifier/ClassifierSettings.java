package org.swathe.classifier;

/** How subscores become one score, and that score an error rate. */
public record ClassifierSettings(
    Learner learner,
    CrossValidation crossValidation,
    NullModel nullModel,
    QMethod qMethod,
    long seed) {

  /** The choice that needs no tuning. */
  public static final ClassifierSettings DEFAULTS =
      new ClassifierSettings(
          Learner.AUTO, CrossValidation.K_FOLD, NullModel.NON_PARAMETRIC, QMethod.TARGET_DECOY, 1);

  /** As in Teleman et al. (2015, 2.7). */
  public static final ClassifierSettings DIANA =
      new ClassifierSettings(
          Learner.RBF_SVM, CrossValidation.K_FOLD, NullModel.NON_PARAMETRIC, QMethod.STOREY, 1);

  /** The same with another learner. */
  public ClassifierSettings withLearner(Learner other) {
    return new ClassifierSettings(other, crossValidation, nullModel, qMethod, seed);
  }

  /** The same with another seed. */
  public ClassifierSettings withSeed(long other) {
    return new ClassifierSettings(learner, crossValidation, nullModel, qMethod, other);
  }
}
