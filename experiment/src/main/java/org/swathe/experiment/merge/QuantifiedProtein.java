package org.swathe.experiment.merge;

import org.swathe.experiment.protein.ProteinGroup;
import org.swathe.experiment.quant.ProteinAmounts;

/**
 * A protein group with its amounts.
 *
 * @param channel the label channel that they are of; empty for label-free samples
 * @param ratios by run, this channel over the first, from the precursors that have both; else NaN
 */
public record QuantifiedProtein(
    ProteinGroup group, double globalQ, ProteinAmounts amounts, String channel, float[] ratios) {

  /** Of label-free samples. */
  public QuantifiedProtein(ProteinGroup group, double globalQ, ProteinAmounts amounts) {
    this(group, globalQ, amounts, "", new float[0]);
  }

  /** One of the {@link #ratios}; NaN without labels. */
  public double ratio(int run) {
    return run < ratios.length ? ratios[run] : Double.NaN;
  }
}
