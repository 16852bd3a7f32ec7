package org.swathe.engine.diana;

/** An assay's traces on one time axis. It is refilled for each assay. */
final class AssayTraces {
  private final Transitions fragments = new Transitions();
  private final Transitions isotopes = new Transitions();
  private double[] seconds = new double[0];

  void clear(double[] timeAxis) {
    seconds = timeAxis;
    fragments.clear(timeAxis.length);
    isotopes.clear(timeAxis.length);
  }

  double[] seconds() {
    return seconds;
  }

  Transitions fragments() {
    return fragments;
  }

  Transitions isotopes() {
    return isotopes;
  }
}
