package org.swathe.proteome;

import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.prediction.Batches;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Scales;

/**
 * What is predicted once for all runs: a rough retention time and the likely charges of each target
 * and decoy of a database. Fragments cost several times as much, and depend on the instrument, so
 * they wait until a run has shown which precursors are worth it.
 *
 * @param irt by form
 * @param chargeCosts by form and then by charge, the negative logarithm of the charge's share, in
 *     sixteenths
 */
public record PredictedProteome(float[] irt, byte[] chargeCosts) {
  private static final int CHARGES = Scales.MAX_KNOWN_CHARGE - Scales.MIN_KNOWN_CHARGE + 1;
  private static final float STEPS = 16;

  public static PredictedProteome of(PeptideDatabase database, Batches batches) {
    float[] irt = new float[database.size()];
    byte[] costs = new byte[CHARGES * irt.length];
    batches.<Void>run(
        "Predicting retention times and charges",
        irt.length,
        (form, predictor, none) -> {
          Chain chain = Chain.of(database.peptide(form));
          irt[form] = (float) predictor.roughIrt(chain);
          for (int i = 0; i < CHARGES; i++) {
            double cost = -Math.log(predictor.chargeShare(chain, Scales.MIN_KNOWN_CHARGE + i));
            costs[CHARGES * form + i] = (byte) Math.min(Byte.MAX_VALUE, Math.rint(STEPS * cost));
          }
        },
        none -> {});
    return new PredictedProteome(irt, costs);
  }

  /** The negative logarithm of how likely the form is to be seen at this charge. */
  float chargeCost(int form, int charge) {
    float cost = chargeCosts[CHARGES * form + Scales.mobilityOutput(charge)] / STEPS;
    return charge <= Scales.MAX_KNOWN_CHARGE
        ? cost
        : cost - (float) Math.log(Scales.beyondKnownCharges(charge));
  }
}
