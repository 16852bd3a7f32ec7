package org.swathe.classifier.model;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Trains a {@link Network} on all targets and decoys, with no guess at which targets are true.
 *
 * <p>If s is the log odds that a target is true, and d decoys are searched for each target, then a
 * row is a decoy with probability d / (1 + d + e^s). Training maximises that likelihood. False
 * targets then cost nothing, where a plain target-against-decoy loss would spend the network on
 * telling them from decoys. The correction starts at zero and decays towards it, so with little
 * evidence the base score is what remains.
 */
public final class NetworkTraining {
  // On search tables, 32 units and 12 epochs take half as long again and find no more targets.
  private static final int UNITS = 24;
  private static final int EPOCHS = 6;

  /** Small tables get more epochs, since Adam needs this many steps to get anywhere. */
  private static final int MIN_STEPS = 100;

  private static final float RATE = 0.01f;

  /** The weight decay of one epoch. It acts as a prior: the fewer the rows, the more it counts. */
  private static final float DECAY = 25;

  /** Rows with a smaller error, which are most, enter the gradient only now and then. */
  private static final float NEGLIGIBLE = 0.01f;

  private final Network network;
  private final double decoysPerTarget;
  private final float decay;
  private final SplittableRandom random;
  private final Adam[] hiddenSteps = new Adam[UNITS];
  private final Adam outputSteps;
  private final Adam linkSteps;

  private final float[][] activity;
  private final float[] errors;
  private final int[] erring;
  private final float[][] activeRows;
  private final float[] activeErrors;
  private final float[] unitGradient;
  private final float[] outputGradient = new float[UNITS];
  private final float[] linkGradient = new float[2];

  private NetworkTraining(List<Batch> batches, Model base, double decoysPerTarget, long seed) {
    int size = batches.get(0).rows().length;
    int inputs = batches.get(0).rows()[0].length;
    this.decoysPerTarget = decoysPerTarget;
    // The cap keeps a step on a table of one or two batches from wiping out the weights.
    decay = DECAY / Math.max(2.5f, batches.size());
    random = new SplittableRandom(seed);
    network = new Network(base, new float[UNITS][inputs], new float[UNITS], new float[] {1, 0});
    for (int unit = 0; unit < UNITS; unit++) {
      for (int i = 0; i < inputs; i++) {
        network.hidden()[unit][i] = (float) (random.nextDouble(-1, 1) / Math.sqrt(inputs));
      }
      network.output()[unit] = unit % 2 == 0 ? 0.05f : -0.05f;
      hiddenSteps[unit] = new Adam(network.hidden()[unit]);
    }
    outputSteps = new Adam(network.output());
    linkSteps = new Adam(network.link());
    activity = new float[UNITS][size];
    errors = new float[size];
    erring = new int[size];
    activeRows = new float[size][];
    activeErrors = new float[size];
    unitGradient = new float[inputs];
  }

  /**
   * Fits a network to batches of one size.
   *
   * @param base a score that is roughly the log odds already
   */
  public static Model fit(List<Batch> batches, Model base, double decoysPerTarget, long seed) {
    NetworkTraining training = new NetworkTraining(batches, base, decoysPerTarget, seed);
    int steps = Math.max(MIN_STEPS, EPOCHS * batches.size());
    for (int step = 0; step < steps; step++) {
      training.step(batches.get(step % batches.size()), RATE * (1 - (float) step / steps));
    }
    return training.network;
  }

  private void step(Batch batch, float rate) {
    network.forward(batch.columns(), batch.base(), activity, errors);
    int count = findErrors(batch);
    for (int unit = 0; unit < UNITS; unit++) {
      int active = gatherActive(batch.rows(), activity[unit], count);
      Arrays.fill(unitGradient, 0);
      Vectors.addWeighted(unitGradient, activeRows, activeErrors, active);
      // An active unit is linear in its inputs, so the same sum gives its output's gradient.
      outputGradient[unit] = Vectors.dot(unitGradient, network.hidden()[unit]);
      hiddenSteps[unit].step(unitGradient, network.output()[unit], rate, decay);
    }
    outputSteps.step(outputGradient, 1, rate, decay);
    linkSteps.step(linkGradient, 1, 2 * rate, 0);
  }

  /** Turns the scores into slopes of the loss, and lists the rows where these matter. */
  private int findErrors(Batch batch) {
    Arrays.fill(linkGradient, 0);
    int count = 0;
    for (int i = 0; i < errors.length; i++) {
      double odds = Math.exp(Math.min(30, errors[i]));
      float error =
          (float)
              (odds / (1 + decoysPerTarget + odds) - (batch.decoy()[i] ? 0 : odds / (1 + odds)));
      linkGradient[0] += error * batch.base()[i];
      linkGradient[1] += error;
      // A small error is rounded at random to zero or the limit, which leaves its mean as it is.
      if (Math.abs(error) > NEGLIGIBLE * random.nextFloat()) {
        errors[i] = Math.copySign(Math.max(NEGLIGIBLE, Math.abs(error)), error);
        erring[count++] = i;
      }
    }
    return count;
  }

  private int gatherActive(float[][] rows, float[] unitActivity, int count) {
    int active = 0;
    for (int k = 0; k < count; k++) {
      int i = erring[k];
      activeRows[active] = rows[i];
      activeErrors[active] = errors[i];
      // One if the activity is above zero; a branch here would be mispredicted half the time.
      active += -Float.floatToRawIntBits(unitActivity[i]) >>> 31;
    }
    return active;
  }
}
