package org.swathe.training;

import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Scales;
import org.swathe.prediction.network.Input;

/**
 * The charges that a peptide was seen at. The loss is the cross entropy.
 *
 * @param shares of charge 1 and up; they are equal where a table only lists the charges
 */
record ChargeExample(Origin origin, float[] shares) implements Example {
  static ChargeExample read(Tables.Row row) {
    String[] seen = row.text(row.has("shares") ? "shares" : "charges").split(";", -1);
    float[] shares = new float[Scales.MAX_CHARGE];
    for (String entry : seen) {
      String[] parts = entry.split(":", -1);
      int charge = Math.min(Integer.parseInt(parts[0]), Scales.MAX_CHARGE);
      shares[charge - 1] += parts.length > 1 ? Float.parseFloat(parts[1]) : 1f / seen.length;
    }
    return new ChargeExample(row.origin(), shares);
  }

  @Override
  public void describe(Chain chain, int source, Input input) {
    Features.ofWhole(chain, source, input);
  }

  /** Gives the share that is put at a wrong charge. */
  @Override
  public double compare(float[][] outputs, float[][] slopes) {
    double total = 0;
    for (float logOdds : outputs[0]) {
      total += Math.exp(logOdds);
    }
    double misplaced = 0;
    for (int i = 0; i < shares.length; i++) {
      slopes[0][i] = (float) (Math.exp(outputs[0][i]) / total - shares[i]);
      misplaced += Math.max(0, slopes[0][i]);
    }
    return misplaced;
  }
}
