package org.swathe.decoys;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.swathe.base.Workers;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;

/**
 * Makes assays of peptides that do not exist but look like the targets: with their retention time,
 * mobility, fragment annotations and intensities. None is nearly equal to any target or equal to
 * another, and all forms of a peptide are rearranged alike. Where the method gives no such
 * sequence, the peptide is shuffled, and failing that mutated.
 */
public final class DecoyGenerator {

  /** A made assay, and the place of its origin among the targets. */
  public record Made(Assay assay, int target) {}

  private record Plan(int target, Rearrangement order, List<Protein> proteins) {}

  private final List<Assay> targets;
  private final Families families;
  private final Set<String> given = new HashSet<>();
  private final Workers workers;

  /** Prepares to derive from the targets sequences that are none of the given decoys'. */
  public DecoyGenerator(List<Assay> targets, List<Assay> givenDecoys, Workers workers) {
    this.targets = targets;
    this.workers = workers;
    families = new Families(targets);
    givenDecoys.forEach(decoy -> given.add(Families.sequenceOf(decoy)));
  }

  /** Decoys in the order of their targets. Proteins begin DECOY_, DECOY2_ and so on. */
  public List<Made> decoys(DecoySettings settings) {
    int copies = settings.perTargetAmong(targets.size());
    return assays(
        draw(settings.method(), copies, settings.subsample(), settings.seed()), "DECOY", true);
  }

  /** Shuffled peptides that pass for targets, with proteins of their own. */
  List<Made> entrapments(DecoySettings settings) {
    int copies = (int) Math.ceil(settings.entrapmentRatio());
    double share = settings.entrapmentRatio() / copies;
    // Another seed than the decoys', which would otherwise be drawn the same.
    return assays(draw(DecoyMethod.SHUFFLE, copies, share, ~settings.seed()), "ENTRAPMENT", false);
  }

  Families families() {
    return families;
  }

  /** Peptides draw in parallel; the few that meet another's decoy then draw again, in order. */
  private List<List<Rearrangement>> draw(DecoyMethod method, int copies, double share, long seed) {
    TargetIndex index = new TargetIndex(families.sequences());
    Set<String> taken = new HashSet<>(2 * copies * families.count());
    taken.addAll(given);
    IntFunction<List<Rearrangement>> drawFor =
        family -> {
          List<Assay> forms = new ArrayList<>();
          for (int member : families.members(family)) {
            forms.add(targets.get(member));
          }
          return new FamilyDraw(families.sequences().get(family), forms, method, seed)
              .draw(copies, share, index, taken);
        };
    List<List<Rearrangement>> drawn = inParallel(families.count(), drawFor);
    for (int family = 0; family < families.count(); family++) {
      List<String> sequences = sequences(family, drawn.get(family));
      if (!Collections.disjoint(taken, sequences)) {
        drawn.set(family, drawFor.apply(family));
        sequences = sequences(family, drawn.get(family));
      }
      taken.addAll(sequences);
    }
    return drawn;
  }

  private List<String> sequences(int family, List<Rearrangement> drawn) {
    List<String> sequences = new ArrayList<>(drawn.size());
    for (Rearrangement rearrangement : drawn) {
      sequences.add(rearrangement.apply(families.sequences().get(family)));
    }
    return sequences;
  }

  private List<Made> assays(List<List<Rearrangement>> drawn, String prefix, boolean decoy) {
    // Each copy has proteins of its own, so that they have as many peptides as real ones.
    List<Map<List<Protein>, List<Protein>>> renamed = new ArrayList<>();
    List<Plan> plans = new ArrayList<>(targets.size());
    for (int target = 0; target < targets.size(); target++) {
      List<Rearrangement> copies = drawn.get(families.of(target));
      for (int copy = 0; copy < copies.size(); copy++) {
        if (copy == renamed.size()) {
          renamed.add(new IdentityHashMap<>());
        }
        int number = copy + 1;
        List<Protein> proteins =
            renamed
                .get(copy)
                .computeIfAbsent(targets.get(target).proteins(), p -> renamed(p, prefix, number));
        plans.add(new Plan(target, copies.get(copy), proteins));
      }
    }
    return inParallel(
        plans.size(),
        i -> {
          Plan plan = plans.get(i);
          Assay target = targets.get(plan.target());
          return new Made(plan.order().apply(target, plan.proteins(), decoy), plan.target());
        });
  }

  private static List<Protein> renamed(List<Protein> proteins, String prefix, int copy) {
    String start = copy == 1 ? prefix + "_" : prefix + copy + "_";
    List<Protein> renamed = new ArrayList<>();
    proteins.forEach(protein -> renamed.add(Protein.of(start + protein.accession())));
    return List.copyOf(renamed);
  }

  private <T> List<T> inParallel(int count, IntFunction<T> task) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    workers.forEachInBatches(count, i -> results.set(i, task.apply(i)));
    return results;
  }
}
