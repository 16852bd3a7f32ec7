package org.swathe.experiment.protein;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.swathe.chem.Fasta;
import org.swathe.chem.FastaFiles;

/** The proteins of the contaminants' files, known by accession or by sequence. */
final class Contaminants {
  /** Collections put their own mark before UniProt's accession, and libraries often lack it. */
  private static final Pattern MARK =
      Pattern.compile("(?i)^(con|cont|contam|contaminant|crap)[_-]+");

  private final Set<String> accessions = new HashSet<>();
  private final Set<String> sequences = new HashSet<>();

  Contaminants(List<Path> files) {
    for (Fasta.Entry entry : FastaFiles.read(files)) {
      accessions.add(unmarked(entry.accession()));
      sequences.add(entry.sequence());
    }
  }

  boolean isEmpty() {
    return accessions.isEmpty();
  }

  /** {@code sequence} is empty if it is not known. */
  boolean has(String accession, String sequence) {
    return sequences.contains(sequence)
        || accessions.contains(unmarked(Fasta.entry(accession, "").accession()));
  }

  private static String unmarked(String accession) {
    return MARK.matcher(accession).replaceFirst("");
  }
}
