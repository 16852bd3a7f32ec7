package org.swathe.assays.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.io.Table;
import org.swathe.chem.DecoyNames;
import org.swathe.chem.Reading;
import org.swathe.traml.Protein;

/** Tells decoys by their names, where a file has no flag. */
public final class DecoyMarks {
  /** How programs begin the ids of decoys; release 0.1.0 knew no other marks of proteins either. */
  private static final List<String> ID_PREFIXES = List.of("decoy", "rev_", "reverse_", "xxx_");

  private final Reading reading;
  private final Map<List<Protein>, Boolean> judged;
  private @Nullable String example;

  DecoyMarks(Reading reading) {
    this(reading, new ConcurrentHashMap<>());
  }

  private DecoyMarks(Reading reading, Map<List<Protein>, Boolean> judged) {
    this.reading = reading;
    this.judged = judged;
  }

  /** For a part of the same file, on any thread. */
  DecoyMarks part() {
    return new DecoyMarks(reading, judged);
  }

  /** By a precursor's id, which may be empty, or by its proteins: any real one makes a target. */
  public boolean mark(String id, List<Protein> proteins) {
    boolean byProteins = judged.computeIfAbsent(proteins, list -> allMarked(list, name -> false));
    boolean marked = byProteins || (hasIdPrefix(id) && !isProteins(id, proteins));
    if (marked && example == null) {
      example = byProteins ? proteins.get(0).accession() : id;
    }
    return marked;
  }

  void join(DecoyMarks later) {

    example = example == null ? later.example : example;
  }

  /** Marks the rows whose names only the whole file explains, and says what was decided. */
  List<String> settle(PrecursorTable table) {
    List<List<Protein>> doubtful =
        judged.entrySet().stream()
            .filter(list -> !list.getValue() && allMarked(list.getKey(), name -> true))
            .map(Map.Entry::getKey)
            .sorted(Comparator.comparing(list -> list.get(0).accession()))
            .toList();
    Set<String> inFile = new HashSet<>();
    if (!doubtful.isEmpty()) {
      table.forEach(assay -> assay.proteins().forEach(p -> inFile.add(p.accession())));
    }
    Set<List<Protein>> decoys = new HashSet<>();
    TreeSet<String> kept = new TreeSet<>();
    for (List<Protein> proteins : doubtful) {
      if (allMarked(proteins, inFile::contains)) {
        decoys.add(proteins);
        example = example == null ? proteins.get(0).accession() : example;
      } else {
        kept.add(proteins.get(0).accession());
      }
    }
    for (int row = 0; row < table.size() && !decoys.isEmpty(); row++) {
      if (decoys.contains(table.proteins(row))) {
        table.relate(row, PrecursorTable.Kind.DECOY, PrecursorTable.NONE);
      }
    }
    List<String> notes = new ArrayList<>();
    if (example != null) {
      notes.add(
          "entries without a decoy flag were taken for decoys by names such as "
              + Table.quote(example));
    }
    if (!kept.isEmpty()) {
      notes.add(
          "names such as %s begin as decoys' do, but have no target, so they were taken for real (%s in all)"
              .formatted(Table.quote(kept.first()), kept.size()));
    }
    return notes;
  }

  private boolean allMarked(List<Protein> proteins, Predicate<String> inFile) {
    for (Protein protein : proteins) {
      String name = protein.accession();
      if (!(reading == Reading.CURRENT ? DecoyNames.isDecoy(name, inFile) : hasIdPrefix(name))) {
        return false;
      }
    }
    return !proteins.isEmpty();
  }

  /** An id may begin with the name of a real protein, as REV_HV1H2_7 does. */
  private boolean isProteins(String id, List<Protein> proteins) {
    return reading == Reading.CURRENT
        && proteins.stream().anyMatch(p -> id.startsWith(p.accession()));
  }

  private static boolean hasIdPrefix(String id) {
    for (String prefix : ID_PREFIXES) {
      if (id.regionMatches(true, 0, prefix, 0, prefix.length())) {
        return true;
      }
    }
    return false;
  }
}
