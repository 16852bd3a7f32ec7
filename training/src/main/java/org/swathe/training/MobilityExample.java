package org.swathe.training;

import org.swathe.prediction.model.Scales;

/** A measured collision cross section in Å². */
record MobilityExample(Origin origin, int charge, double ccs) implements Example {
  static MobilityExample read(Tables.Row row) {
    return new MobilityExample(row.origin(), (int) row.number("charge"), row.number("ccs"));
  }

  /** Gives the error in percent. */
  @Override
  public double compare(float[][] outputs, float[][] slopes) {
    int output = Scales.mobilityOutput(charge);
    double mass = origin.chain().mass();
    double error = outputs[0][output] - Scales.outputOfCcs(ccs, mass);
    slopes[0][output] = Losses.slopeOfAbsolute(error, 0.05);
    return 100 * Math.abs(Scales.ccs(outputs[0][output], mass) / ccs - 1);
  }
}
