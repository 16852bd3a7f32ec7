package org.swathe.classifier.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import smile.base.svm.KernelMachine;
import smile.base.svm.LASVM;
import smile.classification.LogisticRegression;
import smile.math.MathEx;
import smile.math.kernel.GaussianKernel;
import smile.math.kernel.LinearKernel;
import smile.math.kernel.MercerKernel;
import smile.util.IntSet;

/**
 * The learners that smile trains, each with both classes weighted equally. No other class touches
 * smile, so it is loaded only when one of these is asked for.
 */
public final class SmileLearners {
  /** scikit-learn's default, which PyProphet's learners use. */
  private static final double PENALTY = 1;

  /**
   * The kernel's reach, in total variances of the examples. With scikit-learn's, which is about 1,
   * scores are highest just past the boundary, where decoys stray, and not at the best targets.
   */
  private static final double KERNEL_VARIANCES = 10;

  private static final double SVM_TOLERANCE = 1e-2;
  private static final double LOGISTIC_TOLERANCE = 1e-4;
  private static final int LOGISTIC_MAX_STEPS = 100;
  private static final int SGD_EPOCHS = 10;

  private SmileLearners() {}

  /** A soft-margin support vector machine, with its support vectors folded into weights. */
  public static Model linearSvm(Examples examples, long seed) {
    // An online solver crawls on a linear kernel unless the rows are of about unit length.
    KernelMachine<double[]> machine =
        svm(examples, new LinearKernel(), PENALTY / examples.columns(), seed);
    double[] weights = new double[examples.columns()];
    for (int i = 0; i < machine.instances().length; i++) {
      MathEx.axpy(machine.weights()[i], machine.instances()[i], weights);
    }
    return LinearModel.of(weights);
  }

  /** A support vector machine with a Gaussian kernel. */
  public static Model rbfSvm(Examples examples, long seed) {
    double gamma = 1 / (KERNEL_VARIANCES * totalVariance(examples.asDoubles()));
    KernelMachine<double[]> machine =
        svm(examples, new GaussianKernel(Math.sqrt(0.5 / gamma)), PENALTY, seed);
    return RbfModel.of(machine.instances(), machine.weights(), gamma);
  }

  private static double totalVariance(double[][] rows) {
    return Math.max(Float.MIN_NORMAL, Math.pow(MathEx.norm(MathEx.colSds(rows)), 2));
  }

  private static KernelMachine<double[]> svm(
      Examples examples, MercerKernel<double[]> kernel, double penalty, long seed) {
    // smile shuffles with a generator that belongs to the calling thread.
    MathEx.setSeed(seed);
    double classTotal = penalty * examples.size() / 2;
    return new LASVM<>(
            kernel,
            classTotal / examples.positives().length,
            classTotal / examples.negatives().length,
            SVM_TOLERANCE)
        .fit(examples.asDoubles(), examples.labels(-1), 1);
  }

  /** Logistic regression with a ridge penalty. */
  public static Model logistic(Examples examples) {
    Examples even = examples.balanced();
    return withoutIntercept(
        LogisticRegression.binomial(
            even.asDoubles(), even.labels(0), 1 / PENALTY, LOGISTIC_TOLERANCE, LOGISTIC_MAX_STEPS));
  }

  /** The logistic loss by stochastic gradient descent, with a step that falls to zero. */
  public static Model sgd(Examples examples, long seed) {
    Examples even = examples.balanced();
    double[][] rows = even.asDoubles();
    int[] labels = even.labels(0);
    LogisticRegression.Binomial model =
        new LogisticRegression.Binomial(
            new double[even.columns() + 1], 0, 1 / (PENALTY * rows.length), IntSet.of(2));
    SplittableRandom random = new SplittableRandom(seed);
    int steps = SGD_EPOCHS * rows.length;
    for (int step = 0; step < steps; step++) {
      // A row's squared length is about the number of columns, and a stable step is its inverse.
      model.setLearningRate((1 - (double) step / steps) / even.columns());
      int drawn = random.nextInt(rows.length);
      model.update(rows[drawn], labels[drawn]);
    }
    return withoutIntercept(model);
  }

  private static Model withoutIntercept(LogisticRegression.Binomial model) {
    return LinearModel.of(Arrays.copyOf(model.coefficients(), model.coefficients().length - 1));
  }
}
