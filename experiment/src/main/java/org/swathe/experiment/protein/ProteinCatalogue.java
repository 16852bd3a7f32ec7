package org.swathe.experiment.protein;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Digestion;
import org.swathe.chem.Enzyme;
import org.swathe.chem.Fasta;
import org.swathe.chem.FastaFiles;
import org.swathe.chem.FastaTargets;
import org.swathe.chem.ProteinId;
import org.swathe.traml.Protein;

/** What a FASTA file adds to the library's proteins: names, genes, and iBAQ's peptide counts. */
public final class ProteinCatalogue {
  /** iBAQ counts fully cleaved peptides of 6 to 30 residues (Schwanhäusser et al. 2011). */
  private static final int MIN_LENGTH = 6;

  private static final int MAX_LENGTH = 30;

  private final Map<String, Fasta.Entry> entries = new LinkedHashMap<>();
  private final Map<String, Fasta.Entry> byEntryName = new HashMap<>();
  private final Digestion digestion;
  private final Contaminants contaminants;

  /** Without a file, proteins are as the library describes them. */
  public ProteinCatalogue(@Nullable Path fasta, Enzyme enzyme) {
    this(fasta == null ? List.of() : List.of(fasta), List.of(), enzyme);
  }

  /** {@code sequences} are all the files; {@code contaminants} are those whose proteins to mark. */
  public ProteinCatalogue(List<Path> sequences, List<Path> contaminants, Enzyme enzyme) {
    digestion = new Digestion(enzyme, 0, MIN_LENGTH, MAX_LENGTH, false);
    FastaFiles.read(sequences).forEach(entry -> entries.putIfAbsent(entry.accession(), entry));
    entries.values().forEach(entry -> byEntryName.putIfAbsent(entry.name(), entry));
    this.contaminants = new Contaminants(contaminants);
  }

  /** The files' proteins, without any decoys. */
  List<Fasta.Entry> targets(Consumer<String> notes) {
    return FastaTargets.of(List.copyOf(entries.values()), notes);
  }

  Enzyme enzyme() {
    return digestion.enzyme();
  }

  /** Whether a file of contaminants was given. */
  public boolean marksContaminants() {
    return !contaminants.isEmpty();
  }

  public boolean anyContaminant(List<Protein> proteins) {
    for (Protein protein : marksContaminants() ? proteins : List.<Protein>of()) {
      Fasta.Entry entry = find(protein.accession());
      if (contaminants.has(protein, entry == null ? "" : entry.sequence())) {
        return true;
      }
    }
    return false;
  }

  /**
   * The group of these proteins, in the order given. The library's names come before the file's.
   */
  public ProteinGroup group(List<Protein> members) {
    Set<String> accessions = new LinkedHashSet<>();
    Set<String> names = new LinkedHashSet<>();
    Set<String> genes = new LinkedHashSet<>();
    int observable = 0;
    for (Protein protein : members) {
      Fasta.Entry entry = find(protein.accession());
      accessions.add(protein.accession());
      names.add(protein.name().isEmpty() && entry != null ? entry.name() : protein.name());
      genes.add(gene(protein));
      if (observable == 0 && entry != null && enzyme() != Enzyme.UNSPECIFIC) {
        observable = new HashSet<>(digestion.peptides(entry.sequence())).size();
      }
    }
    names.remove("");
    genes.remove("");
    return new ProteinGroup(
        String.join(";", accessions),
        String.join(";", names),
        String.join(";", genes),
        observable,
        anyContaminant(members));
  }

  /** Empty if neither the library nor the file names one. */
  public String gene(Protein protein) {
    Fasta.Entry entry = protein.gene().isEmpty() ? find(protein.accession()) : null;
    return entry == null ? protein.gene() : entry.gene();
  }

  /** Empty unless a file has the protein. */
  public String sequence(String accession) {
    Fasta.Entry entry = find(accession);
    return entry == null ? "" : entry.sequence();
  }

  /** The peptide with the protein's own I and L; empty unless the file has it in the protein. */
  public Optional<String> spellingIn(Protein protein, String peptide) {
    Fasta.Entry entry = find(protein.accession());
    String sequence = entry == null ? "" : entry.sequence();
    int at = sequence.indexOf(peptide);
    at = at >= 0 ? at : sequence.replace('I', 'L').indexOf(peptide.replace('I', 'L'));
    return at < 0 ? Optional.empty() : Optional.of(sequence.substring(at, at + peptide.length()));
  }

  /** Libraries often keep the whole of {@code sp|P12345|NAME}, or only the entry name. */
  private Fasta.@Nullable Entry find(String identifier) {
    Fasta.Entry entry = entries.get(ProteinId.parse(identifier).accession());
    return entry == null && ProteinId.isEntryName(identifier) ? byEntryName.get(identifier) : entry;
  }
}
