package org.swathe.report.export;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.experiment.merge.Experiment;
import org.swathe.report.table.MainReport;

/** The files that a search can write for other programs. */
public enum Export {
  PARQUET("report.parquet"),
  MSSTATS("msstats.csv"),
  MAPDIA("mapdia.tsv"),
  SAINT("saint-interactions.txt"),
  PYPROPHET("pyprophet.tsv"),
  OSW("report.osw"),
  BLIB("report.blib");

  private final String fileName;

  Export(String fileName) {
    this.fileName = fileName;
  }

  /** Its file in an output folder; the main one, if it has several. */
  public Path file(Path folder) {
    return folder.resolve(fileName);
  }

  /** Whether the engine must keep each peak's subscores for it. */
  public boolean needsSubscores() {
    return this == PYPROPHET || this == OSW;
  }

  /** Throws if it could not be written for these runs. */
  public void check(@Nullable Design design, List<String> runs) {
    if (this == MSSTATS || this == MAPDIA || this == SAINT) {
      required(design).requireRuns(runs);
    }
    if (this == SAINT) {
      required(design).requireControls(runs);
      SaintTables.check(required(design), runs);
    }
  }

  /**
   * Writes its file, or files, into the folder. {@code reportQ} limits the Parquet report's rows.
   */
  public void write(Experiment experiment, @Nullable Design design, Path folder, double reportQ) {
    write(experiment, design, folder, reportQ, false);
  }

  /** If {@code modelled}, MSstats and mapDIA also get the areas of fragments without signal. */
  public void write(
      Experiment experiment,
      @Nullable Design design,
      Path folder,
      double reportQ,
      boolean modelled) {
    switch (this) {
      case PARQUET -> MainReport.writeParquet(file(folder), experiment, reportQ);
      case MSSTATS ->
          new FragmentTables(experiment, required(design), modelled).writeMsstats(file(folder));
      case MAPDIA ->
          new FragmentTables(experiment, required(design), modelled).writeMapDia(file(folder));
      case SAINT -> SaintTables.write(folder, experiment, required(design));
      case PYPROPHET -> PyProphetTable.write(file(folder), experiment);
      case OSW -> OswFile.write(file(folder), experiment);
      case BLIB -> BlibFile.write(file(folder), experiment);
    }
  }

  private static Design required(@Nullable Design design) {
    if (design == null) {
      throw new BadInputException(
          "The msstats, mapdia and saint exports need --design: an SDRF file, or a table with the"
              + " columns Run and Condition.");
    }
    return design;
  }
}
