package org.swathe.spectra.sqmass;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.zip.DeflaterOutputStream;
import org.sqlite.SQLiteConfig;
import org.swathe.base.io.OutputFile;
import org.swathe.spectra.IonTrace;

/** Writes chromatograms as sqMass, without loss. */
public final class SqMassWriter {
  private static final int ZLIB_DOUBLES = 1;

  private static final String SCHEMA =
      """
      CREATE TABLE DATA(SPECTRUM_ID INT, CHROMATOGRAM_ID INT, COMPRESSION INT, DATA_TYPE INT,
        DATA BLOB NOT NULL);
      CREATE TABLE SPECTRUM(ID INT PRIMARY KEY NOT NULL, RUN_ID INT, MSLEVEL INT,
        RETENTION_TIME REAL, SCAN_POLARITY INT, NATIVE_ID TEXT NOT NULL);
      CREATE TABLE RUN(ID INT PRIMARY KEY NOT NULL, FILENAME TEXT NOT NULL, NATIVE_ID TEXT NOT NULL);
      CREATE TABLE RUN_EXTRA(RUN_ID INT, DATA BLOB NOT NULL);
      CREATE TABLE CHROMATOGRAM(ID INT PRIMARY KEY NOT NULL, RUN_ID INT, NATIVE_ID TEXT NOT NULL);
      CREATE TABLE PRODUCT(SPECTRUM_ID INT, CHROMATOGRAM_ID INT, CHARGE INT,
        ISOLATION_TARGET REAL, ISOLATION_LOWER REAL, ISOLATION_UPPER REAL);
      CREATE TABLE PRECURSOR(SPECTRUM_ID INT, CHROMATOGRAM_ID INT, CHARGE INT,
        PEPTIDE_SEQUENCE TEXT, DRIFT_TIME REAL, ACTIVATION_METHOD INT, ACTIVATION_ENERGY REAL,
        ISOLATION_TARGET REAL, ISOLATION_LOWER REAL, ISOLATION_UPPER REAL);
      CREATE INDEX data_chr_idx ON DATA(CHROMATOGRAM_ID);
      """;

  private SqMassWriter() {}

  public static void write(Path file, List<IonTrace> traces) {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    OutputFile.path(
        file,
        partial -> {
          try (Connection database = config.createConnection("jdbc:sqlite:" + partial.toUri())) {
            database.setAutoCommit(false);
            createRun(database, String.valueOf(file.getFileName()));
            insert(database, traces);
            database.commit();
          } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
          }
        });
  }

  private static void createRun(Connection database, String name) throws SQLException {
    try (Statement schema = database.createStatement()) {
      schema.executeUpdate(SCHEMA);
    }
    try (PreparedStatement run = database.prepareStatement("INSERT INTO RUN VALUES (0, ?, ?)")) {
      execute(run, name, name);
    }
  }

  private static void insert(Connection database, List<IonTrace> traces)
      throws SQLException, IOException {
    try (PreparedStatement names =
            database.prepareStatement("INSERT INTO CHROMATOGRAM VALUES (?, 0, ?)");
        PreparedStatement precursors =
            database.prepareStatement(
                "INSERT INTO PRECURSOR VALUES (NULL, ?, 0, NULL, -1, -1, 0, ?, 0, 0)");
        PreparedStatement products =
            database.prepareStatement("INSERT INTO PRODUCT VALUES (NULL, ?, 0, ?, 0, 0)");
        PreparedStatement data =
            database.prepareStatement("INSERT INTO DATA VALUES (NULL, ?, ?, ?, ?)")) {
      for (int id = 0; id < traces.size(); id++) {
        IonTrace trace = traces.get(id);
        int points = trace.seconds().length;
        execute(names, id, trace.id());
        execute(precursors, id, Double.isNaN(trace.precursorMz()) ? 0 : trace.precursorMz());
        execute(products, id, Double.isNaN(trace.productMz()) ? 0 : trace.productMz());
        byte[] times = packed(points, i -> trace.seconds()[i]);
        execute(data, id, ZLIB_DOUBLES, SqMassSource.TIME, times);
        byte[] intensities = packed(points, i -> trace.intensity()[i]);
        execute(data, id, ZLIB_DOUBLES, SqMassSource.INTENSITY, intensities);
      }
    }
  }

  private static void execute(PreparedStatement statement, Object... values) throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    statement.executeUpdate();
  }

  private static byte[] packed(int count, IntToDoubleFunction values) throws IOException {
    ByteBuffer plain = ByteBuffer.allocate(count * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < count; i++) {
      plain.putDouble(values.applyAsDouble(i));
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(plain.array());
    }
    return packed.toByteArray();
  }
}
