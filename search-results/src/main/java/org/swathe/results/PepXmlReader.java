package org.swathe.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.swathe.base.io.Xml;
import org.swathe.chem.DecoyNames;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;

/** Reads pepXML, as search engines write it and as the Trans-Proteomic Pipeline extends it. */
final class PepXmlReader {
  private static final double HYDROGEN = 1.00782503207;

  private final Xml xml;
  private final List<ReportedMatch> topHits = new ArrayList<>();
  private String run = "";
  private int queries;
  private int hits;

  private PepXmlReader(Xml xml) {
    this.xml = xml;
  }

  static SearchResults read(Path file) {
    try (Xml xml = Xml.open(file)) {
      try {
        return new PepXmlReader(xml).readRuns();
      } catch (IllegalArgumentException e) {
        throw xml.error(String.valueOf(e.getMessage()));
      }
    }
  }

  private SearchResults readRuns() {
    while (xml.nextDescendant(1)) {
      if (xml.name().equals("msms_run_summary")) {
        run = SpectrumReference.runName(xml.attribute("base_name", ""));
      } else if (xml.name().equals("spectrum_query")) {
        readQuery();
      }
    }
    return new SearchResults(xml.file(), queries, topHits.size(), hits, topHits);
  }

  private void readQuery() {
    queries++;
    SpectrumReference spectrum =
        new SpectrumReference(
            run,
            xml.attribute("spectrumNativeID", xml.attribute("native_id", "")),
            xml.attribute("spectrum", ""),
            (int) xml.number("start_scan", 0),
            xml.number("retention_time_sec", 0),
            xml.number("ion_mobility", xml.number("inverse_reduced_ion_mobility", 0)));
    int charge = (int) xml.number("assumed_charge", 0);
    ReportedMatch best = null;
    double bestRank = Double.POSITIVE_INFINITY;
    for (int query = xml.depth(); xml.nextDescendant(query); ) {
      if (xml.name().equals("search_hit")) {
        hits++;
        double rank = xml.number("hit_rank", 1);
        if (best == null || rank < bestRank) {
          best = readHit(spectrum, charge);
          bestRank = rank;
        }
      }
    }
    if (best != null) {
      topHits.add(best);
    }
  }

  private ReportedMatch readHit(SpectrumReference spectrum, int charge) {
    Residues residues = new Residues(xml.attribute("peptide", ""));
    List<String> proteins = new ArrayList<>(List.of(xml.attribute("protein", "")));
    EngineScores scores = new EngineScores();
    for (int hit = xml.depth(); xml.nextDescendant(hit); ) {
      switch (xml.name()) {
        case "alternative_protein" -> proteins.add(xml.attribute("protein", ""));
        case "modification_info" -> {
          // The masses of the termini include the H and the OH that stand there anyway.
          double hydroxyl = Masses.WATER - HYDROGEN;
          residues.addDelta(Peptide.N_TERMINUS, xml.number("mod_nterm_mass", HYDROGEN) - HYDROGEN);
          residues.addDelta(residues.length(), xml.number("mod_cterm_mass", hydroxyl) - hydroxyl);
        }
        case "mod_aminoacid_mass" ->
            residues.addTotal((int) xml.number("position", 0) - 1, xml.number("mass", Double.NaN));
        case "search_score" -> scores.add(xml.attribute("name", ""), xml.attribute("value", ""));
        case "peptideprophet_result", "interprophet_result" ->
            scores.probability(xml.number("probability", Double.NaN));
        default -> {}
      }
    }
    boolean decoy = proteins.stream().allMatch(DecoyNames::isDecoy);
    return new ReportedMatch(
        spectrum, residues.peptide(), charge, proteins, decoy, scores.confidence());
  }
}
