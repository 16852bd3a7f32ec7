package org.swathe.report.consensus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableWriter;
import org.swathe.report.read.Observation;
import org.swathe.report.read.ResultRow;
import org.swathe.report.read.ResultTable;

/**
 * Several engines' results for the same runs, combined as in Teleman et al. 2015.
 *
 * @param verdicts by run and then by precursor
 */
public record Consensus(int engines, List<Verdict> verdicts) {
  private static final Comparator<Observation> ORDER =
      Comparator.comparing(Observation::run).thenComparing(Observation::precursorId);

  /** Combines the rows of each table that pass the q-value. */
  public static Consensus of(List<Path> results, double qValue) {
    Map<Observation, SortedMap<Integer, ResultRow>> found = new TreeMap<>(ORDER);
    List<Set<String>> runs = new ArrayList<>();
    for (int engine = 0; engine < results.size(); engine++) {
      runs.add(new HashSet<>());
      for (ResultRow row : ResultTable.readPeaks(results.get(engine))) {
        runs.get(engine).add(row.run());
        if (row.qValue() <= qValue) {
          found.computeIfAbsent(row.observation(), key -> new TreeMap<>()).put(engine, row);
        }
      }
    }
    requireSharedRuns(results, runs);
    return new Consensus(results.size(), found.values().stream().map(Verdict::of).toList());
  }

  public long count(Verdict.Concordance status) {
    return verdicts.stream().filter(verdict -> verdict.status() == status).count();
  }

  /** Writes the best row's values and then each engine's, numbered from 1. Times are minutes. */
  public void write(Path file) {
    List<String> header =
        new ArrayList<>(
            List.of("Run", "Precursor.Id", "Protein.Ids", "Status", "Engines", "RT", "Q.Value"));
    for (int engine = 1; engine <= engines; engine++) {
      header.addAll(List.of("RT." + engine, "Q.Value." + engine, "Precursor.Quantity." + engine));
    }
    TableWriter.write(file, header, verdicts, this::cells);
  }

  private void cells(TableWriter table, Verdict verdict) {
    ResultRow best = verdict.best();
    table
        .text(best.run())
        .text(best.precursorId())
        .text(best.proteins().ids())
        .text(verdict.status().toString())
        .integer(verdict.rows().size())
        .fixed(best.apexSeconds() / 60, 4)
        .exact(best.qValue());
    for (int engine = 0; engine < engines; engine++) {
      ResultRow row = verdict.rows().get(engine);
      if (row == null) {
        table.text("").text("").text("");
      } else {
        table.fixed(row.apexSeconds() / 60, 4).exact(row.qValue()).exact(row.quantity());
      }
    }
  }

  /** Runs named differently would make every row single, which would look like a finding. */
  private static void requireSharedRuns(List<Path> results, List<Set<String>> runs) {
    for (int engine = 0; engine < runs.size(); engine++) {
      Set<String> own = runs.get(engine);
      List<Set<String>> rest = new ArrayList<>(runs);
      rest.remove(engine);
      List<String> others = rest.stream().flatMap(Set::stream).sorted().toList();
      if (!own.isEmpty() && !others.isEmpty() && others.stream().noneMatch(own::contains)) {
        throw new BadInputException(
            results.get(engine),
            "none of its runs is in another table, which has " + Table.quote(others.get(0)),
            "Give results for the same run files");
      }
    }
  }
}
