package org.swathe.assays.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.swathe.chem.ProteinId;
import org.swathe.traml.Protein;

/**
 * Reads the ways in which libraries list proteins. Equal text gives one shared list, on any thread.
 */
public final class ProteinLists {
  private static final Set<String> MISSING = Set.of("", "-", "NA", "N/A", "NaN", "nan");

  /** Prosit's libraries give every peptide this protein, in either spelling. */
  private static final Set<String> PLACEHOLDERS = Set.of("unknown", "unkown");

  private record Widening(List<Protein> proteins, String accessions, String genes) {}

  private final Map<String, List<Protein>> lists = new ConcurrentHashMap<>();
  private final Map<Widening, List<Protein>> widened = new ConcurrentHashMap<>();
  private final Set<String> written = ConcurrentHashMap.newKeySet();

  /** Names and genes are lists in step with the accessions, or else apply to all of them. */
  public List<Protein> parse(String accessions, String names, String genes) {
    String key =
        names.isEmpty() && genes.isEmpty() ? accessions : accessions + '\t' + names + '\t' + genes;
    return lists.computeIfAbsent(
        key,
        unused -> {
          for (String entry : accessions.split(";", -1)) {
            if (isGiven(entry.strip())) {
              written.add(entry.strip());
            }
          }
          return split(accessions, names, genes);
        });
  }

  /**
   * With those of another column, if it lists some of these and more. One that shares none is of
   * another database, and names the same proteins again.
   */
  public List<Protein> widened(List<Protein> proteins, String accessions, String genes) {
    return widened.computeIfAbsent(
        new Widening(proteins, accessions, genes),
        unused -> union(proteins, split(accessions, "", genes)));
  }

  private static List<Protein> union(List<Protein> proteins, List<Protein> more) {
    Set<String> known = new HashSet<>();
    proteins.forEach(protein -> known.add(ProteinId.parse(protein.accession()).accession()));
    boolean bare = proteins.stream().anyMatch(protein -> known.contains(protein.accession()));
    List<Protein> all = new ArrayList<>(proteins);
    for (Protein protein : more) {
      ProteinId id = ProteinId.parse(protein.accession());
      if (!known.contains(id.accession())) {
        all.add(bare ? new Protein(id.accession(), id.name(), protein.gene()) : protein);
      }
    }
    boolean related = proteins.isEmpty() || all.size() < proteins.size() + more.size();
    return related && all.size() > proteins.size() ? Protein.distinct(all) : proteins;
  }

  /** The distinct entries between semicolons. */
  int count() {
    return written.size();
  }

  /** Whether a cell names anything. */
  public static boolean isGiven(String text) {
    return !MISSING.contains(text);
  }

  private static List<Protein> split(String accessions, String names, String genes) {
    List<String> each = new ArrayList<>(ProteinId.split(accessions));
    each.removeAll(MISSING);
    String[] nameList = inStep(names, each.size());
    String[] geneList = inStep(genes, each.size());
    List<Protein> proteins = new ArrayList<>();
    for (int i = 0; i < each.size(); i++) {
      if (!PLACEHOLDERS.contains(each.get(i).toLowerCase(Locale.ROOT))) {
        proteins.add(new Protein(each.get(i), nameList[i], geneList[i]));
      }
    }
    return Protein.distinct(proteins);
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
