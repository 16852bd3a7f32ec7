package org.swathe.peptidoforms.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.engine.result.UnlistedAssay;
import org.swathe.traml.Assay;

/**
 * A run's result as rows that can be given other sites or labels.
 *
 * @param unlabelled takes the search's labels off a peptide
 */
public record RunRows(PrecursorTable library, RunResult result, UnaryOperator<Peptide> unlabelled) {

  /** By rising row. */
  public List<Row> targets() {
    Map<Integer, Form> unlisted = new HashMap<>();
    result
        .unlisted()
        .forEach(one -> unlisted.put(one.row(), new Form(one.origin(), false, one.assay())));
    List<Row> rows = new ArrayList<>();
    for (Identification found : result.identifications()) {
      if (!isDecoy(found)) {
        Form form =
            found.assay() < library.size() ? listed(found.assay()) : unlisted.get(found.assay());
        rows.add(new Row(Objects.requireNonNull(form), found));
      }
    }
    return rows;
  }

  /** The same decoys with these targets, no two of which may be one form. */
  public RunRows with(Collection<Row> targets) {
    List<Identification> all =
        new ArrayList<>(result.identifications().stream().filter(this::isDecoy).toList());
    List<UnlistedAssay> unlisted = new ArrayList<>();
    for (Row row : targets) {
      int number = row.form().listed() ? row.form().origin() : library.size() + unlisted.size();
      if (!row.form().listed()) {
        unlisted.add(new UnlistedAssay(number, row.form().origin(), row.assay()));
      }
      all.add(row.found().withAssay(number));
    }
    all.sort(Comparator.comparingInt(Identification::assay));
    return new RunRows(library, result.with(all, unlisted), unlabelled);
  }

  /**
   * The precursor that differs from another by its sites or its labels. If the library lacks it, it
   * is made from the nearest listed form, and so is the same in every run.
   */
  public Form formOf(Form relative, List<Site> sites) {
    int nearest = relative.origin();
    long least = Long.MAX_VALUE;
    List<String> modifications = modifications(relative.assay().peptide());
    for (int row : library.families().members(library.families().of(relative.origin()))) {
      if (library.kind(row) == library.kind(relative.origin())) {
        Assay other = library.get(row);
        long distance = distance(other.peptide().sites(), sites);
        if (distance < least
            && other.charge() == relative.assay().charge()
            && modifications(other.peptide()).equals(modifications)) {
          least = distance;
          nearest = row;
        }
      }
    }
    Assay origin = library.get(nearest);
    return least == 0
        ? listed(nearest)
        : new Form(
            nearest, false, MovedAssay.of(origin, new Peptide(origin.peptide().sequence(), sites)));
  }

  /** What the placements and channels of one precursor have in common, beside its sequence. */
  public List<String> modifications(Peptide peptide) {
    return unlabelled.apply(peptide).sites().stream()
        .map(site -> site.modification().notation())
        .sorted()
        .toList();
  }

  private Form listed(int row) {
    return new Form(row, true, library.get(row));
  }

  private boolean isDecoy(Identification found) {
    return found.assay() < library.size() && library.isDecoy(found.assay());
  }

  private static long distance(List<Site> some, List<Site> others) {
    return some.size() + others.size() - 2 * some.stream().filter(others::contains).count();
  }
}
