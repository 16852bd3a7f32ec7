package org.swathe.assays.assembly;

import java.util.ArrayList;
import java.util.List;
import org.swathe.chem.Masses;
import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.chem.Unimod;
import org.swathe.traml.Assay;

/** Fills in what a library leaves unsaid about a precursor, from what it does say. */
final class Precursors {
  /** Covers m/z values rounded to two decimals. */
  private static final double ROUNDING_DA = 0.025;

  /** A spectrum's precursor may be measured at low resolution, or be an isotope peak. */
  private static final double MEASUREMENT_DA = 2.5;

  /** The commonest charge of tryptic peptides, for when the mass cannot tell. */
  private static final int USUAL_CHARGE = 2;

  private static final int OXIDATION = 35;
  private static final int TMT = 739;
  private static final int TMT_SIXPLEX = 737;

  private Precursors() {}

  /** Whether the assay has a charge and an m/z that its peptide's mass bears out. */
  static boolean isConsistent(Assay assay) {
    return Math.abs(excessDa(assay.peptide(), assay.mz(), assay.charge())) < ROUNDING_DA;
  }

  static boolean fits(Peptide peptide, double mz, int charge) {
    return Math.abs(excessDa(peptide, mz, chargeOf(peptide, mz, charge))) < ROUNDING_DA;
  }

  private static int chargeOf(Peptide peptide, double mz, int given) {
    double ratio = Math.rint(peptide.mass() / (mz - Masses.PROTON));
    return given > 0 ? given : LibraryAssembler.isCharge(ratio) ? (int) ratio : USUAL_CHARGE;
  }

  /** With its charge and m/z, and any label, alkylation or oxidation that only its m/z reveals. */
  static Assay completed(Assay given) {
    int charge = chargeOf(given.peptide(), given.mz(), given.charge());
    double mz = Double.isNaN(given.mz()) ? given.peptide().mz(charge) : given.mz();
    Peptide plain = given.peptide();
    for (Peptide base : List.of(plain, onEvery('C', Modification.CARBAMIDOMETHYL, plain))) {
      Peptide oxidised = onEvery('M', Unimod.byAccession(OXIDATION), base);
      for (Peptide peptide : List.of(base, labelled(base, mz, charge), oxidised)) {
        if (Math.abs(excessDa(peptide, mz, charge)) < ROUNDING_DA) {
          return with(given, peptide, charge, mz);
        }
      }
    }
    return with(given, plain, charge, mz);
  }

  /** As {@link #completed}, and with the computed m/z in place of a measured one near it. */
  static Assay ofSpectrum(Assay given) {
    Assay assay = completed(given);
    Peptide stated = assay.peptide();
    for (Peptide peptide : List.of(stated, sixplex(stated, false), sixplex(stated, true))) {
      if (Math.abs(excessDa(peptide, assay.mz(), assay.charge())) < MEASUREMENT_DA) {
        return with(assay, peptide, assay.charge(), peptide.mz(assay.charge()));
      }
    }
    return assay;
  }

  /** Whether the sequence has a mass, and one that is far from the precursor's. */
  static boolean isContradicted(Assay assay) {
    return Math.abs(excessDa(assay.peptide(), assay.mz(), assay.charge())) >= MEASUREMENT_DA;
  }

  /** MassIVE-KB calls the sixplex tag TMT, which is another in Unimod, and may omit the first. */
  private static Peptide sixplex(Peptide peptide, boolean atStart) {
    Modification tag = Unimod.byAccession(TMT_SIXPLEX);
    List<Site> sites = new ArrayList<>();
    for (Site site : peptide.sites()) {
      sites.add(site.modification().unimod() == TMT ? new Site(site.position(), tag) : site);
    }
    if (atStart) {
      sites.add(new Site(Peptide.N_TERMINUS, tag));
    }
    return new Peptide(peptide.sequence(), sites);
  }

  private static Peptide onEvery(char residue, Modification modification, Peptide peptide) {
    List<Site> sites = new ArrayList<>(peptide.sites());
    for (int i = 0; i < peptide.length(); i++) {
      int position = i;
      if (peptide.sequence().charAt(i) == residue
          && peptide.sites().stream().noneMatch(site -> site.position() == position)) {
        sites.add(new Site(i, modification));
      }
    }
    return new Peptide(peptide.sequence(), sites);
  }

  /** Skyline exports a heavy peptide under its light sequence. */
  private static Peptide labelled(Peptide peptide, double mz, int charge) {
    double excess = excessDa(peptide, mz, charge);
    int last = peptide.length() - 1;
    String residue = peptide.sequence().substring(last);
    if (!Double.isFinite(excess) || !"KR".contains(residue)) {
      return peptide;
    }
    Modification label = Unimod.byMass(excess, ROUNDING_DA, residue);
    List<Site> sites = new ArrayList<>(peptide.sites());
    sites.add(new Site(last, label));
    return label.name().startsWith("Label:") ? new Peptide(peptide.sequence(), sites) : peptide;
  }

  private static double excessDa(Peptide peptide, double mz, int charge) {
    return Masses.neutral(mz, charge) - peptide.mass();
  }

  private static Assay with(Assay a, Peptide peptide, int charge, double mz) {
    return new Assay(
        peptide, charge, mz, a.irt(), a.mobility(), a.proteins(), a.decoy(), a.fragments());
  }
}
