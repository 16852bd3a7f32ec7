package org.swathe.classifier;

import java.util.Locale;

/** The kind of model that combines the subscores. */
public enum Learner {
  /** The main score, LDA or the network, whichever the data support. */
  AUTO,
  /** No learning: the main score as it is. */
  NONE,
  /** Linear discriminant analysis. */
  LDA,
  /** A support vector machine without a kernel. */
  LINEAR_SVM,
  /** A support vector machine with a Gaussian kernel, as in DIANA. */
  RBF_SVM,
  /** Logistic regression. */
  LOGISTIC,
  /** A linear model fitted by stochastic gradient descent. */
  SGD,
  /** Small neural networks. */
  NETWORK;

  /** As it is spelled in options. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
