package org.swathe.umpire.library;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.base.io.TableWriter;

/**
 * The error rates of the search that a library came from. A targeted search of the same runs cannot
 * see these errors: a false hit's assay was cut from real peaks, so it beats any fresh decoy. No
 * reported error rate may therefore be below its floor. What the floor does not list takes the
 * highest rates that it does, which bound those of every member of the library. I and L count
 * alike, since a precursor is reported in the spelling of any of its proteins.
 */
public final class ErrorFloor {
  public static final ErrorFloor NONE = new ErrorFloor(Map.of(), Map.of());

  private static final int VERSION = 1;
  private static final List<String> HEADER = List.of("Version", "Level", "Id", "Q.Value", "PEP");

  /** The error rates of one precursor. */
  public record Rates(double qValue, double pep) {
    public static final Rates ZERO = new Rates(0, 0);

    private Rates higher(Rates other) {
      return new Rates(Math.max(qValue, other.qValue), Math.max(pep, other.pep));
    }
  }

  private final Map<String, Rates> precursors;
  private final Map<String, Double> proteins;
  private final Rates unlistedPrecursor;
  private final double unlistedProtein;

  /** Takes rates by precursor id, and q-values by protein accession. */
  public ErrorFloor(Map<String, Rates> precursors, Map<String, Double> proteins) {
    this(
        precursors,
        proteins,
        precursors.values().stream().reduce(Rates.ZERO, Rates::higher),
        proteins.values().stream().reduce(0.0, Math::max));
  }

  private ErrorFloor(
      Map<String, Rates> precursors,
      Map<String, Double> proteins,
      Rates unlistedPrecursor,
      double unlistedProtein) {
    this.precursors = new HashMap<>();
    precursors.forEach((id, rates) -> this.precursors.merge(isobaric(id), rates, Rates::higher));
    this.proteins = Map.copyOf(proteins);
    this.unlistedPrecursor = unlistedPrecursor;
    this.unlistedProtein = unlistedProtein;
  }

  /** The same with no floor for what is not listed, as release 0.1.0 meant its tables. */
  public ErrorFloor onlyWhereListed() {
    return new ErrorFloor(precursors, proteins, Rates.ZERO, 0);
  }

  /** The precursors that are listed, with L for I. */
  public Set<String> precursorIds() {
    return Collections.unmodifiableSet(precursors.keySet());
  }

  /** The proteins that are listed. */
  public Set<String> accessions() {
    return proteins.keySet();
  }

  public boolean lists(String precursorId) {
    return precursors.containsKey(isobaric(precursorId));
  }

  public double precursorQ(String precursorId) {
    return precursors.getOrDefault(isobaric(precursorId), unlistedPrecursor).qValue();
  }

  public double precursorPep(String precursorId) {
    return precursors.getOrDefault(isobaric(precursorId), unlistedPrecursor).pep();
  }

  public double proteinQ(String accession) {
    return proteins.getOrDefault(accession, unlistedProtein);
  }

  private static String isobaric(String precursorId) {
    return precursorId.replace('I', 'L');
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
