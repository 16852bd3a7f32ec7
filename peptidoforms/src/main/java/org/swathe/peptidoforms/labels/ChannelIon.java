package org.swathe.peptidoforms.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.swathe.chem.Masses;
import org.swathe.engine.WindowReader;
import org.swathe.engine.score.IonLookup;
import org.swathe.engine.score.IonLookup.Measured;
import org.swathe.traml.Fragment;

/**
 * A fragment or a precursor isotope of one channel, as measured at a peak.
 *
 * @param residues how many a fragment has; 0 for a precursor isotope
 * @param floor the detection floor of its scans, the unit of its height and its trace
 */
record ChannelIon(double mz, int charge, int residues, float floor, Measured seen) {
  static final int ISOTOPES = 3;

  /** The group's ions and then the precursor's isotopes. */
  static List<ChannelIon> all(ChannelGroup group, ChannelMasses masses, WindowReader window) {
    List<ChannelIon> all = new ArrayList<>();
    for (int i = 0; i < group.ions().size(); i++) {
      Fragment ion = group.ions().get(i);
      all.add(
          of(masses.fragmentMz()[i], Math.max(1, ion.charge()), ion.number(), window.fragments()));
    }
    IonLookup survey = window.survey();
    int charge = Math.max(1, group.anchor().assay().charge());
    for (int isotope = 0; survey != null && isotope < ISOTOPES; isotope++) {
      all.add(of(masses.precursorMz() + isotope * Masses.ISOTOPE_STEP / charge, charge, 0, survey));
    }
    return all;
  }

  private static ChannelIon of(double mz, int charge, int residues, IonLookup scans) {
    return new ChannelIon(mz, charge, residues, scans.floor(), scans.look(mz, charge));
  }

  boolean isFragment() {
    return residues > 0;
  }

  /** The log odds that it is there at about this intensity. */
  double evidence(double intensity) {
    return seen.evidence((float) (intensity / floor));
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
