package org.swathe.report.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.swathe.base.io.TableWriter;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;

/**
 * Each target's and decoy's best peak in the layout of OpenSWATH's score table, which PyProphet and
 * {@code swathe classify} read. Our own results stand in PyProphet's result columns.
 */
final class PyProphetTable {
  private static final int DIGITS = 7;
  private static final List<String> DESCRIPTION =
      List.of(
          "group_id",
          "transition_group_id",
          "run_id",
          "filename",
          "decoy",
          "Sequence",
          "FullPeptideName",
          "Charge",
          "mz",
          "ProteinName",
          "RT",
          "leftWidth",
          "rightWidth",
          "Intensity",
          "peak_group_rank",
          "d_score",
          "m_score");

  private PyProphetTable() {}

  static void write(Path file, Experiment experiment) {
    Subscores subscores = new Subscores(experiment);
    List<Assay> assays = experiment.firstPassAssays();
    List<String> header = new ArrayList<>(DESCRIPTION);
    for (String name : subscores.names()) {
      header.add((header.size() == DESCRIPTION.size() ? "main_var_" : "var_") + name);
    }
    TableWriter.write(
        file,
        header,
        table -> {
          for (SearchedRun run : experiment.runs()) {
            RunResult result = subscores.result(run);
            int[] places = subscores.placesIn(result);
            for (Identification found : result.identifications()) {
              describe(run, assays.get(found.assay()), found, table);
              for (int place : places) {
                table.significant(Subscores.value(found, place), DIGITS);
              }
              table.endRow();
            }
          }
        });
  }

  private static void describe(
      SearchedRun run, Assay assay, Identification found, TableWriter table) {
    Peak peak = found.peak();
    table
        .text(found.assay() + "_run" + run.column())
        .text((assay.decoy() ? "DECOY_" : "") + assay.precursorId());
    table.integer(run.column()).text(run.file().toString()).integer(assay.decoy() ? 1 : 0);
    table
        .text(assay.peptide().sequence())
        .text(assay.peptide().modifiedSequence())
        .integer(assay.charge());
    table
        .exact(assay.mz())
        .text(assay.proteins().stream().map(Protein::accession).collect(Collectors.joining(";")));
    table.fixed(peak.apexSeconds(), 3).fixed(peak.startSeconds(), 3).fixed(peak.stopSeconds(), 3);
    double intensity = Subscores.intensity(found);
    table.significant(intensity > 0 ? intensity : Double.NaN, DIGITS).integer(1);
    table.significant(found.score(), DIGITS).significant(found.qValue(), DIGITS);
  }
}
