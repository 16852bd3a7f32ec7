package org.swathe.training;

import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.network.Input;

/** One measurement to learn from. */
interface Example {
  Origin origin();

  /** Whether it bears on what is predicted when no source is imitated. */
  default boolean isTypical() {
    return true;
  }

  /** Tells the network of the peptide, which may have been restated. */
  default void describe(Chain chain, int source, Input input) {
    Features.ofResidues(chain, source, input);
  }

  /**
   * Fills {@code slopes}, which are zero, with those of the loss by each output.
   *
   * @return how far off the outputs are, in the unit that the model's errors are given in
   */
  double compare(float[][] outputs, float[][] slopes);
}
