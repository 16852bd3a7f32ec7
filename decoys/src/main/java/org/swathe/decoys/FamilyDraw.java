package org.swathe.decoys;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide.Site;
import org.swathe.traml.Assay;

/** Draws the decoy sequences of one peptide, from random numbers seeded by that peptide alone. */
final class FamilyDraw {
  /** Most peptides have a shuffle that shares no fragment among their first few. */
  private static final int ATTEMPTS_PER_ROUND = 12;

  /** After a round of shuffles, each further round replaces one more residue. */
  private static final int ROUNDS = 5;

  /** Not those that make cleavage sites, steer fragmentation or are usually modified. */
  private static final String SUBSTITUTES = "ADEFGLNQSTVY";

  /** Clear of the isotope peaks of the target's fragments. */
  private static final double MIN_REPLACEMENT_DA = 5;

  private final String sequence;
  private final List<Assay> forms;
  private final DecoyMethod method;
  private final SplittableRandom random;
  private final boolean[] modified;
  private final boolean[] unknownMass;

  FamilyDraw(String sequence, List<Assay> forms, DecoyMethod method, long seed) {
    this.sequence = sequence;
    this.forms = forms;
    this.method = method;
    long hash = seed;
    modified = new boolean[sequence.length()];
    unknownMass = new boolean[sequence.length()];
    for (int i = 0; i < sequence.length(); i++) {
      hash = (hash ^ sequence.charAt(i)) * 0x100000001B3L;
      unknownMass[i] = Double.isNaN(Masses.residue(sequence.charAt(i)));
    }
    random = new SplittableRandom(hash);
    for (Assay form : forms) {
      for (Site site : form.peptide().sites()) {
        if (site.position() >= 0 && site.position() < sequence.length()) {
          modified[site.position()] = true;
          unknownMass[site.position()] |= Double.isNaN(site.modification().massDelta());
        }
      }
    }
  }

  /** None unless the peptide falls in the share; fewer than asked only if it allows no more. */
  List<Rearrangement> draw(int copies, double share, TargetIndex targets) {
    int count = random.nextDouble() < share ? copies : 0;
    List<Rearrangement> drawn = new ArrayList<>(count);
    Set<String> own = new HashSet<>();
    while (drawn.size() < count) {
      Rearrangement next = null;
      for (int round = 0; next == null && round < ROUNDS; round++) {
        next = bestOfRound(round, targets, own);
      }
      if (next == null) {
        break;
      }
      drawn.add(next);
      own.add(next.apply(sequence));
    }
    return drawn;
  }

  /**
   * A decoy has its target's precursor m/z and time, so even one shared fragment would lend it the
   * target's signal: the candidate that shares the fewest wins.
   */
  private @Nullable Rearrangement bestOfRound(int round, TargetIndex targets, Set<String> own) {
    Rearrangement best = null;
    double fewest = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt < ATTEMPTS_PER_ROUND && fewest > 0; attempt++) {
      boolean reversed =
          (method == DecoyMethod.REVERSE || method == DecoyMethod.PSEUDO_REVERSE)
              && round + attempt == 0;
      Rearrangement candidate = candidate(reversed, round);
      double shared = mostShared(candidate);
      if (shared < fewest) {
        String decoy = candidate.apply(sequence);
        if (!own.contains(decoy) && !targets.isTaken(decoy) && !targets.hasNear(decoy)) {
          best = candidate;
          // A reversal that is allowed is what was asked for.
          fewest = reversed ? 0 : shared;
        }
      }
    }
    return best;
  }

  private double mostShared(Rearrangement candidate) {
    double most = 0;
    for (int i = 0; i < forms.size(); i++) {
      most = Math.max(most, candidate.sharedFragments(forms.get(i)));
    }
    return most;
  }

  private Rearrangement candidate(boolean reversed, int round) {
    int length = sequence.length();
    int[] origins = new int[length];
    int[] movable = new int[length];
    int count = 0;
    for (int i = 0; i < length; i++) {
      origins[i] = i;
      if (!unknownMass[i] && (i < length - 1 || (reversed && method == DecoyMethod.REVERSE))) {
        movable[count++] = i;
      }
    }
    char[] replacements = new char[length];
    if (reversed) {
      for (int i = 0; i < count; i++) {
        origins[movable[i]] = movable[count - 1 - i];
      }
    } else if (method == DecoyMethod.MUTATE) {
      replace(origins, replacements, 1, 1);
      replace(origins, replacements, length - 2, -1);
    } else {
      shuffle(origins, movable, count);
    }
    for (int i = 0; i < round; i++) {
      // The last round may give up the C-terminus, for assays that hold little but y1.
      int from = round == ROUNDS - 1 && i == 0 ? length - 1 : random.nextInt(length) - 1;
      replace(origins, replacements, from, -1);
    }
    boolean inPlace = method == DecoyMethod.SHUFFLE_REPOSITION && round == 0;
    return new Rearrangement(origins, replacements, inPlace ? 0 : substitute());
  }

  private void shuffle(int[] origins, int[] movable, int count) {
    for (int i = count - 1; i > 0; i--) {
      int other = movable[random.nextInt(i + 1)];
      int origin = origins[other];
      origins[other] = origins[movable[i]];
      origins[movable[i]] = origin;
    }
  }

  /** Replaces the first plain residue that is met on the way from a position. */
  private void replace(int[] origins, char[] replacements, int from, int step) {
    for (int i = from; i >= 0 && i < origins.length; i += step) {
      if (!modified[origins[i]] && !unknownMass[origins[i]] && replacements[i] == 0) {
        double mass = Masses.residue(sequence.charAt(origins[i]));
        do {
          replacements[i] = substitute();
        } while (Math.abs(Masses.residue(replacements[i]) - mass) < MIN_REPLACEMENT_DA);
        return;
      }
    }
  }

  private char substitute() {
    return SUBSTITUTES.charAt(random.nextInt(SUBSTITUTES.length()));
  }
}
