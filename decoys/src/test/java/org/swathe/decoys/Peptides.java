package org.swathe.decoys;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.swathe.chem.IonType;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/** Targets whose m/z values are computed from their sequences. */
final class Peptides {
  private Peptides() {}

  static Assay assay(String sequence, int charge) {
    Peptide peptide = ModifiedSequence.parse(sequence);
    List<Fragment> fragments = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      IonType type = i % 2 == 0 ? IonType.Y : IonType.B;
      NeutralLoss loss = i == 4 ? NeutralLoss.H2O : NeutralLoss.NONE;
      Fragment ion = new Fragment(0, 100 - i, type, 3 + i / 2, i == 5 ? 2 : 1, loss);
      fragments.add(ion.at(mz(peptide, ion)));
    }
    List<Protein> proteins = List.of(Protein.of("P" + sequence.charAt(0)));
    double irt = sequence.hashCode() % 1000;
    return new Assay(
        peptide, charge, peptide.mz(charge), irt, 1, proteins, false, Fragments.of(fragments));
  }

  static double mz(Peptide peptide, Fragment ion) {
    return peptide.fragmentMz(ion.type(), ion.number(), ion.charge())
        - ion.loss().mass() / ion.charge();
  }

  static AssayLibrary random(int count) {
    List<String> residues =
        List.of("A C(UniMod:4) D E F G I L M(UniMod:35) N P Q S T V Y".split(" ", -1));
    Random random = new Random(count);
    List<Assay> assays = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      StringBuilder sequence = new StringBuilder(i % 9 == 0 ? "(UniMod:1)" : "");
      random.ints(7 + i % 12, 0, residues.size()).forEach(r -> sequence.append(residues.get(r)));
      assays.add(assay(sequence + "K", 2));
    }
    return AssayLibrary.of(assays);
  }

  static String isobaricSequence(Assay assay) {
    return assay.peptide().sequence().replace('I', 'L');
  }
}
