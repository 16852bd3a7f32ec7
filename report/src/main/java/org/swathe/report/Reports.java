package org.swathe.report;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.QuantifiedProtein;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.report.differential.Differential;
import org.swathe.report.export.Design;
import org.swathe.report.html.SearchReport;
import org.swathe.report.table.DifferentialTable;
import org.swathe.report.table.MainReport;
import org.swathe.report.table.Matrices;
import org.swathe.report.table.RunTable;
import org.swathe.report.table.SiteTables;

/** Writes the tables and the HTML report that every search leaves. */
public final class Reports {
  private Reports() {}

  /** {@code report.tsv} gets the rows up to {@code reportQ}; nothing else depends on that. */
  public static void write(Experiment experiment, Path folder, double reportQ, Workers workers) {
    write(experiment, null, folder, reportQ, workers);
  }

  /** The same, with the design's conditions compared. */
  public static void write(
      Experiment experiment,
      @Nullable Design design,
      Path folder,
      double reportQ,
      Workers workers) {
    write(experiment, design, folder, reportQ, workers, Progress.SILENT);
  }

  /** For {@link SearchOutputs}. What the report says of single runs goes to {@code log}. */
  static Differential write(
      Experiment experiment,
      @Nullable Design design,
      Path folder,
      double reportQ,
      Workers workers,
      Progress log) {
    List<String> runs = experiment.runs().stream().map(SearchedRun::name).toList();
    List<List<QuantifiedProtein>> byChannel = experiment.proteinsByChannel();
    List<Differential> tests =
        byChannel.stream()
            .map(
                own ->
                    Differential.of(
                        design == null ? List.of() : design.layout(runs),
                        own.stream().map(protein -> protein.amounts().maxLfq()).toList()))
            .toList();
    Differential differential = tests.get(0);
    List<QuantifiedProtein> proteins =
        byChannel.stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparing(protein -> protein.group().accessions()))
            .toList();
    Matrices matrices =
        new Matrices(
            folder,
            experiment.samples(),
            experiment.marksContaminants(),
            experiment.channels().any() ? experiment.channels() : null);
    List<Runnable> outputs =
        List.of(
            () -> MainReport.write(folder.resolve("report.tsv"), experiment, reportQ),
            () -> SearchReport.write(experiment, design, differential, folder).forEach(log::detail),
            () -> DifferentialTable.write(folder, tests, byChannel),
            () -> matrices.writePrecursors(experiment),
            () -> matrices.writePeptides(experiment.peptides()),
            () -> matrices.writeGenes(experiment.genes()),
            () -> matrices.writeProteins(proteins),
            () -> SiteTables.write(folder, experiment),
            () -> RunTable.write(folder, experiment));
    workers.forEach(outputs.size(), output -> outputs.get(output).run());
    return differential;
  }
}
