package org.swathe.simulator;

import java.util.function.ToDoubleFunction;

/**
 * What is injected.
 *
 * @param concentration of the library's peptides, relative to the undiluted sample
 * @param factor how much of an analyte's abundance it holds
 */
record Sample(
    String name, String condition, double concentration, ToDoubleFunction<Analyte> factor) {

  /** Ions in a scan at the analyte's apex. Standards are the same in every sample. */
  double amount(Analyte analyte) {
    boolean standard = analyte.role() == Analyte.Role.STANDARD;
    return analyte.abundance() * (standard ? 1 : factor.applyAsDouble(analyte));
  }
}
