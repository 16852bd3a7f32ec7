package org.swathe.experiment.format1;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide.Site;
import org.swathe.decoys.DecoyMethod;
import org.swathe.traml.Assay;

/** Release 0.1.0's draw of one peptide's decoy sequences. Every random number counts. */
final class Draw {
  private static final String SUBSTITUTES = "ADEFGLNQSTVY";
  private static final int ROUNDS = 5;

  private final String sequence;
  private final List<Assay> forms;
  private final DecoyMethod method;
  private final SplittableRandom random;
  private final BitSet modified = new BitSet();
  private final BitSet unknownMass = new BitSet();

  Draw(String sequence, List<Assay> forms, DecoyMethod method, long seed) {
    this.sequence = sequence;
    this.forms = forms;
    this.method = method;
    long hash = seed;
    for (int i = 0; i < sequence.length(); i++) {
      hash = (hash ^ sequence.charAt(i)) * 0x100000001B3L;
      unknownMass.set(i, Double.isNaN(Masses.residue(sequence.charAt(i))));
    }
    random = new SplittableRandom(hash);
    for (Site site : forms.stream().flatMap(form -> form.peptide().sites().stream()).toList()) {
      if (site.position() >= 0) {
        (Double.isNaN(site.modification().massDelta()) ? unknownMass : modified)
            .set(site.position());
      }
    }
  }

  boolean fallsIn(double share) {
    return random.nextDouble() < share;
  }

  /** Null if the peptide allows no more. */
  @Nullable Permutation next(Predicate<String> allowed) {
    boolean reverses = method == DecoyMethod.REVERSE || method == DecoyMethod.PSEUDO_REVERSE;
    Permutation best = null;
    double fewest = Double.POSITIVE_INFINITY;
    for (int round = 0; best == null && round < ROUNDS; round++) {
      for (int attempt = 0; attempt < 12 && fewest > 0; attempt++) {
        boolean reversed = reverses && round + attempt == 0;
        Permutation candidate = candidate(reversed, round);
        double shared = forms.stream().mapToDouble(candidate::sharedFragments).max().orElse(0);
        if (shared < fewest && allowed.test(candidate.apply(sequence))) {
          best = candidate;
          fewest = reversed ? 0 : shared;
        }
      }
    }
    return best;
  }

  private Permutation candidate(boolean reversed, int round) {
    int length = sequence.length();
    int[] origins = IntStream.range(0, length).toArray();
    int end = reversed && method == DecoyMethod.REVERSE ? length : length - 1;
    int[] movable = IntStream.range(0, end).filter(i -> !unknownMass.get(i)).toArray();
    char[] replacements = new char[length];
    if (reversed) {
      for (int i = 0; i < movable.length; i++) {
        origins[movable[i]] = movable[movable.length - 1 - i];
      }
    } else if (method == DecoyMethod.MUTATE) {
      replace(origins, replacements, 1, 1);
      replace(origins, replacements, length - 2, -1);
    } else {
      for (int i = movable.length - 1; i > 0; i--) {
        int other = movable[random.nextInt(i + 1)];
        int origin = origins[other];
        origins[other] = origins[movable[i]];
        origins[movable[i]] = origin;
      }
    }
    for (int i = 0; i < round; i++) {
      int from = round == ROUNDS - 1 && i == 0 ? length - 1 : random.nextInt(length) - 1;
      replace(origins, replacements, from, -1);
    }
    boolean inPlace = method == DecoyMethod.SHUFFLE_REPOSITION && round == 0;
    return new Permutation(origins, replacements, inPlace ? 0 : Masses.residue(substitute()));
  }

  private void replace(int[] origins, char[] replacements, int from, int step) {
    for (int i = from; i >= 0 && i < origins.length; i += step) {
      if (!modified.get(origins[i]) && !unknownMass.get(origins[i]) && replacements[i] == 0) {
        double mass = Masses.residue(sequence.charAt(origins[i]));
        do {
          replacements[i] = substitute();
        } while (Math.abs(Masses.residue(replacements[i]) - mass) < 5);
        return;
      }
    }
  }

  private char substitute() {
    return SUBSTITUTES.charAt(random.nextInt(SUBSTITUTES.length()));
  }
}
