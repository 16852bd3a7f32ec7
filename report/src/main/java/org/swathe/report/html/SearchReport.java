package org.swathe.report.html;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.Pass;
import org.swathe.experiment.merge.PrecursorRow;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.report.differential.Differential;
import org.swathe.report.export.Design;

/** Writes {@code report.html} and the data that it loads on demand. */
public final class SearchReport {
  /** So many runs' plots are in the page itself, so that it can be sent on without its folder. */
  private static final int EMBEDDED_RUNS = 24;

  private static final List<String> SCRIPTS =
      List.of(
          "verdicts.js",
          "by-run.js",
          "agreement.js",
          "score-plots.js",
          "calibration-plots.js",
          "study.js",
          "quality.js",
          "changes.js",
          "records.js",
          "catalogue.js",
          "finder.js",
          "chromatograms.js",
          "spectrum.js",
          "sites.js",
          "profiles.js",
          "peaks.js",
          "report.js");

  private SearchReport() {}

  /** Returns what it says of single runs. One run is in memory at a time. */
  public static List<String> write(
      Experiment experiment, @Nullable Design design, Differential differential, Path output) {
    Page page = new Page("Swathe report", SCRIPTS);
    try (DataFolder folder = new DataFolder(output)) {
      PeakViewer viewer = new PeakViewer(experiment, folder);
      RunDrift drift = new RunDrift(experiment.precursors(), experiment.runs().size());
      Pass pass = experiment.reportedPass();
      double[] pointsPerPeak = new double[experiment.runs().size()];
      for (SearchedRun run : experiment.runs()) {
        // In this order both mostly meet the store's one cached result, though tables share it.
        RunResult result = pass.results().result(run.name());
        List<PrecursorRow> rows = experiment.rows(run, PeakViewer.SHOWN_Q);
        RunDetail detail = RunDetail.of(result, rows, pass.library());
        pointsPerPeak[run.column()] = detail.medianPoints();
        String part = "run-" + run.column() + "/detail";
        if (run.column() < EMBEDDED_RUNS) {
          page.embed(part, detail);
        } else {
          folder.write(part, detail);
        }
        viewer.add(run, rows);
        drift.add(rows);
      }
      viewer.finish();
      Overview overview =
          Overview.of(
              experiment, design, pointsPerPeak, drift, Changes.write(differential, folder));
      page.embed("overview", overview);
      folder.publish(
          address -> {
            page.embed("folder", address);
            page.write(output.resolve("report.html"));
          });
      return overview.warnings();
    } catch (IOException e) {
      throw new UncheckedIOException(
          output.resolve(DataFolder.NAME)
              + ": cannot be written ("
              + e.getMessage()
              + "). Check the path and the free space.",
          e);
    }
  }
}
