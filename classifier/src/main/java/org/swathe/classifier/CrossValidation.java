package org.swathe.classifier;

/** How families are divided between training and scoring. */
public enum CrossValidation {
  /** One division into folds; each is scored by a model trained on all the others. */
  K_FOLD,
  /** Several random halvings, after mProphet; a row gets the mean of the models blind to it. */
  RANDOM_SAMPLE
}
