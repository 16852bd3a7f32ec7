package org.swathe.formats.sqlite;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.assembly.AssayIds;
import org.swathe.assays.assembly.IonLabel;
import org.swathe.base.io.Decimals;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Protein;

/** Writes version 3 of PQP. What it has no place for goes in columns that begin SWATHE_. */
public final class PqpWriter {
  private static final String SCHEMA =
      """
      CREATE TABLE VERSION(ID INT NOT NULL);
      INSERT INTO VERSION VALUES(3);
      CREATE TABLE GENE(ID INT PRIMARY KEY NOT NULL, GENE_NAME TEXT NOT NULL, DECOY INT NOT NULL);
      CREATE TABLE PROTEIN(ID INT PRIMARY KEY NOT NULL, PROTEIN_ACCESSION TEXT NOT NULL,
        DECOY INT NOT NULL, SWATHE_NAME TEXT, SWATHE_GENE TEXT);
      CREATE TABLE PEPTIDE(ID INT PRIMARY KEY NOT NULL, UNMODIFIED_SEQUENCE TEXT NOT NULL,
        MODIFIED_SEQUENCE TEXT NOT NULL, DECOY INT NOT NULL);
      CREATE TABLE COMPOUND(ID INT PRIMARY KEY NOT NULL, COMPOUND_NAME TEXT NOT NULL,
        SUM_FORMULA TEXT NOT NULL, SMILES TEXT NOT NULL, ADDUCTS TEXT NOT NULL, DECOY INT NOT NULL);
      CREATE TABLE PRECURSOR(ID INT PRIMARY KEY NOT NULL, TRAML_ID TEXT, GROUP_LABEL TEXT,
        PRECURSOR_MZ REAL NOT NULL, CHARGE INT, LIBRARY_INTENSITY REAL, LIBRARY_RT REAL,
        LIBRARY_DRIFT_TIME REAL, DECOY INT NOT NULL);
      CREATE TABLE TRANSITION(ID INT PRIMARY KEY NOT NULL, TRAML_ID TEXT, PRODUCT_MZ REAL NOT NULL,
        CHARGE INT, TYPE CHAR(1), ANNOTATION TEXT, ORDINAL INT, DETECTING INT NOT NULL,
        IDENTIFYING INT NOT NULL, QUANTIFYING INT NOT NULL, LIBRARY_INTENSITY REAL,
        DECOY INT NOT NULL, SWATHE_LOSS TEXT);
      CREATE TABLE PEPTIDE_GENE_MAPPING(PEPTIDE_ID INT NOT NULL, GENE_ID INT NOT NULL);
      CREATE TABLE PEPTIDE_PROTEIN_MAPPING(PEPTIDE_ID INT NOT NULL, PROTEIN_ID INT NOT NULL);
      CREATE TABLE PRECURSOR_PEPTIDE_MAPPING(PRECURSOR_ID INT NOT NULL, PEPTIDE_ID INT NOT NULL);
      CREATE TABLE PRECURSOR_COMPOUND_MAPPING(PRECURSOR_ID INT NOT NULL, COMPOUND_ID INT NOT NULL);
      CREATE TABLE TRANSITION_PRECURSOR_MAPPING(TRANSITION_ID INT NOT NULL,
        PRECURSOR_ID INT NOT NULL);
      CREATE TABLE TRANSITION_PEPTIDE_MAPPING(TRANSITION_ID INT NOT NULL, PEPTIDE_ID INT NOT NULL);
      """;

  /** For the joins by which OpenSWATH reads the file. */
  private static final String INDEXES =
      """
      CREATE INDEX GENES_OF_PEPTIDE ON PEPTIDE_GENE_MAPPING(PEPTIDE_ID);
      CREATE INDEX PROTEINS_OF_PEPTIDE ON PEPTIDE_PROTEIN_MAPPING(PEPTIDE_ID);
      CREATE INDEX PEPTIDE_OF_PRECURSOR ON PRECURSOR_PEPTIDE_MAPPING(PRECURSOR_ID);
      CREATE INDEX TRANSITIONS_OF_PRECURSOR ON TRANSITION_PRECURSOR_MAPPING(PRECURSOR_ID);
      ANALYZE;
      """;

  private record PeptideRow(String modifiedSequence, boolean decoy, List<Protein> proteins) {}

  private final Connection connection;
  private final Map<String, PreparedStatement> inserts = new HashMap<>();
  private final Map<PeptideRow, Integer> peptides = new HashMap<>();
  private final Map<Protein, Integer> proteins = new HashMap<>();
  private final Map<String, Integer> genes = new HashMap<>();
  private final AssayIds ids = new AssayIds();
  private int precursorCount;
  private long transitionCount;

  private PqpWriter(Connection connection) {
    this.connection = connection;
  }

  public static void write(Path file, Iterable<Assay> assays) {
    write(file, assays, connection -> {});
  }

  /** With tables beside the library, as an OSW file has. */
  public static void write(Path file, Iterable<Assay> assays, SqliteFile.Content further) {
    SqliteFile.write(
        file,
        SCHEMA,
        connection -> {
          PqpWriter writer = new PqpWriter(connection);
          for (Assay assay : assays) {
            writer.add(assay);
          }
          SqliteFile.execute(connection, INDEXES);
          further.addTo(connection);
        });
  }

  private void add(Assay assay) throws SQLException {
    int precursor = precursorCount++;
    String id = ids.next(assay);
    boolean decoy = assay.decoy();
    double mobility = Double.isNaN(assay.mobility()) ? -1 : assay.mobility();
    insert(
        "PRECURSOR",
        precursor,
        id,
        id,
        assay.mz(),
        assay.charge(),
        null,
        assay.irt(),
        mobility,
        decoy);
    insert("PRECURSOR_PEPTIDE_MAPPING", precursor, peptide(assay));
    for (Fragment fragment : assay.fragments()) {
      long transition = transitionCount++;
      insert(
          "TRANSITION",
          transition,
          id + "_" + transition,
          fragment.mz(),
          fragment.charge(),
          IonLabel.letter(fragment.type()),
          IonLabel.of(fragment),
          fragment.number(),
          true,
          false,
          true,
          Double.parseDouble(Decimals.exactFloat(fragment.intensity())),
          decoy,
          IonLabel.name(fragment.loss()));
      insert("TRANSITION_PRECURSOR_MAPPING", transition, precursor);
    }
  }

  private int peptide(Assay assay) throws SQLException {
    PeptideRow row =
        new PeptideRow(assay.peptide().modifiedSequence(), assay.decoy(), assay.proteins());
    int peptide = peptides.size();
    Integer known = peptides.putIfAbsent(row, peptide);
    if (known != null) {
      return known;
    }
    insert("PEPTIDE", peptide, assay.peptide().sequence(), row.modifiedSequence(), row.decoy());
    for (Protein protein : row.proteins()) {
      int id = proteins.size();
      if (proteins.putIfAbsent(protein, id) == null) {
        insert("PROTEIN", id, protein.accession(), row.decoy(), protein.name(), protein.gene());
      }
      insert("PEPTIDE_PROTEIN_MAPPING", peptide, proteins.get(protein));
    }
    // OpenSWATH drops a peptide that has no gene, and repeats one that has several.
    String named =
        row.proteins().stream()
            .map(Protein::gene)
            .filter(name -> !name.isEmpty())
            .distinct()
            .collect(Collectors.joining(";"));
    String gene = named.isEmpty() ? "NA" : named;
    int id = genes.size();
    if (genes.putIfAbsent(gene, id) == null) {
      insert("GENE", id, gene, row.decoy());
    }
    insert("PEPTIDE_GENE_MAPPING", peptide, genes.get(gene));
    return peptide;
  }

  private void insert(String table, @Nullable Object... values) throws SQLException {
    PreparedStatement insert = inserts.get(table);
    if (insert == null) {
      String places = String.join(",", Collections.nCopies(values.length, "?"));
      insert = connection.prepareStatement("INSERT INTO " + table + " VALUES(" + places + ")");
      inserts.put(table, insert);
    }
    for (int i = 0; i < values.length; i++) {
      insert.setObject(i + 1, values[i]);
    }
    insert.executeUpdate();
  }
}
