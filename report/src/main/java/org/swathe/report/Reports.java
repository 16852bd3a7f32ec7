package org.swathe.report;

import java.nio.file.Path;
import java.util.List;
import org.swathe.base.Workers;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.report.table.Matrices;
import org.swathe.report.table.PrecursorTable;
import org.swathe.report.table.RunTable;

/** Writes the tables that every search leaves. */
public final class Reports {
  private Reports() {}

  /** {@code report.tsv} gets the rows up to {@code reportQ}; no other table depends on that. */
  public static void write(Experiment experiment, Path folder, double reportQ, Workers workers) {
    List<String> runs = experiment.runs().stream().map(SearchedRun::name).toList();
    List<Runnable> tables =
        List.of(
            () -> PrecursorTable.write(folder.resolve("report.tsv"), experiment, reportQ),
            () -> Matrices.writePrecursors(folder, experiment),
            () -> Matrices.writeProteins(folder, runs, experiment.proteins()),
            () -> RunTable.write(folder, experiment));
    workers.forEach(tables.size(), table -> tables.get(table).run());
  }
}
