package org.swathe.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.ProteinId;
import org.swathe.formats.parquet.ParquetRows;

/** Reads Sage's results, as text or Parquet, whose columns depend on its version. */
final class SageReader {

  private final Table table;
  private final int peptide;
  private final int proteins;
  private final int run;
  private final int spectrum;
  private final int rank;
  private final int label;
  private final int decoy;
  private final int minutes;
  private final int mobility;
  private final int charge;
  private final int score;
  private final int spectrumQ;
  private final int peptideQ;

  private SageReader(Table table) {
    this.table = table;
    peptide = table.require("peptide");
    proteins = table.require("proteins");
    run = table.require("filename");
    spectrum = table.require("scannr");
    rank = table.find("rank");
    decoy = table.find("is_decoy");
    label = decoy == Table.ABSENT ? table.require("label") : Table.ABSENT;
    minutes = table.find("rt");
    mobility = table.find("ion_mobility");
    charge = table.require("charge");
    score = table.require("sage_discriminant_score", "hyperscore");
    spectrumQ = table.find("spectrum_q", "spectrum_fdr");
    peptideQ = table.find("peptide_q", "peptide_fdr");
  }

  /** Parquet names its columns at the end of the file. */
  static boolean isParquetOfSage(Path file) {
    return ParquetRows.recognises(file)
        && ParquetRows.read(file, table -> table.find("scannr") != Table.ABSENT);
  }

  static SearchResults read(Path file) {
    if (ParquetRows.recognises(file)) {
      return ParquetRows.read(file, table -> new SageReader(table).readRows());
    }
    try (Table table = TableReader.open(file, "peptide", "scannr", "hyperscore")) {
      return new SageReader(table).readRows();
    }
  }

  private SearchResults readRows() {
    Set<List<String>> spectra = new HashSet<>();
    List<ReportedMatch> topHits = new ArrayList<>();
    int hits = 0;
    for (; table.next(); hits++) {
      ReportedMatch match = match();
      spectra.add(List.of(match.spectrum().run(), match.spectrum().nativeId()));
      if (table.integer(rank, 1) <= 1) {
        topHits.add(match);
      }
    }
    return new SearchResults(table.file(), spectra.size(), spectra.size(), hits, topHits);
  }

  private ReportedMatch match() {
    double ofSpectrum = table.number(spectrumQ, Double.NaN);
    double q = Math.max(ofSpectrum, table.number(peptideQ, ofSpectrum));
    String id = table.text(spectrum);
    if (id.isEmpty() || table.text(run).isEmpty()) {
      throw table.error(
          id.isEmpty() ? spectrum : run, "the cell is empty", "Fill it in or remove the row");
    }
    try {
      return new ReportedMatch(
          new SpectrumReference(
              SpectrumReference.runName(table.text(run)),
              id,
              id,
              0,
              60 * table.number(minutes, 0),
              table.number(mobility, 0)),
          ModifiedSequence.parse(table.text(peptide)),
          table.integer(charge),
          ProteinId.split(table.text(proteins)),
          decoy == Table.ABSENT ? table.integer(label) < 0 : table.flag(decoy, false),
          new ReportedMatch.ReportedScore("sage", table.number(score), q, Double.NaN));
    } catch (IllegalArgumentException e) {
      throw table.error(Table.ABSENT, String.valueOf(e.getMessage()), "Correct or remove the row");
    }
  }
}
