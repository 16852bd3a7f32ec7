package org.swathe.peptidoforms.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.swathe.chem.Masses;
import org.swathe.engine.WindowReader;
import org.swathe.engine.score.IonLookup;
import org.swathe.engine.score.IonLookup.Measured;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;

/**
 * A fragment or a precursor isotope of one channel, as measured at a peak.
 *
 * @param residues how many a fragment has; 0 for a precursor isotope
 * @param floor the detection floor of its scans, the unit of its height and its trace
 */
record ChannelIon(double mz, int charge, int residues, float floor, Measured seen) {
  static final int ISOTOPES = 3;

  /** The group's ions and then the precursor's isotopes, each heavier by {@code extraDa}. */
  static List<ChannelIon> all(
      ChannelGroup group, int channel, double extraDa, WindowReader window) {
    List<ChannelIon> all = new ArrayList<>();
    double[] mz = group.mzIn(channel);
    for (int i = 0; i < mz.length; i++) {
      Fragment ion = group.ions().get(i);
      all.add(of(mz[i], Math.max(1, ion.charge()), ion.number(), extraDa, window.fragments()));
    }
    IonLookup survey = window.survey();
    Assay assay = group.assay(channel);
    for (int isotope = 0; survey != null && isotope < ISOTOPES; isotope++) {
      int charge = Math.max(1, assay.charge());
      all.add(of(assay.mz() + isotope * Masses.ISOTOPE_STEP / charge, charge, 0, extraDa, survey));
    }
    return all;
  }

  private static ChannelIon of(
      double mz, int charge, int residues, double extraDa, IonLookup scans) {
    double moved = mz + extraDa / charge;
    return new ChannelIon(moved, charge, residues, scans.floor(), scans.look(moved, charge));
  }

  boolean isFragment() {
    return residues > 0;
  }

  /** The log odds that it is there at about this intensity. */
  double evidence(double intensity) {
    float height = (float) (intensity / floor);
    return isFragment() ? seen.evidence(height, residues) : seen.evidence(height);
  }

  /** From 0 to 1: how surely what is seen belongs to the peak. */
  double realness() {
    return seen.odds() / (seen.odds() + 3);
  }

  IonLookup scans(WindowReader window) {
    return isFragment() ? window.fragments() : Objects.requireNonNull(window.survey());
  }

  /** The window's look-ups must stand at the peak. */
  float[] trace(WindowReader window) {
    float[] trace = scans(window).trace(mz);
    for (int p = 0; p < trace.length; p++) {
      trace[p] /= floor;
    }
    return trace;
  }
}
