package org.swathe.classifier;

import java.util.Locale;

/** How families are divided between training and scoring. */
public enum CrossValidation {
  /** One division into folds; each is scored by a model trained on all the others. */
  K_FOLD,
  /** Several random halvings, after mProphet; a row gets the mean of the models blind to it. */
  RANDOM_SAMPLE;

  /** As it is spelled in options. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
