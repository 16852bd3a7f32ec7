package org.swathe.experiment.protein;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.swathe.chem.Fasta;
import org.swathe.chem.FastaFiles;
import org.swathe.chem.ProteinId;
import org.swathe.traml.Protein;

/** The proteins of the contaminants' files, known by accession or by sequence. */
final class Contaminants {
  /** Collections put their own mark before UniProt's accession, and libraries often lack it. */
  private static final Pattern MARK =
      Pattern.compile("(?i)^(con|cont|contam|contaminant|crap)[_-]+");

  private final Set<String> accessions = new HashSet<>();
  private final Set<String> sequences = new HashSet<>();

  Contaminants(List<Path> files) {
    for (Fasta.Entry entry : FastaFiles.read(files)) {
      // MaxQuant writes P02768-1 for P02768.
      String accession = unmarked(entry.accession());
      accessions.add(accession);
      if (ProteinId.isUniProtAccession(accession)) {
        accessions.add(accession.replaceFirst("-1$", ""));
      }
      sequences.add(entry.sequence());
    }
  }

  boolean isEmpty() {
    return accessions.isEmpty();
  }

  /**
   * {@code sequence} is empty if it is not known. Collections keep old versions of UniProt's
   * sequences, but under a name such as seq1 another sequence is another protein.
   */
  boolean has(Protein protein, String sequence) {
    Fasta.Entry named = Fasta.entry(protein.accession(), "");
    String accession = unmarked(named.accession());
    // cRAP has entry names in place of accessions, as in sp|ALBU_BOVIN|.
    String name = protein.name().isEmpty() ? named.name() : protein.name();
    return sequences.contains(sequence)
        || (ProteinId.isEntryName(name) && accessions.contains(name))
        || (accessions.contains(accession)
            && (sequence.isEmpty() || ProteinId.isUniProtAccession(accession)));
  }

  private static String unmarked(String accession) {
    return MARK.matcher(accession).replaceFirst("");
  }
}
