package org.swathe.building;

import java.util.List;
import org.swathe.chem.Peptide;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/**
 * A confident spectrum of a precursor.
 *
 * @param seconds NaN if the spectrum has no time
 * @param mobility its 1/K0, or NaN
 * @param fragments the ions that it shows, at their calculated m/z
 */
public record Psm(
    Peptide peptide,
    int charge,
    List<Protein> proteins,
    double seconds,
    double mobility,
    Fragments fragments) {

  public String precursorId() {
    return peptide.modifiedSequence() + charge;
  }

  double totalIntensity() {
    double sum = 0;
    for (int i = 0; i < fragments.size(); i++) {
      sum += fragments.intensity(i);
    }
    return sum;
  }
}
