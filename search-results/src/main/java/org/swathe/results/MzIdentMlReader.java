package org.swathe.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.base.io.DecimalParser;
import org.swathe.base.io.Xml;
import org.swathe.chem.DecoyNames;
import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.chem.Unimod;

/** Reads mzIdentML 1.0 to 1.3, which define proteins and peptides before they refer to them. */
final class MzIdentMlReader {
  private static final String SPECTRUM_TITLE = "MS:1000796";
  private static final Set<String> TIMES = Set.of("MS:1000016", "MS:1000894", "MS:1001114");
  private static final String MOBILITY = "MS:1002815";
  private static final Pattern UNIMOD = Pattern.compile("UNIMOD:([1-9]\\d{0,5})");

  private record PeptideEvidence(String protein, boolean decoy) {}

  private record Item(
      double rank,
      int charge,
      String peptideId,
      List<PeptideEvidence> evidence,
      EngineScores scores) {}

  private final Xml xml;
  private final Map<String, String> proteins = new HashMap<>();
  private final Map<String, Peptide> peptides = new HashMap<>();
  private final Map<String, PeptideEvidence> evidence = new HashMap<>();
  private final Map<String, String> runs = new HashMap<>();
  private final List<ReportedMatch> topHits = new ArrayList<>();
  private int queries;
  private int queriesWithHit;
  private int hits;

  private MzIdentMlReader(Xml xml) {
    this.xml = xml;
  }

  static SearchResults read(Path file) {
    try (Xml xml = Xml.open(file)) {
      try {
        return new MzIdentMlReader(xml).readAll();
      } catch (IllegalArgumentException e) {
        throw xml.error(String.valueOf(e.getMessage()));
      }
    }
  }

  private SearchResults readAll() {
    while (xml.nextDescendant(1)) {
      String id = xml.attribute("id", "");
      switch (xml.name()) {
        case "DBSequence" -> proteins.put(id, xml.attribute("accession", id));
        case "Peptide" -> peptides.put(id, readPeptide());
        case "PeptideEvidence" -> evidence.put(id, readEvidence());
        case "SpectraData" ->
            runs.put(id, SpectrumReference.runName(xml.attribute("location", id)));
        case "SpectrumIdentificationResult" -> readResult();
        default -> {}
      }
    }
    return new SearchResults(xml.file(), queries, queriesWithHit, hits, topHits);
  }

  private Peptide readPeptide() {
    int peptide = xml.depth();
    while (xml.nextChild(peptide)) {
      if (xml.name().equalsIgnoreCase("PeptideSequence")) {
        Residues residues = new Residues(xml.text());
        while (xml.nextChild(peptide)) {
          if (xml.name().equals("Modification")) {
            readModification(residues);
          }
        }
        return residues.peptide();
      }
    }
    throw xml.error("a <Peptide> has no <PeptideSequence>");
  }

  private void readModification(Residues residues) {
    int position = (int) xml.number("location", 0) - 1;
    double delta = xml.number("monoisotopicMassDelta", Double.NaN);
    for (int modification = xml.depth(); xml.nextChild(modification); ) {
      Matcher accession = UNIMOD.matcher(xml.attribute("accession", ""));
      if (accession.matches()) {
        Modification known = Unimod.byAccession(Integer.parseInt(accession.group(1)));
        residues.add(
            position,
            Double.isNaN(known.massDelta())
                ? new Modification(known.unimod(), known.name(), delta)
                : known);
        return;
      }
    }
    residues.addDelta(position, delta);
  }

  private PeptideEvidence readEvidence() {
    String reference = xml.attribute("dBSequence_ref", xml.attribute("DBSequence_Ref", ""));
    String protein = proteins.getOrDefault(reference, reference);
    boolean flagged = Set.of("true", "1").contains(xml.attribute("isDecoy", ""));
    return new PeptideEvidence(protein, flagged || DecoyNames.isDecoy(protein));
  }

  private void readResult() {
    queries++;
    String run =
        runs.getOrDefault(
            xml.attribute("spectraData_ref", xml.attribute("SpectraData_ref", "")), "");
    String nativeId = xml.attribute("spectrumID", "");
    String title = "";
    double seconds = 0;
    double mobility = 0;
    Item best = null;
    for (int result = xml.depth(); xml.nextChild(result); ) {
      String term = xml.attribute("accession", "");
      if (xml.name().equals("SpectrumIdentificationItem")) {
        hits++;
        Item item = readItem();
        best = best == null || item.rank() < best.rank() ? item : best;
      } else if (term.equals(SPECTRUM_TITLE)) {
        title = xml.attribute("value", "");
      } else if (TIMES.contains(term)) {
        seconds = value() * (xml.attribute("unitName", "").startsWith("minute") ? 60 : 1);
      } else if (term.equals(MOBILITY)) {
        mobility = value();
      }
    }
    if (best == null) {
      return;
    }
    queriesWithHit++;
    Peptide peptide = peptides.get(best.peptideId());
    if (peptide != null) {
      topHits.add(
          new ReportedMatch(
              new SpectrumReference(run, nativeId, title, 0, seconds, mobility),
              peptide,
              best.charge(),
              best.evidence().stream().map(PeptideEvidence::protein).distinct().toList(),
              !best.evidence().isEmpty()
                  && best.evidence().stream().allMatch(PeptideEvidence::decoy),
              best.scores().confidence()));
    }
  }

  /** NaN for a range or a list, as summed spectra have. */
  private double value() {
    return new DecimalParser().parse(xml.attribute("value", "").strip());
  }

  private Item readItem() {
    Item item =
        new Item(
            xml.number("rank", 1),
            (int) xml.number("chargeState", 0),
            xml.attribute("peptide_ref", xml.attribute("Peptide_ref", "")),
            new ArrayList<>(),
            new EngineScores());
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      PeptideEvidence known = evidence.get(xml.attribute("peptideEvidence_ref", ""));
      if (known != null) {
        item.evidence().add(known);
      } else if (xml.name().equals("PeptideEvidence")) {
        item.evidence().add(readEvidence());
      } else {
        item.scores().add(xml.attribute("name", ""), xml.attribute("value", ""));
      }
    }
    return item;
  }
}
