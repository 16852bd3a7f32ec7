package org.swathe.experiment.protein;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.swathe.traml.Protein;

/**
 * Few proteins that explain all the peptides, by greedy set cover: the protein with the most
 * unexplained peptides goes next. Proteins with the same peptides are taken together.
 */
final class Parsimony {
  private Parsimony() {}

  private record CandidateGroup(
      List<Protein> members, List<Integer> peptides, int gain, int order) {}

  /** From each peptide's proteins, the best peptide first; the groups, the largest first. */
  static List<List<Protein>> cover(List<List<Protein>> peptides) {
    PriorityQueue<CandidateGroup> queue =
        new PriorityQueue<>(
            Comparator.comparingInt((CandidateGroup c) -> -c.gain())
                .thenComparingInt(c -> -c.peptides().size())
                .thenComparingInt(CandidateGroup::order));
    indistinguishable(peptides)
        .forEach(
            (held, members) ->
                queue.add(new CandidateGroup(members, held, held.size(), queue.size())));
    List<CandidateGroup> chosen = new ArrayList<>();
    BitSet explained = new BitSet();
    while (!queue.isEmpty()) {
      CandidateGroup next = queue.remove();
      int gain = 0;
      for (int peptide : next.peptides()) {
        gain += explained.get(peptide) ? 0 : 1;
      }
      if (gain == next.gain()) {
        chosen.add(next);
        next.peptides().forEach(explained::set);
      } else if (gain > 0) {
        queue.add(new CandidateGroup(next.members(), next.peptides(), gain, next.order()));
      }
    }
    return withoutRedundant(chosen, peptides.size());
  }

  private static Map<List<Integer>, List<Protein>> indistinguishable(List<List<Protein>> peptides) {
    Map<String, List<Integer>> peptidesOf = new HashMap<>();
    List<Protein> proteins = new ArrayList<>();
    for (int peptide = 0; peptide < peptides.size(); peptide++) {
      for (Protein protein : peptides.get(peptide)) {
        List<Integer> held =
            peptidesOf.computeIfAbsent(protein.accession(), a -> new ArrayList<>());
        if (held.isEmpty()) {
          proteins.add(protein);
        }
        if (held.isEmpty() || held.get(held.size() - 1) != peptide) {
          held.add(peptide);
        }
      }
    }
    Map<List<Integer>, List<Protein>> sets = new LinkedHashMap<>();
    for (Protein protein : proteins) {
      sets.computeIfAbsent(peptidesOf.get(protein.accession()), p -> new ArrayList<>())
          .add(protein);
    }
    return sets;
  }

  /** An early choice can turn out to hold nothing that later ones do not. */
  private static List<List<Protein>> withoutRedundant(List<CandidateGroup> chosen, int peptides) {
    int[] holders = new int[peptides];
    for (CandidateGroup group : chosen) {
      group.peptides().forEach(peptide -> holders[peptide]++);
    }
    List<List<Protein>> groups = new ArrayList<>();
    for (CandidateGroup group : chosen) {
      if (group.peptides().stream().anyMatch(peptide -> holders[peptide] == 1)) {
        groups.add(group.members());
      } else {
        group.peptides().forEach(peptide -> holders[peptide]--);
      }
    }
    return groups;
  }
}
