package org.swathe.report.export;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.experiment.merge.Experiment;
import org.swathe.report.table.PrecursorTable;

/** The files that a search can write for other programs. */
public enum Export {
  PARQUET,
  MSSTATS,
  MAPDIA,
  SAINT,
  PYPROPHET,
  OSW;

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
    }
  }

  /**
   * Writes its file, or files, into the folder. {@code reportQ} limits the Parquet report's rows.
   */
  public void write(Experiment experiment, @Nullable Design design, Path folder, double reportQ) {
    switch (this) {
      case PARQUET ->
          PrecursorTable.writeParquet(folder.resolve("report.parquet"), experiment, reportQ);
      case MSSTATS ->
          FragmentTables.writeMsstats(folder.resolve("msstats.csv"), experiment, required(design));
      case MAPDIA ->
          FragmentTables.writeMapDia(folder.resolve("mapdia.tsv"), experiment, required(design));
      case SAINT -> SaintTables.write(folder, experiment, required(design));
      case PYPROPHET -> PyProphetTable.write(folder.resolve("pyprophet.tsv"), experiment);
      case OSW -> OswFile.write(folder.resolve("report.osw"), experiment);
    }
  }

  private static Design required(@Nullable Design design) {
    if (design == null) {
      throw new BadInputException(
          "The msstats, mapdia and saint exports need --design: an SDRF file, or a table with the columns Run and Condition.");
    }
    return design;
  }
}
