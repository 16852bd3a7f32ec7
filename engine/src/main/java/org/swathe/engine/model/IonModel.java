package org.swathe.engine.model;

/**
 * How a run's peptides fragment, and what their ions' traces look like beside chance matches. Ions
 * that the library lists and those that it lacks are modelled apart.
 */
public record IonModel(Weights listed, Weights unlisted) {
  /** Of the regressions for an ion's log intensity, and for the log odds that its trace is real. */
  public record Weights(float[] intensity, float[] trace) {}

  public Weights weights(boolean isListed) {
    return isListed ? listed : unlisted;
  }
}
