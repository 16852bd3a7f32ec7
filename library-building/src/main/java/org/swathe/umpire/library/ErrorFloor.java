package org.swathe.umpire.library;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.base.io.TableWriter;

/**
 * The error rates of the search that a library came from. A targeted search of the same runs cannot
 * see these errors: a false hit's assay was cut from real peaks, so it beats any fresh decoy. No
 * reported error rate may therefore be below its floor. What the floor does not list has none.
 */
public final class ErrorFloor {
  public static final ErrorFloor NONE = new ErrorFloor(Map.of(), Map.of());

  private static final int VERSION = 1;
  private static final List<String> HEADER = List.of("Version", "Level", "Id", "Q.Value", "PEP");

  /** The error rates of one precursor. */
  public record Rates(double qValue, double pep) {
    private static final Rates ZERO = new Rates(0, 0);
  }

  private final Map<String, Rates> precursors;
  private final Map<String, Double> proteins;

  /** Takes rates by precursor id, and q-values by protein accession. */
  public ErrorFloor(Map<String, Rates> precursors, Map<String, Double> proteins) {
    this.precursors = Map.copyOf(precursors);
    this.proteins = Map.copyOf(proteins);
  }

  public double precursorQ(String precursorId) {
    return precursors.getOrDefault(precursorId, Rates.ZERO).qValue();
  }

  public double precursorPep(String precursorId) {
    return precursors.getOrDefault(precursorId, Rates.ZERO).pep();
  }

  public double proteinQ(String accession) {
    return proteins.getOrDefault(accession, 0.0);
  }

  public void write(Path file) {
    TableWriter.write(
        file,
        HEADER,
        table -> {
          for (String id : new TreeSet<>(precursors.keySet())) {
            table.integer(VERSION).text("precursor").text(id);
            table.exact(precursorQ(id)).exact(precursorPep(id)).endRow();
          }
          for (String accession : new TreeSet<>(proteins.keySet())) {
            table.integer(VERSION).text("protein").text(accession);
            table.exact(proteinQ(accession)).exact(Double.NaN).endRow();
          }
        });
  }

  public static ErrorFloor read(Path file) {
    Map<String, Rates> precursors = new HashMap<>();
    Map<String, Double> proteins = new HashMap<>();
    try (Table table = TableReader.open(file, HEADER.toArray(String[]::new))) {
      int version = table.require("Version");
      int level = table.require("Level");
      int id = table.require("Id");
      int q = table.require("Q.Value");
      int pep = table.require("PEP");
      while (table.next()) {
        if (table.integer(version) != VERSION) {
          throw table.error(version, "another version of Swathe wrote it", "Search again");
        }
        if (table.text(level).equals("protein")) {
          proteins.put(table.text(id), table.number(q));
        } else {
          precursors.put(table.text(id), new Rates(table.number(q), table.number(pep)));
        }
      }
    }
    return new ErrorFloor(precursors, proteins);
  }
}
