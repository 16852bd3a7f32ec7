package org.swathe.dbsearch.database;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.swathe.base.BadInputException;
import org.swathe.chem.Digestion;
import org.swathe.chem.Enzyme;
import org.swathe.chem.Fasta;
import org.swathe.chem.FastaFiles;
import org.swathe.chem.FastaTargets;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;
import org.swathe.traml.Protein;
import org.swathe.umpire.database.SearchSpace;

/**
 * Every peptidoform of every target and decoy peptide of a proteome, numbered by rising mass. A
 * peptidoform takes 16 bytes and a sequence about 25, so a human proteome needs a few hundred
 * megabytes.
 */
public final class PeptideDatabase {
  /** Masses are kept as multiples of this, which is 0.01 ppm of a small peptide. */
  private static final double MASS_UNIT = 1e-5;

  private static final double MAX_MASS = Integer.MAX_VALUE * MASS_UNIT;

  /** Beyond this the arrays alone would take several gigabytes. */
  private static final int MAX_FORMS = 200_000_000;

  /** With their decoys and modified forms, these take several gigabytes. */
  private static final long MAX_UNSPECIFIC_PEPTIDES = 30_000_000;

  private final List<String> notes = new ArrayList<>();
  private final SearchSpace space;
  private final List<Protein> proteins;
  private final int[] proteinLengths;
  private final SequenceTable sequences;
  private final Modifier modifier;
  private final int[] massUnits;
  private final int[] sequenceOf;
  private final long[] sitesOf;

  /** Digests a FASTA file. Decoys that it already holds are left out. */
  public static PeptideDatabase read(Path fasta, SearchSpace space) {
    return read(List.of(fasta), space, EntrapmentProteins.NONE);
  }

  /** The same for several files, with any entrapment proteins among the targets. */
  public static PeptideDatabase read(
      List<Path> files, SearchSpace space, EntrapmentProteins entrapment) {
    Path fasta = files.get(0);
    Enzyme enzyme = space.digestion().enzyme();
    for (Path file : files) {
      if (enzyme.hasSites() && Fasta.isPeptideList(file)) {
        throw new BadInputException(
            file, "it has no FASTA headers", "If it is a list of peptides, add --enzyme none");
      }
    }
    List<String> notes = new ArrayList<>();
    List<Fasta.Entry> entries = FastaTargets.of(FastaFiles.read(files, notes::add), notes::add);
    unknownResidues(entries).ifPresent(notes::add);
    PeptideDatabase database = new PeptideDatabase(entrapment.addedTo(entries, enzyme), space);
    database.notes.addAll(0, notes);
    if (database.size() == 0) {
      throw new BadInputException(
          fasta, "its proteins give no peptide", "Check the enzyme and the peptide lengths");
    }
    return database;
  }

  public PeptideDatabase(List<Fasta.Entry> entries, SearchSpace space) {
    this(entries, space, Room.inHeap());
  }

  PeptideDatabase(List<Fasta.Entry> entries, SearchSpace space, Room room) {
    this.space = space;
    proteins = entries.stream().map(e -> new Protein(e.accession(), e.name(), e.gene())).toList();
    proteinLengths = entries.stream().mapToInt(entry -> entry.sequence().length()).toArray();
    sequences =
        digest(
            entries.stream().map(Fasta.Entry::sequence).toList(), space.digestion(), room, notes);
    modifier = new Modifier(space, sequences);
    Forms forms = new Forms(count -> room.holds(sequences.size(), count));
    double[] scratch = new double[SearchSpace.MAX_LENGTH];
    for (int sequence = 0; sequence < sequences.size(); sequence++) {
      modifier.forEachForm(sequence, scratch, forms);
    }
    room.requireFor(sequences.size(), forms.count);
    Arrays.sort(forms.keys, 0, forms.count);
    massUnits = new int[forms.count];
    sequenceOf = new int[forms.count];
    sitesOf = new long[forms.count];
    for (int form = 0; form < forms.count; form++) {
      massUnits[form] = (int) (forms.keys[form] >> 32);
      sequenceOf[form] = forms.sequences[(int) forms.keys[form]];
      sitesOf[form] = forms.sites[(int) forms.keys[form]];
    }
  }

  private static Optional<String> unknownResidues(List<Fasta.Entry> entries) {
    Set<String> letters = new TreeSet<>();
    List<String> holders = new ArrayList<>();
    for (Fasta.Entry entry : entries) {
      int[] unknown =
          entry
              .sequence()
              .chars()
              .filter(c -> c != '*' && Double.isNaN(Masses.residue((char) c)))
              .toArray();
      if (unknown.length > 0) {
        holders.add(entry.accession());
        Arrays.stream(unknown).forEach(letter -> letters.add(Character.toString(letter)));
      }
    }
    return holders.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Peptides with the unknown residue %s are left out, in %s of the proteins, such as %s."
                .formatted(String.join(" or ", letters), holders.size(), holders.get(0)));
  }

  /** With decoys that are about as many as the targets, and like them. */
  private static SequenceTable digest(
      List<String> chains, Digestion digestion, Room room, List<String> notes) {
    if (digestion.enzyme() == Enzyme.UNSPECIFIC) {
      requireFew(chains, digestion);
    }
    if (digestion.enzyme() == Enzyme.NONE) {
      long outside =
          chains.stream()
              .filter(c -> c.length() < digestion.minLength() || c.length() > digestion.maxLength())
              .count();
      if (outside > 0) {
        notes.add(outside + " entries are outside --min-length and --max-length, and left out.");
      }
    } else {
      SequenceTable table = new SequenceTable(chains, digestion, Reversal.PROTEINS, room);
      Optional<String> fault = table.decoyFault();
      if (fault.isEmpty()) {
        return table;
      }
      notes.add("Decoys from reversed proteins " + fault.get() + ", so each peptide is reversed.");
    }
    SequenceTable table = new SequenceTable(chains, digestion, Reversal.PEPTIDES, room);
    Optional<String> fault = table.decoyFault();
    if (fault.isPresent()) {
      throw new BadInputException(
          "The decoys of these proteins "
              + fault.get()
              + ", so no error rate would hold. Remove any decoys from the FASTA file.");
    }
    return table;
  }

  private static void requireFew(List<String> chains, Digestion digestion) {
    long lengths = digestion.maxLength() - digestion.minLength() + 1L;
    long peptides = lengths * chains.stream().mapToLong(String::length).sum();
    if (peptides > MAX_UNSPECIFIC_PEPTIDES) {
      throw new BadInputException(
          "Unspecific digestion would give about %s million peptides, and the limit is %s million."
                  .formatted(peptides / 1_000_000, MAX_UNSPECIFIC_PEPTIDES / 1_000_000)
              + " Narrow --min-length and --max-length, or give fewer proteins.");
    }
  }

  /** What the user should know about how the proteins were read, as sentences. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public SearchSpace space() {
    return space;
  }

  /** The number of peptidoforms, decoys included. */
  public int size() {
    return massUnits.length;
  }

  public List<Protein> proteins() {
    return proteins;
  }

  public double mass(int form) {
    return massUnits[form] * MASS_UNIT;
  }

  /** The first peptidoform of at least this neutral mass; {@link #size} if there is none. */
  public int firstFrom(double mass) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (mass(middle) < mass) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A number that the peptidoforms of one sequence share. */
  public int sequence(int form) {
    return sequenceOf[form];
  }

  public int length(int form) {
    return sequences.length(sequenceOf[form]);
  }

  public char residue(int form, int position) {
    return sequences.residue(sequenceOf[form], position);
  }

  public boolean isDecoy(int form) {
    return sequences.isDecoy(sequenceOf[form]);
  }

  public int missedCleavages(int form) {
    int missed = 0;
    for (int i = 1; i < length(form); i++) {
      missed += space.digestion().enzyme().cuts(residue(form, i - 1), residue(form, i)) ? 1 : 0;
    }
    return missed;
  }

  public int variableModifications(int form) {
    return VariableSites.count(sitesOf[form]);
  }

  /** Fills the first {@link #length} places; terminal modifications go to the end residues. */
  public void residueMasses(int form, double[] into) {
    modifier.residueMasses(sequenceOf[form], sitesOf[form], into);
  }

  public Peptide peptide(int form) {
    return modifier.peptide(sequenceOf[form], sitesOf[form]);
  }

  /** Indices into {@link #proteins}; for a decoy, of the proteins whose reversal holds it. */
  public int[] proteinsOf(int form) {
    return sequences.proteins(sequenceOf[form]);
  }

  /** Whether the form is all of this protein, as in a file of peptides. */
  public boolean isWhole(int form, int protein) {
    return length(form) == proteinLengths[protein];
  }

  /**
   * Peptidoforms as they are found. A key is the mass in its upper half and the index in its lower.
   */
  private static final class Forms implements Modifier.FormVisitor {
    private long[] keys = new long[1024];
    private int[] sequences = new int[1024];
    private long[] sites = new long[1024];
    private int count;
    private final IntPredicate fits;

    /** Beyond the number that fits, forms are only counted. */
    Forms(IntPredicate fits) {
      this.fits = fits;
    }

    @Override
    public void form(int sequence, long variableSites, double mass) {
      if (mass <= 0 || mass >= MAX_MASS) {
        return;
      }
      if (count >= MAX_FORMS) {
        throw new BadInputException(
            "The search would hold over 200 million peptides. Give fewer --variable-mod,"
                + " --max-variable-mods or --missed-cleavages.");
      }
      if (!fits.test(count + 1)) {
        count++;
        return;
      }
      if (count == keys.length) {
        keys = Arrays.copyOf(keys, count + count / 2);
        sequences = Arrays.copyOf(sequences, keys.length);
        sites = Arrays.copyOf(sites, keys.length);
      }
      keys[count] = Math.round(mass / MASS_UNIT) << 32 | count;
      sequences[count] = sequence;
      sites[count++] = variableSites;
    }
  }
}
