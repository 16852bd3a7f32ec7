package org.swathe.dbsearch.database;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swathe.chem.DecoyBalance;
import org.swathe.chem.Digestion;

/**
 * The distinct peptide sequences of a proteome and of its decoys, with the proteins that hold them.
 * Leucine and isoleucine count as one, as no spectrum tells them apart.
 */
final class SequenceTable {
  private static final int END = -1;

  /** The targets, then their reversals in the same order. */
  private final String[] chains;

  private final int targetChains;
  private final BitSet startsProtein = new BitSet();

  // By sequence: where it first occurs, and the head of its list of chains.
  private int[] chain = new int[1024];
  private int[] start = new int[1024];
  private byte[] length = new byte[1024];
  private int[] firstOwner = new int[1024];
  private int size;

  // Linked lists of the chains that hold a sequence.
  private int[] owner = new int[1024];
  private int[] nextOwner = new int[1024];
  private int ownerCount;

  SequenceTable(List<String> proteins, Digestion digestion, Reversal reversal, Room room) {
    targetChains = proteins.size();
    chains =
        Stream.concat(
                proteins.stream(),
                proteins.stream().map(p -> reversal.apply(p, digestion.enzyme())))
            .toArray(String[]::new);
    Lookup lookup = new Lookup();
    for (int c = 0; c < chains.length; c++) {
      int current = c;
      digestion.forEach(chains[c], (from, to) -> add(lookup, current, from, to - from));
      room.requireFor(size);
    }
  }

  int size() {
    return size;
  }

  int length(int sequence) {
    return length[sequence];
  }

  char residue(int sequence, int position) {
    return chains[chain[sequence]].charAt(start[sequence] + position);
  }

  /** Writes a value for each residue, from a table by letter. */
  void translate(int sequence, double[] byLetter, double[] into) {
    String protein = chains[chain[sequence]];
    int from = start[sequence];
    for (int i = 0; i < length[sequence]; i++) {
      into[i] = byLetter[protein.charAt(from + i)];
    }
  }

  String text(int sequence) {
    return chains[chain[sequence]].substring(start[sequence], start[sequence] + length[sequence]);
  }

  boolean isDecoy(int sequence) {
    return chain[sequence] >= targetChains;
  }

  boolean startsProtein(int sequence) {
    return startsProtein.get(sequence);
  }

  /** The proteins' indices, rising; for a decoy, those of the proteins that were reversed. */
  int[] proteins(int sequence) {
    return IntStream.iterate(firstOwner[sequence], link -> link != END, link -> nextOwner[link])
        .map(link -> owner[link] % targetChains)
        .sorted()
        .toArray();
  }

  /** In what way the decoys are no match for the targets, if they are not. */
  Optional<String> decoyFault() {
    DecoyBalance balance = new DecoyBalance();
    for (int sequence = 0; sequence < size; sequence++) {
      balance.add(isDecoy(sequence), length(sequence), 0, residue(sequence, length(sequence) - 1));
    }
    return balance.hasTooFewDecoys()
        ? Optional.of("are far fewer than the targets")
        : balance.difference().map(property -> "differ from the targets in " + property);
  }

  private void add(Lookup lookup, int inChain, int from, int residues) {
    if (size == chain.length) {
      chain = Arrays.copyOf(chain, 2 * size);
      start = Arrays.copyOf(start, 2 * size);
      length = Arrays.copyOf(length, 2 * size);
      firstOwner = Arrays.copyOf(firstOwner, 2 * size);
    }
    chain[size] = inChain;
    start[size] = from;
    length[size] = (byte) residues;
    firstOwner[size] = END;
    int sequence = lookup.firstEqualTo(size);
    if (sequence == size) {
      size++;
    } else if (inChain >= targetChains && !isDecoy(sequence)) {
      return;
    }
    if (from == 0 || (from == 1 && chains[inChain].charAt(0) == 'M')) {
      startsProtein.set(sequence);
    }
    if (firstOwner[sequence] == END || owner[firstOwner[sequence]] != inChain) {
      addOwner(sequence, inChain);
    }
  }

  private void addOwner(int sequence, int inChain) {
    if (ownerCount == owner.length) {
      owner = Arrays.copyOf(owner, 2 * ownerCount);
      nextOwner = Arrays.copyOf(nextOwner, 2 * ownerCount);
    }
    owner[ownerCount] = inChain;
    nextOwner[ownerCount] = firstOwner[sequence];
    firstOwner[sequence] = ownerCount++;
  }

  /** An open-addressed set of sequences. A map of strings would take ten times the memory. */
  private final class Lookup {
    /** The hash in the upper half and the sequence counted from one in the lower; 0 is free. */
    private long[] slots = new long[4096];

    /** Adds the sequence unless an equal one is there. */
    int firstEqualTo(int sequence) {
      if (2 * sequence >= slots.length) {
        grow();
      }
      int hash = hash(sequence);
      int slot = hash & (slots.length - 1);
      for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
        int other = (int) slots[slot] - 1;
        if ((int) (slots[slot] >> 32) == hash && same(sequence, other)) {
          return other;
        }
      }
      slots[slot] = (long) hash << 32 | (sequence + 1);
      return sequence;
    }

    private void grow() {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          int slot = (int) (entry >> 32) & (slots.length - 1);
          while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
          }
          slots[slot] = entry;
        }
      }
    }

    private int hash(int sequence) {
      long hash = 0;
      for (int i = 0; i < length[sequence]; i++) {
        hash = (hash + isobar(sequence, i)) * 0x9E3779B97F4A7C15L;
      }
      return (int) (hash >> 32);
    }

    private boolean same(int one, int other) {
      boolean same = length[one] == length[other];
      for (int i = 0; same && i < length[one]; i++) {
        same = isobar(one, i) == isobar(other, i);
      }
      return same;
    }

    private char isobar(int sequence, int position) {
      char residue = residue(sequence, position);
      return residue == 'I' ? 'L' : residue;
    }
  }
}
