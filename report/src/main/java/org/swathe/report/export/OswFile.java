package org.swathe.report.export;

import static org.swathe.report.export.Inserts.insert;
import static org.swathe.report.export.Inserts.insertInto;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.formats.sqlite.PqpWriter;
import org.swathe.traml.Assay;

/**
 * An unscored OpenSWATH result file for PyProphet: the library as PQP, and each target's and
 * decoy's best peak with our subscores. We measure no apex heights, and the schema wants them, so
 * they are 0.
 */
final class OswFile {
  private static final String SCHEMA =
      """
      CREATE TABLE RUN(ID INT PRIMARY KEY NOT NULL, FILENAME TEXT NOT NULL);
      CREATE TABLE FEATURE(ID INT PRIMARY KEY NOT NULL, RUN_ID INT NOT NULL,
        PRECURSOR_ID INT NOT NULL, EXP_RT REAL NOT NULL, EXP_IM REAL, NORM_RT REAL NOT NULL,
        DELTA_RT REAL NOT NULL, LEFT_WIDTH REAL NOT NULL, RIGHT_WIDTH REAL NOT NULL);
      CREATE TABLE FEATURE_MS1(FEATURE_ID INT NOT NULL, AREA_INTENSITY REAL NOT NULL,
        APEX_INTENSITY REAL NOT NULL);
      CREATE TABLE FEATURE_TRANSITION(FEATURE_ID INT NOT NULL, TRANSITION_ID INT NOT NULL,
        AREA_INTENSITY REAL NOT NULL, TOTAL_AREA_INTENSITY REAL NOT NULL,
        APEX_INTENSITY REAL NOT NULL);
      CREATE TABLE FEATURE_MS2(FEATURE_ID INT NOT NULL, AREA_INTENSITY REAL NOT NULL,
        TOTAL_AREA_INTENSITY REAL NOT NULL, APEX_INTENSITY REAL NOT NULL%s);
      """;

  private final Connection connection;
  private final Subscores subscores;

  /** The PQP writer numbers precursors, and their transitions, in the order given. */
  private final long[] firstTransition;

  private OswFile(Connection connection, Subscores subscores, List<Assay> assays) {
    this.connection = connection;
    this.subscores = subscores;
    firstTransition = new long[assays.size() + 1];
    for (int assay = 0; assay < assays.size(); assay++) {
      firstTransition[assay + 1] = firstTransition[assay] + assays.get(assay).fragments().size();
    }
  }

  static void write(Path file, Experiment experiment) {
    List<Assay> assays = experiment.firstPassAssays();
    Subscores subscores = new Subscores(experiment);
    String scoreColumns =
        subscores.names().stream()
            .map(name -> ", VAR_" + name.toUpperCase(Locale.ROOT) + " REAL")
            .collect(Collectors.joining());
    PqpWriter.write(
        file,
        assays,
        connection -> {
          try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(SCHEMA.formatted(scoreColumns));
          }
          OswFile osw = new OswFile(connection, subscores, assays);
          for (SearchedRun run : experiment.runs()) {
            osw.add(run);
          }
        });
  }

  private void add(SearchedRun run) throws SQLException {
    RunResult result = subscores.result(run);
    int[] places = subscores.placesIn(result);
    try (PreparedStatement runs = insertInto(connection, "RUN", 2);
        PreparedStatement features = insertInto(connection, "FEATURE", 9);
        PreparedStatement ms1 = insertInto(connection, "FEATURE_MS1", 3);
        PreparedStatement transitions = insertInto(connection, "FEATURE_TRANSITION", 5);
        PreparedStatement ms2 = insertInto(connection, "FEATURE_MS2", 4 + places.length)) {
      insert(runs, run.column(), run.file().toString());
      for (Identification found : result.identifications()) {
        long feature = (long) run.column() * firstTransition.length + found.assay();
        Peak peak = found.peak();
        // SQLite stores NaN as NULL, which only the mobility may be.
        insert(
            features,
            feature,
            run.column(),
            found.assay(),
            peak.apexSeconds(),
            peak.mobility(),
            orZero(peak.observedIrt()),
            orZero(peak.apexSeconds() - peak.predictedSeconds()),
            peak.startSeconds(),
            peak.stopSeconds());
        for (int s = 0; s < places.length; s++) {
          ms2.setDouble(5 + s, Subscores.value(found, places[s]));
        }
        insert(ms2, feature, Subscores.intensity(found), 0, 0);
        Quantities areas = found.quantities();
        insert(ms1, feature, areas == null ? 0 : orZero(areas.isotopeArea()), 0);
        float[] measured = areas == null ? new float[0] : areas.measured();
        for (int f = 0; f < measured.length; f++) {
          insert(
              transitions, feature, firstTransition[found.assay()] + f, orZero(measured[f]), 0, 0);
        }
      }
    }
  }

  private static double orZero(double value) {
    return Double.isFinite(value) ? value : 0;
  }
}
