package org.swathe.chem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.swathe.base.io.Table;

/** Gives the entries of a FASTA file that share an accession a name each. */
final class FastaNames {
  /** An entry with the header that it was named from. */
  record Headed(String header, Fasta.Entry entry) {}

  private FastaNames() {}

  /** In the file's order. A protein that is listed twice counts once. */
  static List<Fasta.Entry> distinct(List<Headed> all, Consumer<String> notes) {
    Map<String, Headed> first = new HashMap<>();
    Set<String> shared = new HashSet<>();
    for (Headed one : all) {
      Headed earlier = first.putIfAbsent(one.entry().accession(), one);
      if (earlier != null && !earlier.entry().sequence().equals(one.entry().sequence())) {
        shared.add(one.entry().accession());
      }
    }
    Set<String> taken = new HashSet<>(first.keySet());
    Map<String, Integer> copies = new HashMap<>();
    Set<List<String>> seen = new HashSet<>();
    List<Fasta.Entry> entries = new ArrayList<>();
    List<String> renamed = new ArrayList<>();
    for (Headed one : all) {
      Fasta.Entry entry = one.entry();
      boolean isFirst = one.equals(first.get(entry.accession()));
      if (!shared.contains(entry.accession())) {
        if (isFirst && copies.putIfAbsent(entry.accession(), 1) == null) {
          entries.add(entry);
        }
      } else if (seen.add(identity(one))) {
        String longer = longerName(one, isFirst);
        String name = longer;
        while (!(isFirst && name.equals(entry.accession())) && !taken.add(name)) {
          name = longer + "_" + (copies.merge(longer, 1, Integer::sum) + 1);
        }
        if (!name.equals(entry.accession())) {
          renamed.add(name);
        }
        entries.add(
            new Fasta.Entry(
                name, entry.name(), entry.gene(), entry.description(), entry.sequence()));
      }
    }
    if (!renamed.isEmpty()) {
      notes.accept(
          "%s FASTA entries share an accession with another sequence, and got longer names, such as %s."
              .formatted(renamed.size(), Table.quote(renamed.get(0))));
    }
    return entries;
  }

  /** An accession and a sequence make a protein; a mere first word needs the rest of its header. */
  private static List<String> identity(Headed one) {
    return List.of(
        hasAccession(one) ? one.entry().accession() : one.header(), one.entry().sequence());
  }

  private static boolean hasAccession(Headed one) {
    String word = firstWord(one);
    return !ProteinId.parse(word).accession().equals(word) || ProteinId.isUniProtAccession(word);
  }

  private static String firstWord(Headed one) {
    return one.header().split("\\s", 2)[0];
  }

  /** A database's accession stays with its first entry, since libraries refer to it. */
  private static String longerName(Headed one, boolean isFirst) {
    Fasta.Entry entry = one.entry();
    if (hasAccession(one)) {
      // With the database's tag, the name would be read as the first entry's again.
      return entry.accession() + (isFirst || entry.name().isEmpty() ? "" : "|" + entry.name());
    }
    String words = firstWord(one) + " " + entry.description();
    return ProteinId.listable(words.strip().replaceAll("\\s+", " "));
  }
}
