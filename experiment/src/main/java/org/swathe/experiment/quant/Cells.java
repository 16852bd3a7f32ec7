package org.swathe.experiment.quant;

/** Says in which runs a precursor's quantity counts. */
public interface Cells {
  Cells ALL = (precursor, run) -> true;

  boolean has(int precursor, int run);
}
