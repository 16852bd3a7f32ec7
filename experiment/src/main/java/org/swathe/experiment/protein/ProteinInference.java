package org.swathe.experiment.protein;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.confidence.Level;
import org.swathe.traml.Protein;

/**
 * The experiment's protein groups, and the group of each assay. Confident peptides define groups by
 * {@link Parsimony}. Every other assay, target or decoy alike, joins the group of its proteins or
 * starts one. A peptide that several groups share is listed under the largest, and is evidence for
 * none, because a false group could otherwise borrow a true peptide's score.
 */
public final class ProteinInference {
  private final ProteinCatalogue catalogue;
  private final List<List<Protein>> members = new ArrayList<>();
  private final Map<String, Integer> groupOfAccession = new HashMap<>();
  private final Map<Integer, ProteinGroup> described = new HashMap<>();
  private final int[] groupOf;
  private final int[] uniqueGroupOf;

  /** {@code ranking} holds the assays that were seen, the strongest first. */
  public ProteinInference(
      Contenders library,
      Level peptides,
      int[] ranking,
      IntPredicate confident,
      ProteinCatalogue catalogue) {
    this.catalogue = catalogue;
    List<List<Protein>> proteinsByPeptide = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int assay : ranking) {
      if (confident.test(assay) && !taken.get(peptides.entryOf()[assay])) {
        taken.set(peptides.entryOf()[assay]);
        proteinsByPeptide.add(library.proteins(assay));
      }
    }
    Parsimony.cover(proteinsByPeptide).forEach(this::startGroup);
    groupOf = new int[library.size()];
    Arrays.fill(groupOf, Level.NO_ENTRY);
    uniqueGroupOf = groupOf.clone();
    for (int assay : ranking) {
      place(assay, library.proteins(assay));
    }
  }

  /** The groups as entries that unshared peptides compete for. */
  public Level level() {
    return new Level(uniqueGroupOf, members.size());
  }

  /** The number of the group that the assay is listed under, or {@link Level#NO_ENTRY}. */
  public int groupOf(int assay) {
    return groupOf[assay];
  }

  public List<Protein> members(int number) {
    return members.get(number);
  }

  /** Described on demand, because most groups are never reported. */
  public synchronized ProteinGroup group(int number) {
    if (number == Level.NO_ENTRY) {
      return ProteinGroup.NONE;
    }
    ProteinGroup group = described.get(number);
    if (group == null) {
      List<Protein> sorted = new ArrayList<>(members.get(number));
      sorted.sort(Comparator.comparing(Protein::accession));
      group = catalogue.group(sorted);
      described.put(number, group);
    }
    return group;
  }

  private void place(int assay, List<Protein> proteins) {
    int largest = Level.NO_ENTRY;
    boolean shared = false;
    for (Protein protein : proteins) {
      Integer group = groupOfAccession.get(protein.accession());
      if (group != null) {
        shared |= largest != Level.NO_ENTRY && group != largest;
        largest = largest == Level.NO_ENTRY ? group : Math.min(largest, group);
      }
    }
    if (largest == Level.NO_ENTRY && !proteins.isEmpty()) {
      largest = members.size();
      startGroup(proteins);
    }
    groupOf[assay] = largest;
    uniqueGroupOf[assay] = shared ? Level.NO_ENTRY : largest;
  }

  private void startGroup(List<Protein> proteins) {
    for (Protein protein : proteins) {
      groupOfAccession.put(protein.accession(), members.size());
    }
    members.add(proteins);
  }
}
