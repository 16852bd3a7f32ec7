package org.swathe.prediction.model;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.swathe.base.BadInputException;
import org.swathe.chem.Composition;
import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.chem.Unimod;

/** What modifications are made of. */
public final class Formulas {
  /** Parsing a formula would cost more than predicting with it. */
  private static final Map<Integer, Optional<Atoms>> BY_ACCESSION = new ConcurrentHashMap<>();

  private Formulas() {}

  private static Optional<Atoms> known(Modification modification) {
    return BY_ACCESSION.computeIfAbsent(
        modification.unimod(), accession -> Unimod.composition(modification).map(Formulas::atoms));
  }

  private static Atoms atoms(Composition formula) {
    return new Atoms(
        formula.count("C"),
        formula.count("H"),
        formula.count("N"),
        formula.count("O"),
        formula.count("S"),
        formula.count("P"));
  }

  /** Of one that is known only by its mass: as much of an average residue. */
  static Atoms of(Modification modification, Peptide peptide) {
    Optional<Atoms> known = known(modification);
    if (known.isPresent()) {
      return known.get();
    }
    if (Double.isNaN(modification.massDelta())) {
      throw new BadInputException(
          "Nothing can be predicted for "
              + peptide
              + ", since the modification "
              + modification.name()
              + " is unknown. Give it by its Unimod accession or its mass, as in K[+42.0106].");
    }
    // Averagine (Senko et al. 1995).
    float residues = (float) (modification.massDelta() / 111.1254);
    return new Atoms(
        Math.round(4.9384f * residues),
        Math.round(7.7583f * residues),
        Math.round(1.3577f * residues),
        Math.round(1.4773f * residues),
        0,
        0);
  }

  /** Whether its formula is known, and not only its mass. */
  public static boolean isKnown(Modification modification) {
    return known(modification).isPresent();
  }

  /** Pyroglutamate and its like, which leave the N-terminus an amide. */
  public static boolean closesRing(Modification modification) {
    return modification.unimod() >= 26 && modification.unimod() <= 28;
  }
}
