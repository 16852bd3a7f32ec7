package org.swathe.experiment.merge;

import static java.util.Comparator.comparing;
import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.util.AbstractList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.swathe.assays.LeucineVariants;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.Peptide;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.confidence.Level;
import org.swathe.experiment.confidence.PickedQValues;
import org.swathe.experiment.protein.GroupRanking;
import org.swathe.experiment.protein.ProteinCatalogue;
import org.swathe.experiment.protein.ProteinInference;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;
import org.swathe.umpire.library.ErrorFloor;

/** Protein groups, and q-values at every level, for the experiment and for each run. */
final class Confidence {
  private final Contenders library;
  private final ErrorFloor floor;
  private final ProteinCatalogue catalogue;
  private final LeucineVariants variants;
  private final Evidence evidence;
  private final boolean oneRun;
  private final boolean transfers;
  private final Level peptides;
  private final PickedQValues precursorQValues;
  private final ProteinInference inference;
  private final GroupRanking groups;
  private final Scope global;
  private final Precursor[] described;

  /** The peptide and protein q-values of one run or of all. */
  final class Scope {
    private final PickedQValues peptideQValues;
    private final double[] groupQValues;

    private Scope(Evidence seen, int[] ranking, double[] groupQValues) {
      peptideQValues = new PickedQValues(library, peptides, seen, ranking);
      this.groupQValues = groupQValues;
    }

    /** Of a target whose own q-value is known. */
    QLevels levels(int assay, double precursorQ) {
      ErrorFloor own = floorOf(assay);
      double lowest = own.precursorQ(searchedId(assay));
      return new QLevels(
          Math.max(lowest, precursorQ),
          Math.max(lowest, peptideQValues.qValue(assay)),
          groupQ(inference.groupOf(assay), own));
    }

    /** The numbers of the protein groups that pass. */
    BitSet groupsUpTo(double maxQ) {
      BitSet passed = new BitSet();
      for (int group = 0; group < groupQValues.length; group++) {
        passed.set(group, groupQValues[group] <= maxQ && groupQ(group, floor) <= maxQ);
      }
      return passed;
    }

    private double groupQ(int group, ErrorFloor own) {
      if (group == Level.NO_ENTRY) {
        return Double.NaN;
      }
      double lowest = 1;
      for (Protein member : inference.members(group)) {
        lowest = Math.min(lowest, own.proteinQ(member.accession()));
      }
      return Math.max(lowest, groupQValues[group]);
    }
  }

  /** {@code evidence} is that of all the runs. */
  Confidence(Experiment.Sources sources, Evidence evidence, ProteinCatalogue catalogue) {
    library = sources.last().library();
    floor = sources.floor();
    this.catalogue = catalogue;
    variants = PrecursorTable.of(sources.first().library().assays()).leucineVariants();
    this.evidence = evidence;
    transfers = sources.hasTransfers();
    oneRun = sources.runs().size() == 1;
    int[] ranking = evidence.ranking();
    peptides = Level.peptides(library);
    precursorQValues = new PickedQValues(library, Level.precursors(library), evidence, ranking);
    inference = new ProteinInference(library, peptides, ranking, this::isConfident, catalogue);
    // A real homologue of an absent peptide shows in every run, and gains more from transfers than
    // a decoy does.
    groups =
        new GroupRanking(
            library,
            sources.first().library(),
            peptides,
            inference,
            evidence,
            sources.hasTransfers());
    global = new Scope(evidence, ranking, groups.overall());
    described = new Precursor[library.size()];
  }

  Scope within(RunResult run) {
    if (oneRun) {
      return global;
    }
    Evidence seen = Evidence.of(library.size(), run);
    return new Scope(
        seen, seen.ranking(), transfers ? groups.qValuesWithTransfers(seen) : groups.qValues(seen));
  }

  /** Whether it is a target that passes over the whole experiment. */
  boolean isConfident(int assay) {
    return !library.isDecoy(assay) && globalQ(assay) <= CONFIDENT_Q;
  }

  double pep(Identification found) {
    return Math.max(found.pep(), floorOf(found.assay()).precursorPep(searchedId(found.assay())));
  }

  /** The id that the error floor knows, whose I and L may not be the reported ones. */
  String searchedId(int assay) {
    return library.assays().get(assay).precursorId();
  }

  int peptideOf(int assay) {
    return peptides.entryOf()[assay];
  }

  ProteinInference proteins() {
    return inference;
  }

  synchronized Precursor precursor(int index) {
    if (described[index] == null) {
      Assay assay = asReported(index);
      String sequence = assay.peptide().modifiedSequence();
      String id = sequence + assay.charge();
      StringJoiner ids = new StringJoiner(";");
      assay.proteins().forEach(protein -> ids.add(protein.accession()));
      described[index] =
          new Precursor(
              index,
              assay,
              id,
              sequence,
              ids.toString(),
              isProteotypic(assay.proteins()),
              inference.level().entryOf()[index] != Level.NO_ENTRY,
              library.entrapment().get(index),
              inference.group(inference.groupOf(index)),
              global.levels(index, globalQ(index)));
    }
    return described[index];
  }

  /** A floor would only hide the entrapment peptides that came from no database search. */
  private ErrorFloor floorOf(int assay) {
    return library.entrapment().get(assay) && !floor.lists(searchedId(assay))
        ? ErrorFloor.NONE
        : floor;
  }

  /** With I and L as in the first protein of its group that holds it, where that is known. */
  private Assay asReported(int index) {
    Assay assay = library.assays().get(index);
    int group = inference.groupOf(index);
    List<Protein> reported = group == Level.NO_ENTRY ? List.of() : inference.members(group);
    String searched = assay.peptide().sequence();
    for (Protein protein : reported.stream().sorted(comparing(Protein::accession)).toList()) {
      Optional<String> own =
          catalogue.spellingIn(protein, searched).or(() -> variants.spellingIn(protein, searched));
      if (own.isPresent()) {
        return respelled(assay, own.get());
      }
    }
    return assay;
  }

  /** These assays, of any pass, with each target's I and L as they are reported. */
  List<Assay> asReported(List<Assay> assays) {
    Map<String, String> reported = new HashMap<>();
    for (int index = 0; index < library.size(); index++) {
      if (!library.isDecoy(index)) {
        String sequence = asReported(index).peptide().sequence();
        reported.put(sequence.replace('I', 'L'), sequence);
      }
    }
    return new AbstractList<>() {
      @Override
      public Assay get(int index) {
        Assay assay = assays.get(index);
        String sequence = reported.get(assay.peptide().sequence().replace('I', 'L'));
        return assay.decoy() || sequence == null ? assay : respelled(assay, sequence);
      }

      @Override
      public int size() {
        return assays.size();
      }
    };
  }

  private static Assay respelled(Assay assay, String sequence) {
    return new Assay(
        new Peptide(sequence, assay.peptide().sites()),
        assay.charge(),
        assay.mz(),
        assay.irt(),
        assay.mobility(),
        assay.proteins(),
        assay.decoy(),
        assay.fragments());
  }

  /** No precursor is surer over the experiment than in the run that shows it best. */
  private double globalQ(int assay) {
    return Math.max(evidence.lowestQ(assay), oneRun ? 0 : precursorQValues.qValue(assay));
  }

  private boolean isProteotypic(List<Protein> proteins) {
    if (proteins.size() < 2) {
      return proteins.size() == 1;
    }
    String gene = catalogue.gene(proteins.get(0));
    return !gene.isEmpty() && proteins.stream().allMatch(p -> catalogue.gene(p).equals(gene));
  }
}
