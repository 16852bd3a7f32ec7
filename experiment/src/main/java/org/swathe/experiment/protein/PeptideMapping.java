package org.swathe.experiment.protein;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.Enzyme;
import org.swathe.chem.Fasta;
import org.swathe.traml.Protein;

/** Gives the precursors for which a library names no protein those that hold their sequence. */
public final class PeptideMapping {
  /** Peptides are looked up by their first residues; shorter ones are in any protein. */
  private static final int KEY_LENGTH = 5;

  private static final int RESIDUE_BITS = 5;

  /** The proteins that hold a peptide, and those of them that the enzyme cuts it from. */
  private record Holders(String peptide, List<Protein> anywhere, List<Protein> cleaved) {
    List<Protein> best() {
      return Protein.distinct(cleaved.isEmpty() ? anywhere : cleaved);
    }
  }

  private PeptideMapping() {}

  /** Changes the table. The FASTA files are not asked for unless a protein is missing. */
  public static void complete(
      PrecursorTable table, Supplier<ProteinCatalogue> fasta, Consumer<String> notes) {
    int[] bare =
        IntStream.range(0, table.size())
            .filter(row -> table.kind(row) == PrecursorTable.Kind.TARGET)
            .filter(row -> table.proteins(row).isEmpty())
            .toArray();
    if (bare.length == 0) {
      return;
    }
    String lack = "The library names no protein for " + bare.length + " precursors. ";
    ProteinCatalogue catalogue = fasta.get();
    List<Fasta.Entry> entries = catalogue.targets(notes);
    if (entries.isEmpty()) {
      notes.accept(lack + "Give --fasta to find their proteins.");
      return;
    }
    Map<String, Holders> holders = new HashMap<>();
    for (int row : bare) {
      holders.computeIfAbsent(
          table.isobaricSequence(row), p -> new Holders(p, new ArrayList<>(), new ArrayList<>()));
    }
    find(holders.values(), entries, catalogue.enzyme());
    for (int row : bare) {
      table.setProteins(
          row, Objects.requireNonNull(holders.get(table.isobaricSequence(row))).best());
    }
    int[] found = IntStream.of(bare).filter(row -> !table.proteins(row).isEmpty()).toArray();
    groupUnpairedDecoys(table, found);
    notes.accept(lack + "The FASTA file has the peptides of " + found.length + " of them.");
  }

  private static void find(Iterable<Holders> peptides, List<Fasta.Entry> entries, Enzyme enzyme) {
    Map<Integer, List<Holders>> byKey = new HashMap<>();
    BitSet keys = new BitSet();
    for (Holders one : peptides) {
      if (one.peptide().length() >= KEY_LENGTH) {
        byKey.computeIfAbsent(key(one.peptide(), 0), unused -> new ArrayList<>()).add(one);
        keys.set(key(one.peptide(), 0));
      }
    }
    for (Fasta.Entry entry : entries) {
      Protein protein = new Protein(entry.accession(), entry.name(), entry.gene());
      String chain = entry.sequence().replace('I', 'L');
      for (int at = 0; at + KEY_LENGTH <= chain.length(); at++) {
        int key = key(chain, at);
        for (Holders one :
            keys.get(key) ? byKey.getOrDefault(key, List.of()) : List.<Holders>of()) {
          if (chain.startsWith(one.peptide(), at)) {
            one.anywhere().add(protein);
            if (isCleaved(entry.sequence(), at, at + one.peptide().length(), enzyme)) {
              one.cleaved().add(protein);
            }
          }
        }
      }
    }
  }

  private static int key(String chain, int from) {
    int key = 0;
    for (int at = from; at < from + KEY_LENGTH; at++) {
      key = key << RESIDUE_BITS | (chain.charAt(at) & ((1 << RESIDUE_BITS) - 1));
    }
    return key;
  }

  private static boolean isCleaved(String chain, int from, int to, Enzyme enzyme) {
    boolean starts = from == 0 || (from == 1 && chain.startsWith("M"));
    return (starts || enzyme.cuts(chain.charAt(from - 1), chain.charAt(from)))
        && (to == chain.length() || enzyme.cuts(chain.charAt(to - 1), chain.charAt(to)));
  }

  /**
   * A decoy counts against its target's proteins. Those without a target are grouped as the targets
   * are, or no false protein would have a decoy to show for it.
   */
  private static void groupUnpairedDecoys(PrecursorTable table, int[] targets) {
    int next = 0;
    for (int row = 0; row < table.size() && targets.length > 0; row++) {
      if (table.targetOf(row) == PrecursorTable.NONE && table.proteins(row).isEmpty()) {
        table.setProteins(
            row,
            table.proteins(targets[next++ % targets.length]).stream()
                .map(protein -> Protein.of("DECOY_" + protein.accession()))
                .toList());
      }
    }
  }
}
