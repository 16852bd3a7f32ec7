package org.swathe.classifier.model;

/** Adam (Kingma and Ba 2015) with decoupled weight decay, for one array of weights. */
public final class Adam {
  private static final float MOMENTUM = 0.9f;

  /** Shorter than the usual 0.999, since training takes only some hundreds of steps. */
  private static final float SQUARE_MEMORY = 0.99f;

  private final float[] weights;
  private final float[] mean;
  private final float[] meanSquare;
  private float meanMissing = 1;
  private float squareMissing = 1;

  /** Will change {@code weights} in place. */
  public Adam(float[] weights) {
    this.weights = weights;
    mean = new float[weights.length];
    meanSquare = new float[weights.length];
  }

  /** Steps against {@code scale * gradient}. */
  public void step(float[] gradient, float scale, float rate, float decay) {
    meanMissing *= MOMENTUM;
    squareMissing *= SQUARE_MEMORY;
    float stride = rate * (float) Math.sqrt(1 - squareMissing) / (1 - meanMissing);
    float kept = 1 - rate * decay;
    for (int i = 0; i < weights.length; i++) {
      // The tiny term keeps the weights of constant columns clear of slow subnormal arithmetic.
      float slope = scale * gradient[i] + 1e-12f;
      mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * slope;
      meanSquare[i] = SQUARE_MEMORY * meanSquare[i] + (1 - SQUARE_MEMORY) * slope * slope;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] =
          kept * weights[i] - stride * mean[i] / ((float) Math.sqrt(meanSquare[i]) + 1e-4f);
    }
  }
}
