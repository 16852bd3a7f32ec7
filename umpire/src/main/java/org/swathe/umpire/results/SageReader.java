package org.swathe.umpire.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.chem.ModifiedSequence;

/** Reads Sage's {@code results.sage.tsv}, whose columns depend on its version. */
final class SageReader {

  private final Table table;
  private final int peptide;
  private final int proteins;
  private final int run;
  private final int spectrum;
  private final int rank;
  private final int label;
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
    label = table.require("label");
    charge = table.require("charge");
    score = table.require("sage_discriminant_score", "hyperscore");
    spectrumQ = table.find("spectrum_q", "spectrum_fdr");
    peptideQ = table.find("peptide_q", "peptide_fdr");
  }

  static SearchResults read(Path file) {
    try (Table table = TableReader.open(file, "peptide", "scannr", "hyperscore")) {
      SageReader reader = new SageReader(table);
      Set<SpectrumReference> spectra = new HashSet<>();
      List<ReportedMatch> topHits = new ArrayList<>();
      int hits = 0;
      for (; table.next(); hits++) {
        ReportedMatch match = reader.match();
        spectra.add(match.spectrum());
        if (table.integer(reader.rank, 1) <= 1) {
          topHits.add(match);
        }
      }
      return new SearchResults(file, spectra.size(), spectra.size(), hits, topHits);
    }
  }

  private ReportedMatch match() {
    double ofSpectrum = table.number(spectrumQ, Double.NaN);
    double q = Math.max(ofSpectrum, table.number(peptideQ, ofSpectrum));
    String id = table.text(spectrum);
    try {
      return new ReportedMatch(
          new SpectrumReference(SpectrumReference.runName(table.text(run)), id, id, 0),
          ModifiedSequence.parse(table.text(peptide)),
          table.integer(charge),
          List.of(table.text(proteins).split(";", -1)),
          table.integer(label) < 0,
          new ReportedMatch.Confidence("sage", table.number(score), q, Double.NaN));
    } catch (IllegalArgumentException e) {
      throw table.error(Table.ABSENT, String.valueOf(e.getMessage()), "Correct or remove the row");
    }
  }
}
