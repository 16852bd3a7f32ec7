package org.swathe.training;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.swathe.classifier.model.Adam;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.network.ForwardPass;
import org.swathe.prediction.network.Input;
import org.swathe.prediction.network.Network;

/** Fits one network by Adam, on one thread, so that a seed fixes the weights. */
final class Trainer {
  private static final int BATCH = 128;
  private static final float TOP_RATE = 0.006f;
  private static final float WEIGHT_DECAY = 0.15f;
  private static final double WARM_UP = 0.03;

  /** How often the network is not told the source, and so learns what sources have in common. */
  private static final double SOURCE_HIDDEN = 0.3;

  private final Network network;
  private final Random random;
  private final Input input = new Input();
  private final ForwardPass pass;
  private final Backpropagation backward;
  private final List<Adam> optimisers;
  private final List<float[]> slopes;

  Trainer(Network network, Random random) {
    this.network = network;
    this.random = random;
    pass = new ForwardPass(network);
    backward = new Backpropagation(network);
    optimisers = Networks.rows(network).stream().map(Adam::new).toList();
    slopes = Networks.rows(backward.slopes());
  }

  /** Goes through the examples once, as pass number {@code epoch} of {@code epochs}. */
  void learn(List<? extends Example> examples, int epoch, int epochs) {
    List<Example> shuffled = new ArrayList<>(examples);
    Collections.shuffle(shuffled, random);
    for (int i = 0; i < shuffled.size(); i++) {
      Example example = shuffled.get(i);
      boolean hidden = random.nextDouble() < SOURCE_HIDDEN && example.isTypical();
      int source = hidden ? Features.ANY_SOURCE : sourceOf(example);
      example.describe(Restatement.apply(example.origin().chain(), random), source, input);
      example.compare(pass.run(input), backward.outputErrors(pass));
      backward.add(input, pass);
      if ((i + 1) % BATCH == 0) {
        step((epoch + (double) i / shuffled.size()) / epochs);
      }
    }
  }

  private void step(double progress) {
    float rate = (float) (TOP_RATE * Math.min(progress / WARM_UP, 1 - progress));
    for (int row = 0; row < slopes.size(); row++) {
      optimisers.get(row).step(slopes.get(row), 1, rate, WEIGHT_DECAY);
    }
    backward.reset();
  }

  /** The outputs, until the next call. */
  float[][] predict(Example example, int source) {
    example.describe(example.origin().chain(), source, input);
    return pass.run(input);
  }

  /** As users get it, with no source to imitate. */
  double error(Example example) {
    return example.compare(predict(example, Features.ANY_SOURCE), backward.outputErrors(pass));
  }

  private int sourceOf(Example example) {
    return network.sources().indexOf(example.origin().source());
  }
}
