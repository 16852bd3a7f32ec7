package org.swathe.formats.sqlite;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.chem.Reading;
import org.swathe.formats.table.Cell;
import org.swathe.formats.table.ValueTable;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/** Reads BiblioSpec's and EncyclopeDIA's libraries, which keep a spectrum's peaks in two blobs. */
@SuppressWarnings("InlineFormatString") // The queries read best beside their column numbers.
final class SpectrumTables {
  /** The columns of both queries, in order. */
  private static final int SEQUENCE = 0;

  private static final int CHARGE = 1;
  private static final int MZ = 2;
  private static final int TIME = 3;
  private static final int MOBILITY = 4;
  private static final int PROTEINS = 5;
  private static final int DECOY = 6;
  private static final int PEAK_COUNT = 7;
  private static final int PEAK_MZ = 8;
  private static final int PEAK_INTENSITY = 9;

  /** A time of 0 is unknown, and mobility of type 2 is 1/K0. */
  private static final String BLIB =
      """
      SELECT peptideModSeq, precursorCharge, precursorMZ, nullif(%s, 0),
        CASE %s WHEN 2 THEN %s END, listed.accessions, NULL, numPeaks, peakMZ, peakIntensity
      FROM RefSpectra JOIN RefSpectraPeaks ON RefSpectraID = RefSpectra.id
      LEFT JOIN (%s) AS listed ON listed.spectrum = RefSpectra.id
      """;

  private static final String BLIB_PROTEINS =
      """
      SELECT RefSpectraId AS spectrum, group_concat(accession, ';') AS accessions
      FROM RefSpectraProteins JOIN Proteins ON Proteins.id = ProteinId GROUP BY RefSpectraId
      """;

  private static final String DLIB =
      """
      SELECT PeptideModSeq, PrecursorCharge, PrecursorMz, RTInSeconds, %s, listed.accessions,
        listed.decoy, MassEncodedLength / 8, MassArray, IntensityArray
      FROM entries LEFT JOIN (%s) AS listed ON listed.sequence = PeptideSeq
      """;

  private static final String DLIB_PROTEINS =
      """
      SELECT PeptideSeq AS sequence, group_concat(ProteinAccession, ';') AS accessions,
        min(isDecoy) AS decoy
      FROM peptidetoprotein GROUP BY PeptideSeq
      """;

  private static final String NO_PROTEINS =
      "SELECT NULL AS spectrum, NULL AS sequence, NULL AS accessions, NULL AS decoy";

  private SpectrumTables() {}

  static void readBlib(Database database, LibraryAssembler library) {
    boolean proteins = database.has("RefSpectraProteins", "ProteinId");
    String sql =
        String.format(
            BLIB,
            database.optional("RefSpectra", "retentionTime"),
            database.optional("RefSpectra", "ionMobilityType"),
            database.optional("RefSpectra", "ionMobility"),
            proteins ? BLIB_PROTEINS : NO_PROTEINS);
    library.nameFormat("blib");
    read(database.query(sql), ByteOrder.LITTLE_ENDIAN, library);
    if (proteins) {
      library.countListedProteins();
    }
  }

  static void readDlib(Database database, LibraryAssembler library) {
    String sql =
        String.format(
            DLIB,
            database.optional("entries", "IonMobility"),
            database.has("peptidetoprotein", "isDecoy") ? DLIB_PROTEINS : NO_PROTEINS);
    library.nameFormat("dlib or elib");
    read(database.query(sql), ByteOrder.BIG_ENDIAN, library);
    library.countListedProteins();
  }

  private static void read(ValueTable rows, ByteOrder order, LibraryAssembler library) {
    try (rows) {
      while (rows.next()) {
        List<Fragment> peaks = peaks(rows, order);
        library.countTransitions(peaks.size());
        if (rows.text(SEQUENCE).isEmpty()) {
          library.addUnidentifiedSpectrum();
          continue;
        }
        List<Protein> proteins = library.proteins().parse(rows.text(PROTEINS), "", "");
        boolean decoy =
            library.reading() == Reading.FORMAT_1
                ? rows.flag(DECOY, false)
                : Cell.isDecoy(rows, DECOY, "", proteins, library);
        library.addSpectrum(
            new Assay(
                Cell.peptide(rows, SEQUENCE, library.reading()),
                Cell.charge(rows, CHARGE),
                Cell.mz(rows, MZ),
                rows.number(TIME, Double.NaN),
                LibraryAssembler.mobility(rows.number(MOBILITY, Double.NaN)),
                proteins,
                decoy,
                Fragments.of(peaks)));
      }
    }
  }

  private static List<Fragment> peaks(ValueTable row, ByteOrder order) {
    int count = row.integer(PEAK_COUNT);
    if (count < 0 || count > LibraryAssembler.MAX_PEAKS) {
      throw row.error(
          PEAK_COUNT,
          "a spectrum must have 0 to " + LibraryAssembler.MAX_PEAKS + " peaks, not " + count,
          "Export the library again");
    }
    ByteBuffer mz = unpacked(row, PEAK_MZ, count * Double.BYTES).order(order);
    ByteBuffer intensity = unpacked(row, PEAK_INTENSITY, count * Float.BYTES).order(order);
    List<Fragment> peaks = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      peaks.add(
          Fragment.unannotated(mz.getDouble(), LibraryAssembler.intensity(intensity.getFloat())));
    }
    return peaks;
  }

  /** BiblioSpec packs a blob only if that makes it shorter; EncyclopeDIA always does. */
  private static ByteBuffer unpacked(ValueTable row, int column, int length) {
    byte[] blob = row.value(column) instanceof byte[] bytes ? bytes : new byte[0];
    byte[] inflated = inflated(blob, length);
    if (inflated.length != length && blob.length != length) {
      throw row.error(column, "the peaks are damaged", "Export the library again");
    }
    return ByteBuffer.wrap(inflated.length == length ? inflated : blob);
  }

  private static byte[] inflated(byte[] blob, int length) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(blob))) {
      return in.readNBytes(length + 1);
    } catch (IOException notPacked) {
      return new byte[0];
    }
  }
}
