package org.swathe.experiment.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.swathe.decoys.DecoyMethod;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;

/** Release 0.1.0's decoys and entrapment targets for a list of targets. */
final class Decoys {
  /** A made assay, and the place of its origin among the targets. */
  record Made(Assay assay, int target) {}

  private final List<Assay> targets;
  private final Map<String, List<Assay>> families = new LinkedHashMap<>();
  private final Map<String, List<String>> alike = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, List<Permutation>> drawn = new HashMap<>();

  Decoys(List<Assay> targets, List<Assay> given) {
    this.targets = targets;
    targets.forEach(t -> families.computeIfAbsent(family(t), f -> new ArrayList<>(1)).add(t));
    for (String family : families.keySet()) {
      traits(family).forEach(t -> alike.computeIfAbsent(t, k -> new ArrayList<>(1)).add(family));
    }
    given.forEach(decoy -> taken.add(family(decoy)));
  }

  Decoys draw(DecoyMethod method, int copies, double share, long seed) {
    families.forEach(
        (family, forms) -> {
          Draw draw = new Draw(family, forms, method, seed);
          List<Permutation> own = new ArrayList<>(copies);
          for (int left = draw.fallsIn(share) ? copies : 0; left > 0; left--) {
            Permutation next = draw.next(decoy -> !taken.contains(decoy) && !isNearTarget(decoy));
            if (next == null) {
              break;
            }
            own.add(next);
            taken.add(next.apply(family));
          }
          drawn.put(family, own);
        });
    return this;
  }

  List<Made> assays(boolean decoy) {
    List<Made> made = new ArrayList<>();
    for (int place = 0; place < targets.size(); place++) {
      Assay target = targets.get(place);
      List<Permutation> copies = drawn.getOrDefault(family(target), List.of());
      for (int copy = 1; copy <= copies.size(); copy++) {
        String prefix = (decoy ? "DECOY" : "ENTRAPMENT") + (copy == 1 ? "" : copy) + "_";
        List<Protein> proteins =
            target.proteins().stream().map(p -> Protein.of(prefix + p.accession())).toList();
        made.add(new Made(copies.get(copy - 1).apply(target, proteins, decoy), place));
      }
    }
    return made;
  }

  private boolean isNearTarget(String decoy) {
    int allowed = Math.max(2, (int) ((1 - 0.7) * decoy.length()));
    for (String trait : traits(decoy)) {
      for (String target : alike.getOrDefault(trait, List.of())) {
        IntStream places = IntStream.range(0, decoy.length());
        if (places.filter(i -> decoy.charAt(i) != target.charAt(i)).count() <= allowed) {
          return true;
        }
      }
      allowed = 1;
    }
    return false;
  }

  /** The composition; then each half, one of which a sequence one residue away shares. */
  private static List<String> traits(String sequence) {
    char[] residues = sequence.toCharArray();
    Arrays.sort(residues);
    int length = residues.length;
    return List.of(
        new String(residues),
        sequence.substring(0, length / 2) + length,
        length + sequence.substring(length / 2));
  }

  private static String family(Assay assay) {
    return assay.peptide().sequence().replace('I', 'L');
  }
}
