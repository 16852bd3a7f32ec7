package org.swathe.chem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.swathe.base.io.Table;

/** Finds the decoys that a FASTA file already holds, by their names and by their sequences. */
public final class FastaTargets {
  /** From this length on, no real protein is the reversal of another. */
  private static final int PROTEIN_LENGTH = 30;

  private static final int WORD_LENGTH = 4;

  /** Reversing each tryptic peptide keeps about half of the words, and shuffling keeps none. */
  private static final double MIN_REVERSED_SHARE = 0.25;

  /** Bounds the work on a synthetic library of permutations. */
  private static final int MAX_COMPARED = 16;

  private static final Pattern NUMBER = Pattern.compile("_?\\d*");

  private final List<Fasta.Entry> entries;
  private final BitSet decoys = new BitSet();

  private FastaTargets(List<Fasta.Entry> entries) {
    this.entries = entries;
  }

  /** The entries that are no decoys. The notes say what was left out, and why. */
  public static List<Fasta.Entry> of(List<Fasta.Entry> entries, Consumer<String> notes) {
    FastaTargets file = new FastaTargets(entries);
    file.leaveOut(file.marked(), "their names mark them so", notes);
    file.leaveOut(file.reversed(), "their sequences are those of others reversed", notes);
    return file.targets().mapToObj(entries::get).toList();
  }

  private IntStream targets() {
    return IntStream.range(0, entries.size()).filter(i -> !decoys.get(i));
  }

  private void leaveOut(BitSet found, String why, Consumer<String> notes) {
    if (!found.isEmpty()) {
      decoys.or(found);
      String example = entries.get(found.nextSetBit(0)).accession();
      notes.accept(
          "Left out %s FASTA entries as decoys, since %s, such as %s."
              .formatted(found.cardinality(), why, Table.quote(example)));
    }
  }

  private BitSet marked() {
    Set<String> accessions = new HashSet<>();
    entries.forEach(entry -> accessions.add(entry.accession()));
    BitSet marked = new BitSet();
    targets()
        .filter(i -> DecoyNames.isDecoy(entries.get(i).accession(), accessions::contains))
        .forEach(marked::set);
    return marked;
  }

  /** Shuffled copies stay, since they are how users test the error rate. */
  private BitSet reversed() {
    Map<Long, List<Integer>> byComposition = new HashMap<>();
    BitSet proteins = new BitSet();
    BitSet peptides = new BitSet();
    for (int i : targets().toArray()) {
      List<Integer> alike =
          byComposition.computeIfAbsent(composition(sequence(i)), unused -> new ArrayList<>(1));
      for (int other : alike) {
        if (!proteins.get(other)
            && !peptides.get(other)
            && areReversals(sequence(other), sequence(i))) {
          boolean isPeptide = sequence(i).length() < PROTEIN_LENGTH;
          (isPeptide ? peptides : proteins).set(isLikelierDecoy(other, i) ? other : i);
          break;
        }
      }
      if (alike.size() < MAX_COMPARED) {
        alike.add(i);
      }
    }
    // A few short sequences may be reversals by chance or by design.
    if (10L * (proteins.cardinality() + peptides.cardinality()) >= entries.size()) {
      proteins.or(peptides);
    }
    return proteins;
  }

  private String sequence(int entry) {
    return entries.get(entry).sequence();
  }

  /** A decoy's name extends its target's; failing that, proteins begin with methionine. */
  private boolean isLikelierDecoy(int earlier, int later) {
    String one = entries.get(earlier).accession();
    String other = entries.get(later).accession();
    if (addsMark(one, other) || addsMark(other, one)) {
      return one.length() > other.length();
    }
    return !sequence(earlier).startsWith("M") && sequence(later).startsWith("M");
  }

  /** A number is no mark: gene12 extends gene1 by chance, and we number equal names ourselves. */
  private static boolean addsMark(String longer, String name) {
    return longer.contains(name) && !NUMBER.matcher(longer.replace(name, "")).matches();
  }

  /** The same for any order of the residues. */
  private static long composition(String sequence) {
    long sum = 0;
    for (int i = 0; i < sequence.length(); i++) {
      long mixed = sequence.charAt(i) * 0x9E3779B97F4A7C15L;
      sum += (mixed ^ mixed >>> 29) * mixed;
    }
    return sum;
  }

  /** Counts shared words, since programs differ in which residues they leave in place. */
  private static boolean areReversals(String one, String other) {
    if (one.equals(other)) {
      return false;
    }
    int[] words = words(one);
    int backwards = shared(words, words(new StringBuilder(other).reverse().toString()));
    int excess = backwards - shared(words, words(other));
    return one.length() < PROTEIN_LENGTH
        ? excess > 0 && backwards >= words.length - 2
        : excess >= MIN_REVERSED_SHARE * words.length;
  }

  private static int[] words(String sequence) {
    int[] words = new int[Math.max(0, sequence.length() - WORD_LENGTH + 1)];
    for (int at = 0; at < words.length; at++) {
      for (int i = 0; i < WORD_LENGTH; i++) {
        words[at] = words[at] << 8 | sequence.charAt(at + i);
      }
    }
    Arrays.sort(words);
    return words;
  }

  private static int shared(int[] one, int[] other) {
    int count = 0;
    for (int i = 0, j = 0; i < one.length && j < other.length; ) {
      int order = Integer.compare(one[i], other[j]);
      count += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return count;
  }
}
