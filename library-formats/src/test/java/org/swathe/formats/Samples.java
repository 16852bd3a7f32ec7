package org.swathe.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.swathe.base.Workers;
import org.swathe.formats.parquet.ParquetTable;

/** The assay of PEPTIDEK/2 in every format: y6, y4 and b3, with m/z summed by hand. */
final class Samples {
  static final double[] MZ = {702.36684, 504.26640, 324.15540};
  static final float[] INTENSITY = {100, 50, 25};

  static final List<String> FORMATS =
      List.of("tsv", "TraML", "pqp", "parquet", "msp", "mrm", "mzSpecLib", "blib", "dlib");

  static final String TABLE =
      """
      PrecursorMz;ProductMz;LibraryIntensity;iRT;ModifiedPeptide;PrecursorCharge;ProteinId
      464.73474;702.36684;100;12.5;PEPTIDEK;2;P1
      464.73474;504.26640;50;12.5;PEPTIDEK;2;P1
      464.73474;324.15540;25;12.5;PEPTIDEK;2;P1
      """;

  private static final String PEAKS =
      "324.156 25 \"?\"\n411.1 900\n504.267\t50\ty4/1ppm\n702.37 100\n";

  private Samples() {}

  static Path write(Path folder, String format) throws IOException, SQLException {
    Path file = folder.resolve("sample." + format);
    switch (format) {
      case "tsv" -> Files.writeString(file, TABLE.replace(';', '\t'));
      case "TraML", "pqp" ->
          LibraryFiles.write(file, LibraryFiles.read(write(folder, "tsv"), Workers.SERIAL));
      case "msp" ->
          Files.writeString(
              file,
              "Name: PEPTIDEK/2\nComment: Parent=464.74 Mods=0 iRT=12.5 Protein=\"P1 a=b\"\n"
                  + "Num peaks: 4\n"
                  + PEAKS);
      case "mrm" ->
          Files.writeString(
              file,
              """
              s 1/1 1 464.73474 900(12.5) 702.36684 100 y6/0.0 2 PEPTIDEK/2 1 1 P1
              s 1/1 1 464.73474 900(12.5) 504.26640 50 y4/0.0 2 PEPTIDEK/2 1 1 P1
              s 1/1 1 464.73474 900(12.5) 324.15540 25 ? 2 PEPTIDEK/2 1 1 P1
              """
                  .replace(' ', '\t'));
      case "mzSpecLib" ->
          Files.writeString(
              file,
              "<mzSpecLib>\n<Spectrum=1>\n[1]MS:1000896|normalized retention time=12.5\n<Analyte=1>"
                  + "\nMS:1003270|proforma=PEPTIDEK/2\nMS:1000885|accession=P1\n<Peaks>\n"
                  + PEAKS);
      case "parquet" ->
          new ParquetTable<Integer>()
              .number("Precursor.Mz", i -> 464.73474)
              .number("Product.Mz", i -> MZ[i])
              .number("Relative.Intensity", i -> INTENSITY[i])
              .number("RT", i -> 12.5)
              .number("IM", i -> Double.NaN)
              .text("Modified.Sequence", i -> "PEPTIDEK")
              .integer("Precursor.Charge", i -> 2)
              .text("Protein.Group", i -> "P1")
              .write(file, List.of(0, 1, 2));
      case "blib" ->
          database(
              file,
              "CREATE TABLE RefSpectra(id, peptideModSeq, precursorCharge, precursorMZ, numPeaks,"
                  + " retentionTime); INSERT INTO RefSpectra VALUES(1,'PEPTIDEK',2,465.1,3,12.5);"
                  + "CREATE TABLE RefSpectraPeaks(RefSpectraID, peakMZ, peakIntensity);"
                  + ("INSERT INTO RefSpectraPeaks VALUES(1,"
                      + blobs(ByteOrder.LITTLE_ENDIAN)
                      + ")"));
      default ->
          database(
              file,
              "CREATE TABLE entries(PeptideModSeq, PeptideSeq, PrecursorCharge, PrecursorMz,"
                  + " RTInSeconds, MassEncodedLength, MassArray, IntensityArray);"
                  + "INSERT INTO entries VALUES('PEPTIDEK','PEPTIDEK',2,464.73474,12.5,24,"
                  + (blobs(ByteOrder.BIG_ENDIAN) + ")"));
    }
    return file;
  }

  static void database(Path file, String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    }
  }

  /** The m/z values packed and the intensities raw. */
  private static String blobs(ByteOrder order) throws IOException {
    ByteBuffer mz = ByteBuffer.allocate(24).order(order);
    ByteBuffer intensity = ByteBuffer.allocate(12).order(order);
    mz.asDoubleBuffer().put(MZ);
    intensity.asFloatBuffer().put(INTENSITY);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      for (int i = 0; i < mz.limit(); i++) {
        out.write(mz.get(i));
      }
    }
    byte[] raw = new byte[intensity.limit()];
    intensity.get(raw);
    HexFormat hex = HexFormat.of();
    return "x'" + hex.formatHex(packed.toByteArray()) + "', x'" + hex.formatHex(raw) + "'";
  }
}
