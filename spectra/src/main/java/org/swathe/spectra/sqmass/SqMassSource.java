package org.swathe.spectra.sqmass;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.spectra.IonTrace;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanMode;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.SpectrumSource;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.binary.BadArrayException;
import org.swathe.spectra.binary.Encoding;
import org.swathe.spectra.binary.Encoding.Compression;
import org.swathe.spectra.binary.Encoding.Numbers;

/** Reads sqMass, the SQLite form of mzML that OpenSWATH writes. */
public final class SqMassSource implements SpectrumSource {
  static final int MZ = 0;
  static final int INTENSITY = 1;
  static final int TIME = 2;

  /** The number formats of the compression codes 0 to 7; 1 and 5 to 7 add zlib. */
  private static final List<Numbers> CODES =
      List.of(
          Numbers.FLOAT64,
          Numbers.FLOAT64,
          Numbers.NUMPRESS_LINEAR,
          Numbers.NUMPRESS_SLOF,
          Numbers.NUMPRESS_PIC,
          Numbers.NUMPRESS_LINEAR,
          Numbers.NUMPRESS_SLOF,
          Numbers.NUMPRESS_PIC);

  private static final String ENTRIES =
      """
      SELECT E.*, X.COMPRESSION AS X_CODE, X.DATA AS X, Y.COMPRESSION AS Y_CODE, Y.DATA AS Y,
        P.CHARGE, P.ISOLATION_TARGET, P.ISOLATION_LOWER, P.ISOLATION_UPPER,
        Q.ISOLATION_TARGET AS PRODUCT_MZ
      FROM # E
      LEFT JOIN DATA X ON X.#_ID = E.ID AND X.DATA_TYPE = ?
      LEFT JOIN DATA Y ON Y.#_ID = E.ID AND Y.DATA_TYPE = 1
      LEFT JOIN (SELECT * FROM PRECURSOR GROUP BY #_ID) P ON P.#_ID = E.ID
      LEFT JOIN (SELECT * FROM PRODUCT GROUP BY #_ID) Q ON Q.#_ID = E.ID
      ORDER BY E.ID""";

  private final Path file;
  private final Connection connection;
  private @Nullable ResultSet spectra;
  private @Nullable Consumer<IonTrace> traces;

  public SqMassSource(Path file) {
    this.file = file;
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try {
      connection = config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
      connection
          .unwrap(SQLiteConnection.class)
          .setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, ArrayDecoder.MAX_POINTS * Double.BYTES);
    } catch (SQLException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  @Override
  public @Nullable Parsed next(ArrayDecoder decoder) {
    try {
      if (spectra == null) {
        spectra = entries("SPECTRUM", MZ);
      }
      if (spectra.next()) {
        return spectrum(spectra, decoder);
      }
      if (traces != null) {
        for (ResultSet row = entries("CHROMATOGRAM", TIME); row.next(); ) {
          traces.accept(trace(row, decoder));
        }
      }
      return null;
    } catch (SQLException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  @Override
  public void sendTracesTo(Consumer<IonTrace> consumer) {
    traces = consumer;
  }

  /** Closes the statements too. */
  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  private ResultSet entries(String table, int axis) throws SQLException {
    String query = ENTRIES.replace("#", table).replace("?", Integer.toString(axis));
    return connection.createStatement().executeQuery(query);
  }

  private Parsed spectrum(ResultSet row, ArrayDecoder decoder) throws SQLException {
    String id = String.valueOf(row.getString("NATIVE_ID"));
    double seconds = row.getDouble("RETENTION_TIME");
    seconds = row.wasNull() ? Double.NaN : seconds;
    Spectrum header =
        new Spectrum(
            id, row.getInt("MSLEVEL"), seconds, precursors(row), Peaks.NONE, ScanMode.PLAIN);
    Blob mz = blob(row, "X");
    Blob intensity = blob(row, "Y");
    return new Parsed(
        header,
        () ->
            BadArrayException.located(
                file, id, () -> peaks(mz.floats(decoder), intensity.floats(decoder))));
  }

  private static Peaks peaks(float[] mz, float[] intensity) {
    ArrayDecoder.requireSameLength(mz.length, intensity.length);
    return new Peaks(mz, intensity);
  }

  private static List<SelectedIon> precursors(ResultSet row) throws SQLException {
    double target = row.getDouble("ISOLATION_TARGET");
    double lower = target - row.getDouble("ISOLATION_LOWER");
    double upper = target + row.getDouble("ISOLATION_UPPER");
    IsolationWindow window = lower < upper ? IsolationWindow.of(lower, upper) : null;
    return target > 0 ? List.of(new SelectedIon(target, row.getInt("CHARGE"), window)) : List.of();
  }

  private IonTrace trace(ResultSet row, ArrayDecoder decoder) throws SQLException {
    String id = String.valueOf(row.getString("NATIVE_ID"));
    double precursorMz = row.getDouble("ISOLATION_TARGET");
    double productMz = row.getDouble("PRODUCT_MZ");
    Blob times = blob(row, "X");
    Blob intensities = blob(row, "Y");
    return BadArrayException.located(
        file,
        id,
        () -> {
          double[] seconds = decoder.doubles(times.bytes(), times.encoding());
          float[] intensity = intensities.floats(decoder);
          ArrayDecoder.requireSameLength(seconds.length, intensity.length);
          return new IonTrace(id, precursorMz, productMz, seconds, intensity);
        });
  }

  private Blob blob(ResultSet row, String column) throws SQLException {
    int code = row.getInt(column + "_CODE");
    if (code < 0 || code >= CODES.size()) {
      throw new BadInputException(
          file, "an array has the unknown compression " + code, "Convert the file to mzML");
    }
    Compression compression = code == 1 || code >= 5 ? Compression.ZLIB : Compression.NONE;
    byte[] bytes = row.getBytes(column);
    return new Blob(
        bytes == null ? new byte[0] : bytes,
        new Encoding(CODES.get(code), ByteOrder.LITTLE_ENDIAN, compression));
  }

  private record Blob(byte[] bytes, Encoding encoding) {
    float[] floats(ArrayDecoder decoder) {
      return decoder.floats(bytes, encoding);
    }
  }
}
