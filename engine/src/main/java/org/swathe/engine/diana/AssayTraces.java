package org.swathe.engine.diana;

/** An assay's traces on one time axis. It is refilled for each assay. */
final class AssayTraces {
  private final Channels fragments = new Channels();
  private final Channels isotopes = new Channels();
  private double[] seconds = new double[0];

  void clear(double[] timeAxis) {
    seconds = timeAxis;
    fragments.clear(timeAxis.length);
    isotopes.clear(timeAxis.length);
  }

  double[] seconds() {
    return seconds;
  }

  Channels fragments() {
    return fragments;
  }

  Channels isotopes() {
    return isotopes;
  }
}
