package org.swathe.simulator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.swathe.chem.Digestion;
import org.swathe.chem.Enzyme;
import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.simulator.Analyte.Role;
import org.swathe.traml.Protein;

/** Invents proteins until their peptides fill the library and the background. */
final class Proteome {
  static final int STANDARD_COUNT = 11;

  /** The iRT kit of Escher et al. 2012, ordered so that any first few span the gradient. */
  private static final List<Standard> STANDARDS =
      List.of(
          new Standard("DGLDAASYYAPVR", 42.26),
          new Standard("GAGSSEPVTGLDAK", 0),
          new Standard("GTFIIDPAAVIR", 87.23),
          new Standard("YILAGVENSK", 19.79),
          new Standard("GTFIIDPGGVIR", 70.52),
          new Standard("LGGNEQVTR", -24.92),
          new Standard("LFLQFGAQGSPFLK", 100),
          new Standard("TPVISGGPYEYR", 28.71),
          new Standard("ADVTPADFSEWSK", 54.62),
          new Standard("VEATFGVDESNAK", 12.39),
          new Standard("TPVITGAPYEYR", 33.38));

  private static final Digestion DIGESTION = new Digestion(Enzyme.TRYPSIN, 1, 7, 26, false);
  private static final Modification HEAVY_LYSINE =
      new Modification(259, "Label:13C(6)15N(2)", 8.014199);
  private static final Modification HEAVY_ARGININE =
      new Modification(267, "Label:13C(6)15N(4)", 10.008269);

  /** Puts about a third of a sample's peptides under the limit of detection. */
  private static final double MEDIAN_IONS = 250;

  /** Leaves about three quarters of the dilutions in water visible, as in the paper. */
  private static final double SPIKED_IONS = 16_000;

  private static final double PARALOG_SHARE = 0.05;

  private record Standard(String sequence, double irt) {}

  /** A protein with its sequence. */
  record Chain(Protein protein, String sequence) {}

  /** What the charge states and labels of one peptide share. */
  private record PeptideTraits(double irt, List<Protein> proteins, int source, Role role) {}

  private final Scenario scenario;
  private final List<Chain> chains = new ArrayList<>();
  private final List<Analyte> analytes = new ArrayList<>();

  /**
   * Keyed with I as L: no spectrum tells those apart, so only the first of such I/L variants is
   * made.
   */
  private final Map<String, List<Protein>> proteinsByPeptide = new HashMap<>();

  Proteome(Scenario scenario) {
    this.scenario = scenario;
    fill(Role.LIBRARY, scenario.contents().precursors());
    fill(Role.BACKGROUND, scenario.contents().background());
    addStandards();
    proteinsByPeptide.clear();
  }

  List<Chain> chains() {
    return chains;
  }

  List<Analyte> analytes() {
    return analytes;
  }

  private void fill(Role role, int count) {
    int end = analytes.size() + count;
    while (analytes.size() < end) {
      addProtein(role);
    }
    analytes.subList(end, analytes.size()).clear();
  }

  private void addProtein(Role role) {
    int number = chains.size();
    SplittableRandom random = Draws.PROTEIN.of(scenario.seed(), number);
    String sequence =
        random.nextDouble() < PARALOG_SHARE && number > 0
            ? Sequences.paralog(chains.get(number - 1).sequence(), random)
            : Sequences.random(random);
    String id = String.format(Locale.ROOT, "%06d", number + 1);
    Protein protein = new Protein("SIM" + id, "S" + id + "_SIMUL", "Sim" + (number + 1));
    chains.add(new Chain(protein, sequence));

    // Absence is split evenly between whole proteins and single peptides.
    double kept = role == Role.LIBRARY ? Math.sqrt(scenario.contents().presentShare()) : 1;
    double level = isSpiked(role) ? SPIKED_IONS : MEDIAN_IONS * Draws.logNormal(random, 1.4);
    double ions = random.nextDouble() < kept ? level : 0;
    for (String peptide : DIGESTION.peptides(sequence)) {
      SplittableRandom own = Draws.PEPTIDE.of(scenario.seed(), Draws.subject(peptide));
      double observable = Enzyme.TRYPSIN.missedCleavages(peptide) == 0 ? 0.4 : 0.04;
      if (own.nextDouble() >= observable) {
        continue;
      }
      List<Protein> proteins =
          proteinsByPeptide.computeIfAbsent(peptide.replace('I', 'L'), key -> new ArrayList<>(1));
      if (!proteins.contains(protein) && proteins.add(protein) && proteins.size() == 1) {
        PeptideTraits origin =
            new PeptideTraits(Behaviour.irt(peptide, own), proteins, number, role);
        addPeptide(peptide, origin, own.nextDouble() < kept ? ions : 0, own);
      }
    }
  }

  private void addPeptide(
      String sequence, PeptideTraits origin, double ions, SplittableRandom random) {
    boolean spiked = isSpiked(origin.role());
    boolean paired = origin.role() == Role.LIBRARY && scenario.design() == StudyDesign.HEAVY;
    int mainCharge = Behaviour.charge(sequence);
    boolean twoCharges = random.nextDouble() < 0.25 && !spiked;
    double flying = ions * Draws.logNormal(random, 1);
    double labels = paired ? random.nextDouble() : 0.5;
    for (int charge = mainCharge; charge <= mainCharge + (twoCharges ? 1 : 0); charge++) {
      double share = charge == mainCharge ? 1 : 0.3 * Draws.logNormal(random, 0.5);
      Peptide light = modified(sequence, false);
      Peptide heavy = modified(sequence, true);
      if (!spiked) {
        addInRange(analyte(light, charge, origin, labels < 0.2 ? 0 : flying * share));
      }
      if ((spiked || paired) && !heavy.equals(light)) {
        addInRange(analyte(heavy, charge, origin, labels > 0.8 ? 0 : flying * share));
      }
    }
  }

  private void addStandards() {
    Protein kit = new Protein("IRT", "IRT_KIT", "iRT");
    StringBuilder sequence = new StringBuilder();
    for (Standard standard : STANDARDS.subList(0, scenario.contents().standards())) {
      PeptideTraits origin =
          new PeptideTraits(standard.irt(), List.of(kit), chains.size(), Role.STANDARD);
      analytes.add(analyte(Peptide.of(standard.sequence()), 2, origin, SPIKED_IONS));
      sequence.append(standard.sequence());
    }
    if (!sequence.isEmpty()) {
      chains.add(new Chain(kit, sequence.toString()));
    }
  }

  private Analyte analyte(Peptide peptide, int charge, PeptideTraits origin, double abundance) {
    long subject = Draws.subject(peptide.sequence());
    SplittableRandom random = Draws.PEPTIDE.of(scenario.seed(), subject + charge);
    double lightMz = modified(peptide.sequence(), false).mz(charge);
    return new Analyte(
        peptide,
        charge,
        peptide.mz(charge),
        subject,
        origin.irt(),
        Behaviour.typicalMobility(lightMz, charge) + 0.045 * random.nextGaussian(),
        Behaviour.typicalFaimsVolts(lightMz) + 8 * random.nextGaussian(),
        origin.proteins(),
        origin.source(),
        origin.role(),
        abundance);
  }

  private void addInRange(Analyte analyte) {
    Acquisition acquisition = scenario.acquisition();
    if (analyte.mz() >= acquisition.lowestMz() && analyte.mz() < acquisition.highestMz()) {
      analytes.add(analyte);
    }
  }

  private boolean isSpiked(Role role) {
    return role == Role.LIBRARY && scenario.design() == StudyDesign.GOLD_STANDARD;
  }

  /** Cysteines are alkylated. A label sits on a C-terminal lysine or arginine. */
  private static Peptide modified(String sequence, boolean heavy) {
    List<Site> sites = new ArrayList<>();
    for (int i = sequence.indexOf('C'); i >= 0; i = sequence.indexOf('C', i + 1)) {
      sites.add(new Site(i, Modification.CARBAMIDOMETHYL));
    }
    if (heavy && (sequence.endsWith("K") || sequence.endsWith("R"))) {
      Modification label = sequence.endsWith("K") ? HEAVY_LYSINE : HEAVY_ARGININE;
      sites.add(new Site(sequence.length() - 1, label));
    }
    return new Peptide(sequence, sites);
  }
}
