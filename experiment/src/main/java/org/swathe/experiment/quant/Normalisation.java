package org.swathe.experiment.quant;

/** How the runs' levels are evened out. */
public enum Normalisation {
  /** By a factor that follows retention time, in each run whose precursors show a drift. */
  RT,
  /** By one factor a run. */
  GLOBAL,
  NONE
}
