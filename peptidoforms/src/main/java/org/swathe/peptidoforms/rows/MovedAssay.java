package org.swathe.peptidoforms.rows;

import java.util.ArrayList;
import java.util.List;
import org.swathe.assays.MassShift;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.prediction.model.Ions;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/** An assay for the same sequence with other sites or labels. */
public final class MovedAssay {
  private MovedAssay() {}

  /** It keeps the ions and their intensities. One that has lost its phosphate is left whole. */
  public static Assay of(Assay assay, Peptide peptide) {
    MassShift shift =
        new MassShift(MassShift.masses(assay.peptide()), MassShift.masses(peptide), (char) 0);
    Ions before = new Ions(assay.peptide(), assay.charge());
    Ions after = new Ions(peptide, assay.charge());
    List<Fragment> moved = new ArrayList<>();
    for (int f = 0; f < assay.fragments().size(); f++) {
      Fragment ion = assay.fragments().get(f).at(shift.movedMz(assay.fragments(), f));
      if (before.find(ion) >= 0 && after.find(ion) < 0) {
        double whole = ion.mz() + ion.loss().mass() / ion.charge();
        ion =
            new Fragment(
                whole, ion.intensity(), ion.type(), ion.number(), ion.charge(), NeutralLoss.NONE);
      }
      moved.add(ion);
    }
    return new Assay(
        peptide,
        assay.charge(),
        assay.mz() + shift.precursorGain() / Math.max(1, assay.charge()),
        assay.irt(),
        assay.mobility(),
        assay.proteins(),
        assay.decoy(),
        Fragments.of(moved).distinct());
  }
}
