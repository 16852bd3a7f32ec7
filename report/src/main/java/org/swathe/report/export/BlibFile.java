package org.swathe.report.export;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;
import static org.swathe.report.export.Inserts.insert;
import static org.swathe.report.export.Inserts.insertInto;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.swathe.chem.Peptide;
import org.swathe.engine.result.Peak;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.PrecursorRow;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.formats.sqlite.SqliteFile;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Protein;

/**
 * A non-redundant BiblioSpec library of schema 10, for Skyline: each confident precursor's assay,
 * and its retention time and peak boundaries in every run where it passes.
 */
final class BlibFile {
  /** The time of creation is fixed, so that the same search gives the same file. */
  private static final String SCHEMA =
      """
      CREATE TABLE LibInfo(libLSID TEXT, createTime TEXT, numSpecs INTEGER, majorVersion INTEGER,
        minorVersion INTEGER);
      INSERT INTO LibInfo VALUES('urn:lsid:swathe.org:spectral_library:bibliospec:nr:report.blib',
        'Thu Jan  1 00:00:00 1970', -1, 1, 10);
      CREATE TABLE RefSpectra(id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
        peptideSeq VARCHAR(150), precursorMZ REAL, precursorCharge INTEGER,
        peptideModSeq VARCHAR(200), prevAA CHAR(1) DEFAULT '-', nextAA CHAR(1) DEFAULT '-',
        copies INTEGER, numPeaks INTEGER, ionMobility REAL, collisionalCrossSectionSqA REAL,
        ionMobilityHighEnergyOffset REAL, ionMobilityType TINYINT, retentionTime REAL,
        startTime REAL, endTime REAL, totalIonCurrent REAL, moleculeName VARCHAR(128) DEFAULT '',
        chemicalFormula VARCHAR(128) DEFAULT '', precursorAdduct VARCHAR(128) DEFAULT '',
        inchiKey VARCHAR(128) DEFAULT '', otherKeys VARCHAR(128) DEFAULT '', fileID INTEGER,
        SpecIDinFile VARCHAR(256), score REAL, scoreType TINYINT DEFAULT 19);
      CREATE TABLE Modifications(id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
        RefSpectraID INTEGER, position INTEGER, mass REAL);
      CREATE TABLE RefSpectraPeaks(RefSpectraID INTEGER, peakMZ BLOB, peakIntensity BLOB);
      CREATE TABLE Proteins(id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, accession VARCHAR(200));
      CREATE TABLE RefSpectraProteins(RefSpectraId INTEGER NOT NULL, ProteinId INTEGER NOT NULL);
      CREATE TABLE RefSpectraPeakAnnotations(id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
        RefSpectraID INTEGER NOT NULL, peakIndex INTEGER NOT NULL, name VARCHAR(256),
        formula VARCHAR(256), inchiKey VARCHAR(256), otherKeys VARCHAR(256), charge INTEGER,
        adduct VARCHAR(256), comment VARCHAR(256), mzTheoretical REAL NOT NULL,
        mzObserved REAL NOT NULL);
      CREATE TABLE SpectrumSourceFiles(id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
        fileName VARCHAR(512), idFileName VARCHAR(512), cutoffScore REAL);
      CREATE TABLE ScoreTypes(id INTEGER PRIMARY KEY, scoreType VARCHAR(128),
        probabilityType VARCHAR(128));
      INSERT INTO ScoreTypes VALUES(0, 'UNKNOWN', 'NOT_A_PROBABILITY_VALUE'),
        (19, 'GENERIC Q-VALUE', 'PROBABILITY_THAT_IDENTIFICATION_IS_INCORRECT');
      CREATE TABLE IonMobilityTypes(id INTEGER PRIMARY KEY, ionMobilityType VARCHAR(128));
      INSERT INTO IonMobilityTypes VALUES(0, 'none'), (1, 'driftTime(msec)'),
        (2, 'inverseK0(Vsec/cm^2)'), (3, 'compensation(V)');
      CREATE TABLE RetentionTimes(RefSpectraID INTEGER, RedundantRefSpectraID INTEGER DEFAULT 0,
        SpectrumSourceID INTEGER, ionMobility REAL, collisionalCrossSectionSqA REAL,
        ionMobilityHighEnergyOffset REAL, ionMobilityType TINYINT, retentionTime REAL,
        startTime REAL, endTime REAL, score REAL, bestSpectrum INTEGER DEFAULT 0,
        FOREIGN KEY(RefSpectraID) REFERENCES RefSpectra(id));
      """;

  /** A spectrum takes its times from the run in which it is surest. */
  private static final String FINISH =
      """
      CREATE INDEX idxRetentionTimes ON RetentionTimes(RefSpectraID);
      CREATE INDEX idxRefIdPeaks ON RefSpectraPeaks(RefSpectraID);
      CREATE INDEX idxPeptideMod ON RefSpectra(peptideModSeq, precursorCharge);
      UPDATE RetentionTimes SET bestSpectrum = 1 WHERE rowid IN (SELECT
        (SELECT rowid FROM RetentionTimes WHERE RefSpectraID = id ORDER BY score, rowid LIMIT 1)
        FROM RefSpectra);
      UPDATE RefSpectra SET
        copies = (SELECT count(*) FROM RetentionTimes WHERE RefSpectraID = id),
        (fileID, ionMobility, ionMobilityType, retentionTime, startTime, endTime) =
          (SELECT SpectrumSourceID, ionMobility, ionMobilityType, retentionTime, startTime, endTime
           FROM RetentionTimes WHERE RefSpectraID = id AND bestSpectrum = 1);
      UPDATE LibInfo SET numSpecs = (SELECT count(*) FROM RefSpectra);
      """;

  private static final String SPECTRA =
      "RefSpectra(id, peptideSeq, precursorMZ, precursorCharge, peptideModSeq, numPeaks,"
          + " totalIonCurrent, SpecIDinFile, score)";

  private static final String TIMES =
      "RetentionTimes(RefSpectraID, SpectrumSourceID, ionMobility, ionMobilityType, retentionTime,"
          + " startTime, endTime, score)";

  private static final int INVERSE_K0 = 2;

  private final Connection connection;
  private final Map<Integer, Integer> spectrumOfAssay = new HashMap<>();
  private final Map<String, Integer> proteinOfAccession = new HashMap<>();

  private BlibFile(Connection connection) {
    this.connection = connection;
  }

  static void write(Path file, Experiment experiment) {
    SqliteFile.write(
        file,
        SCHEMA,
        connection -> {
          BlibFile blib = new BlibFile(connection);
          blib.addSpectra(experiment.precursors());
          for (SearchedRun run : experiment.runs()) {
            blib.addRun(run, experiment.rows(run, CONFIDENT_Q));
          }
          SqliteFile.execute(connection, FINISH);
        });
  }

  private void addSpectra(List<Precursor> precursors) throws SQLException {
    try (PreparedStatement spectra = insertInto(connection, SPECTRA, 9);
        PreparedStatement peaks = insertInto(connection, "RefSpectraPeaks", 3);
        PreparedStatement modifications =
            insertInto(connection, "Modifications(RefSpectraID, position, mass)", 3);
        PreparedStatement proteins = insertInto(connection, "Proteins", 2);
        PreparedStatement links = insertInto(connection, "RefSpectraProteins", 2)) {
      for (Precursor precursor : precursors) {
        int id = spectrumOfAssay.size() + 1;
        spectrumOfAssay.put(precursor.index(), id);
        Assay assay = precursor.assay();
        insert(
            spectra,
            id,
            assay.peptide().sequence(),
            assay.mz(),
            assay.charge(),
            withShifts(assay),
            assay.fragments().size(),
            addPeaks(peaks, id, assay),
            precursor.id(),
            precursor.global().precursor());
        for (Map.Entry<Integer, Double> shift : shifts(assay).entrySet()) {
          insert(modifications, id, shift.getKey() + 1, shift.getValue());
        }
        for (Protein protein : assay.proteins()) {
          int next = proteinOfAccession.size() + 1;
          Integer known = proteinOfAccession.putIfAbsent(protein.accession(), next);
          if (known == null) {
            insert(proteins, next, protein.accession());
          }
          insert(links, id, known == null ? next : known);
        }
      }
    }
  }

  /** Returns their summed intensity. A blob of the full length counts as not packed. */
  private static double addPeaks(PreparedStatement peaks, int id, Assay assay) throws SQLException {
    List<Fragment> rising = new ArrayList<>();
    assay.fragments().forEach(rising::add);
    rising.sort(Comparator.comparingDouble(Fragment::mz));
    ByteBuffer mz =
        ByteBuffer.allocate(rising.size() * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer intensity =
        ByteBuffer.allocate(rising.size() * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (Fragment fragment : rising) {
      mz.putDouble(fragment.mz());
      intensity.putFloat(fragment.intensity());
    }
    insert(peaks, id, mz.array(), intensity.array());
    return rising.stream().mapToDouble(Fragment::intensity).sum();
  }

  private void addRun(SearchedRun run, List<PrecursorRow> rows) throws SQLException {
    try (PreparedStatement files = insertInto(connection, "SpectrumSourceFiles", 4);
        PreparedStatement times = insertInto(connection, TIMES, 8)) {
      insert(files, run.column() + 1, run.file().toString(), "report.tsv", CONFIDENT_Q);
      for (PrecursorRow row : rows) {
        Integer spectrum = spectrumOfAssay.get(row.precursor().index());
        Peak peak = row.found().peak();
        if (spectrum != null) {
          insert(
              times,
              spectrum,
              run.column() + 1,
              peak.mobility(),
              Float.isNaN(peak.mobility()) ? 0 : INVERSE_K0,
              peak.apexSeconds() / 60.0,
              peak.startSeconds() / 60.0,
              peak.stopSeconds() / 60.0,
              row.q().precursor());
        }
      }
    }
  }

  /** As in {@code AC[+57.02146]K}. */
  static String withShifts(Assay assay) {
    Peptide peptide = assay.peptide();
    Map<Integer, Double> shifts = shifts(assay);
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < peptide.length(); at++) {
      text.append(peptide.sequence().charAt(at));
      if (shifts.containsKey(at)) {
        text.append(String.format(Locale.ROOT, "[%+.5f]", shifts.get(at)));
      }
    }
    return text.toString();
  }

  /**
   * By residue: the format has no place for a terminus, and one mass for each residue. It has no
   * names either, so modifications of unknown mass share what the precursor's m/z leaves over.
   */
  private static Map<Integer, Double> shifts(Assay assay) {
    Peptide peptide = assay.peptide();
    List<Peptide.Site> known =
        peptide.sites().stream().filter(s -> !Double.isNaN(s.modification().massDelta())).toList();
    double leftOver =
        (assay.mz() - new Peptide(peptide.sequence(), known).mz(assay.charge())) * assay.charge();
    Map<Integer, Double> shifts = new TreeMap<>();
    for (Peptide.Site site : peptide.sites()) {
      double shift =
          known.contains(site)
              ? site.modification().massDelta()
              : leftOver / (peptide.sites().size() - known.size());
      shifts.merge(
          Math.max(0, Math.min(peptide.length() - 1, site.position())), shift, Double::sum);
    }
    return shifts;
  }
}
