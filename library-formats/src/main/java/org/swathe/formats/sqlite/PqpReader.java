package org.swathe.formats.sqlite;

import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.io.Table;
import org.swathe.formats.table.TransitionTable;

/** Reads OpenSWATH's PQP, and the copy of it in an OSW file, as the table that it stands for. */
@SuppressWarnings("InlineFormatString") // The query reads best on its own.
final class PqpReader {
  private static final String TRANSITIONS =
      """
      SELECT PRECURSOR_MZ AS PrecursorMz, PRECURSOR.CHARGE AS PrecursorCharge,
        coalesce(LIBRARY_RT, 'NA') AS iRT, %s AS IonMobility, PRECURSOR.DECOY AS Decoy,
        PRECURSOR.ID AS TransitionGroupId, 'compound' AS CompoundName,
        MODIFIED_SEQUENCE AS ModifiedSequence, UNMODIFIED_SEQUENCE AS PeptideSequence,
        listed.accessions AS ProteinId, listed.names AS ProteinName,
        coalesce(listed.genes, %s) AS GeneName,
        PRODUCT_MZ AS ProductMz, coalesce(TRANSITION.LIBRARY_INTENSITY, 0) AS LibraryIntensity,
        TRANSITION.CHARGE AS ProductCharge, TYPE AS FragmentType, ORDINAL AS FragmentNumber,
        %s AS FragmentLossType, %s AS Annotation, coalesce(DETECTING, 0) AS DetectingTransition
      FROM PRECURSOR
      LEFT JOIN PRECURSOR_PEPTIDE_MAPPING AS peptides ON peptides.PRECURSOR_ID = PRECURSOR.ID
      LEFT JOIN PEPTIDE ON PEPTIDE.ID = peptides.PEPTIDE_ID
      LEFT JOIN (
        SELECT PEPTIDE_ID, group_concat(PROTEIN_ACCESSION, ';') AS accessions,
          group_concat(%s, ';') AS names, group_concat(%s, ';') AS genes
        FROM PEPTIDE_PROTEIN_MAPPING JOIN PROTEIN ON PROTEIN.ID = PROTEIN_ID GROUP BY PEPTIDE_ID
      ) AS listed ON listed.PEPTIDE_ID = PEPTIDE.ID
      %s
      LEFT JOIN TRANSITION_PRECURSOR_MAPPING AS mapped ON mapped.PRECURSOR_ID = PRECURSOR.ID
      LEFT JOIN TRANSITION ON TRANSITION.ID = mapped.TRANSITION_ID
      """;

  private static final String GENES =
      """
      LEFT JOIN (
        SELECT PEPTIDE_ID, group_concat(GENE_NAME, ',') AS names
        FROM PEPTIDE_GENE_MAPPING JOIN GENE ON GENE.ID = GENE_ID GROUP BY PEPTIDE_ID
      ) AS coding ON coding.PEPTIDE_ID = PEPTIDE.ID
      """;

  private PqpReader() {}

  static void read(Database database, LibraryAssembler library) {
    boolean genes = database.has("GENE", "GENE_NAME");
    String sql =
        String.format(
            TRANSITIONS,
            database.optional("PRECURSOR", "LIBRARY_DRIFT_TIME"),
            genes ? "coding.names" : "NULL",
            database.optional("TRANSITION", "SWATHE_LOSS"),
            database.optional("TRANSITION", "ANNOTATION"),
            database.optional("PROTEIN", "SWATHE_NAME"),
            database.optional("PROTEIN", "SWATHE_GENE"),
            genes ? GENES : "");
    try (Table rows = database.query(sql)) {
      TransitionTable.read(rows, library);
    }
    library.nameFormat("PQP");
    library.countTransitions(database.count("TRANSITION"));
    library.countProteins(database.count("PROTEIN"));
  }
}
