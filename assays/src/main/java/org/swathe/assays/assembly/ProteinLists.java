package org.swathe.assays.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.swathe.traml.Protein;

/** Reads the ways in which libraries list proteins. Equal text gives one shared list. */
public final class ProteinLists {
  private static final Set<String> MISSING = Set.of("", "-", "NA", "N/A", "NaN", "nan");
  private static final Pattern COUNTED = Pattern.compile("\\d{1,4}/.+");
  private static final List<String> DECOY_PREFIXES = List.of("decoy", "rev_", "reverse_", "xxx_");

  private final Map<String, List<Protein>> lists = new HashMap<>();
  private final Set<String> written = new HashSet<>();

  /** Names and genes are lists in step with the accessions, or else apply to all of them. */
  public List<Protein> parse(String accessions, String names, String genes) {
    String key =
        names.isEmpty() && genes.isEmpty() ? accessions : accessions + '\t' + names + '\t' + genes;
    return lists.computeIfAbsent(key, unused -> split(accessions, names, genes));
  }

  /** The distinct entries between semicolons. */
  int count() {
    return written.size();
  }

  /** Whether an accession or id is marked as a decoy's by its prefix. */
  public static boolean namesDecoy(String name) {
    for (String prefix : DECOY_PREFIXES) {
      if (name.regionMatches(true, 0, prefix, 0, prefix.length())) {
        return true;
      }
    }
    return false;
  }

  /** A peptide that any real protein holds is a target. */
  public static boolean areDecoys(List<Protein> proteins) {
    for (Protein protein : proteins) {
      if (!namesDecoy(protein.accession())) {
        return false;
      }
    }
    return !proteins.isEmpty();
  }

  private List<Protein> split(String accessions, String names, String genes) {
    List<String> each = new ArrayList<>();
    for (String part : accessions.split(";", -1)) {
      String entry = part.strip();
      if (!MISSING.contains(entry)) {
        written.add(entry);
        each.addAll(accessionsOf(entry));
      }
    }
    String[] nameList = inStep(names, each.size());
    String[] geneList = inStep(genes, each.size());
    List<Protein> proteins = new ArrayList<>();
    for (int i = 0; i < each.size(); i++) {
      if (!MISSING.contains(each.get(i))) {
        proteins.add(new Protein(each.get(i), nameList[i], geneList[i]));
      }
    }
    return Protein.distinct(proteins);
  }

  /** SpectraST writes 2/P1/P2 and even 1/2/P1/P2, and DIA-NN passes on lists with commas. */
  private static List<String> accessionsOf(String entry) {
    if (entry.indexOf('/') > 0 && COUNTED.matcher(entry).matches()) {
      List<String> parts = List.of(entry.split("/", -1));
      for (int first = 1; first <= 2; first++) {
        if (parts.get(first - 1).equals(String.valueOf(parts.size() - first))) {
          return parts.subList(first, parts.size());
        }
      }
    }
    return entry.indexOf(' ') < 0 ? List.of(entry.split(",", -1)) : List.of(entry);
  }

  private static String[] inStep(String list, int count) {
    String[] parts = list.split(";", -1);
    if (parts.length != count) {
      parts = new String[count];
      Arrays.fill(parts, list.replace(';', ','));
    }
    for (int i = 0; i < count; i++) {
      parts[i] = MISSING.contains(parts[i].strip()) ? "" : parts[i].strip();
    }
    return parts;
  }
}
