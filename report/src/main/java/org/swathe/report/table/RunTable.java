package org.swathe.report.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.swathe.base.io.TableWriter;
import org.swathe.engine.result.RunCalibration;
import org.swathe.experiment.confidence.EntrapmentCount;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.FailedRun;
import org.swathe.experiment.merge.RunSummary;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.quant.RunFactor;
import org.swathe.rtnorm.Quantiles;

/** The tables about whole runs. */
public final class RunTable {
  private static final List<String> MEASUREMENTS =
      List.of(
          "Precursors",
          "Peptides",
          "Protein.Groups",
          "Searched.Precursors",
          "Uncovered.Precursors",
          "Anchors",
          "Ms1.Tolerance",
          "Ms2.Tolerance",
          "Ms1.Offset.Ppm",
          "Ms2.Offset.Ppm",
          "RT.Window",
          "FWHM.Seconds",
          "Cycle.Seconds",
          "Normalisation.Factor",
          "Normalisation",
          "Classifier");

  private RunTable() {}

  /** Writes {@code runs.tsv}, and {@code entrapment.tsv} if the library has entrapment. */
  public static void write(Path folder, Experiment experiment) {
    List<String> header = new ArrayList<>(List.of("Run", "File.Name", "Status"));
    header.addAll(MEASUREMENTS);
    header.add("Notes");
    TableWriter.write(
        folder.resolve("runs.tsv"),
        header,
        table -> {
          for (SearchedRun run : experiment.runs()) {
            table.text(run.name()).text(run.file().toString()).text("done");
            measurements(experiment.summary(run), experiment.normalisation(run), table);
          }
          for (FailedRun run : experiment.failures()) {
            table.text(run.name()).text(run.file().toString()).text("failed");
            MEASUREMENTS.forEach(unknown -> table.text(""));
            table.text(run.message()).endRow();
          }
        });
    writeEntrapment(folder.resolve("entrapment.tsv"), experiment);
  }

  private static void measurements(RunSummary run, RunFactor factor, TableWriter table)
      throws IOException {
    RunCalibration measured = run.calibration();
    table.integer(run.precursors()).integer(run.peptides()).integer(run.proteinGroups());
    table
        .integer(run.searchedTargets())
        .integer(run.uncoveredTargets())
        .integer(measured.anchors());
    table.text(measured.ms1Tolerance().toString()).text(measured.ms2Tolerance().toString());
    table.fixed(measured.ms1OffsetPpm(), 2).fixed(measured.ms2OffsetPpm(), 2);
    double windowSeconds = Quantiles.median(measured.timeFit().halfWindowSeconds());
    table.fixed(Double.isFinite(windowSeconds) ? windowSeconds / 60 : Double.NaN, 3);
    table.fixed(measured.peakWidthSeconds(), 2).fixed(measured.cycleSeconds(), 3);
    table.significant(factor.overall(), Column.DIGITS);
    table.text(factor.basis().name().toLowerCase(Locale.ROOT)).text(run.classifier());
    table.text((String.join(" ", run.notes()) + " " + factor.note()).strip()).endRow();
  }

  private static void writeEntrapment(Path file, Experiment experiment) {
    if (experiment.summary(experiment.runs().get(0)).entrapment().isEmpty()) {
      removeEarlier(file);
      return;
    }
    TableWriter.write(
        file,
        List.of(
            "Run",
            "Claimed.Error",
            "Measured.Error",
            "Targets",
            "Entrapped",
            "Near.Misses",
            "Near.Miss.Share"),
        table -> {
          for (SearchedRun run : experiment.runs()) {
            for (EntrapmentCount count : experiment.summary(run).entrapment()) {
              table.text(run.name()).exact(count.claimed()).significant(count.measured(), 3);
              table.integer(count.targets()).integer(count.entrapped());
              table.integer(count.nearMisses()).significant(count.nearMissShare(), 3).endRow();
            }
          }
        });
  }

  /** An earlier search's table would be taken for this one's. */
  private static void removeEarlier(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
