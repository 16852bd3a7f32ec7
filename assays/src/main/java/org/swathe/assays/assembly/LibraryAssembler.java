package org.swathe.assays.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.LibrarySummary;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.chem.Peptide;
import org.swathe.chem.Reading;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/**
 * Collects what a reader finds in a file, and makes a library of it in the same way for every
 * format. Readers give a charge of 0 and an m/z of NaN where the file has none.
 */
public final class LibraryAssembler {
  /** Above any peptide's, and within the byte that holds a fragment's. */
  public static final int MAX_CHARGE = 100;

  /** Above the range of any mass spectrometer used for peptides. */
  public static final double MAX_MZ = 100_000;

  /** A hundred times the peaks of a rich centroided spectrum. */
  public static final int MAX_PEAKS = 200_000;

  /** What makes two entries one precursor. */
  record PrecursorEntry(String id, boolean decoy) {
    static PrecursorEntry of(Assay assay) {
      return new PrecursorEntry(assay.precursorId(), assay.decoy());
    }
  }

  private final Path file;
  private final Reading reading;
  private final DecoyMarks decoyMarks;
  private final SequenceDoubts doubts = new SequenceDoubts();
  private final ProteinLists proteins;
  private final Workers workers;
  private PrecursorTable pieces = new PrecursorTable();
  private final BestSpectra spectra;
  private final Set<PrecursorEntry> spectraAsWritten = new HashSet<>();
  private final Set<PrecursorEntry> compounds = new HashSet<>();

  /** The pieces that were completed, by their place, as the file names them. */
  private final Map<Integer, PrecursorEntry> asWritten = new HashMap<>();

  private final List<Fragment> fragments = new ArrayList<>();
  private @Nullable Assay precursor;

  /** Null but in a {@link #part}, whose first precursor may have begun in the part before. */
  private @Nullable List<Fragment> firstFragments;

  private @Nullable Assay first;

  /** Spares the usual library a pass over all its assays. */
  private boolean anyFlaw;

  private boolean anyRepeat;
  private String format = "";
  private int unidentifiedSpectra;
  private long transitions;
  private @Nullable Integer proteinCount;

  public LibraryAssembler(Path file, Reading reading, Workers workers) {
    this(file, reading, workers, new ProteinLists(), new DecoyMarks(reading));
  }

  private LibraryAssembler(
      Path file, Reading reading, Workers workers, ProteinLists proteins, DecoyMarks decoyMarks) {
    this.workers = workers;
    this.proteins = proteins;
    spectra = new BestSpectra(workers);
    this.file = file;
    this.reading = reading;
    this.decoyMarks = decoyMarks;
  }

  /** For some consecutive transitions of the same file, which another thread may read. */
  public LibraryAssembler part() {
    LibraryAssembler part =
        new LibraryAssembler(file, reading, workers, proteins, decoyMarks.part());
    part.firstFragments = new ArrayList<>();
    return part;
  }

  /** Goes on as if it had been given the part's transitions itself, and empties the part. */
  public void join(LibraryAssembler part) {
    if (part.first != null && part.firstFragments != null) {
      beginPrecursor(part.first);
      part.firstFragments.forEach(this::addFragment);
      endPrecursor();
    }
    part.asWritten.forEach((place, entry) -> asWritten.put(pieces.size() + place, entry));
    pieces.appendAll(part.pieces);
    part.pieces = new PrecursorTable();
    if (part.precursor != null) {
      beginPrecursor(part.precursor);
      part.fragments.forEach(this::addFragment);
    }
    compounds.addAll(part.compounds);
    decoyMarks.join(part.decoyMarks);
    doubts.join(part.doubts);
    anyFlaw |= part.anyFlaw;
    anyRepeat |= part.anyRepeat;
  }

  public Workers workers() {
    return workers;
  }

  public static boolean isMz(double value) {
    return value > 0 && value < MAX_MZ;
  }

  public static boolean isCharge(double value) {
    return value >= 1 && value <= MAX_CHARGE && value == Math.rint(value);
  }

  /** Programs write 0 or -1 for an unknown mobility. */
  public static double mobility(double written) {
    return written > 0 ? written : Double.NaN;
  }

  /** Negative values, which stand for an unknown intensity, count as none. */
  public static float intensity(double written) {
    return written > 0 ? (float) Math.min(written, Float.MAX_VALUE) : 0;
  }

  public void nameFormat(String name) {
    format = name;
  }

  /** Whether a peptide has this m/z at this charge or, for 0, at any. */
  public static boolean fits(Peptide peptide, double mz, int charge) {
    return Precursors.fits(peptide, mz, charge);
  }

  public Reading reading() {
    return reading;
  }

  public DecoyMarks decoyMarks() {
    return decoyMarks;
  }

  public ProteinLists proteins() {
    return proteins;
  }

  /** The fragments that follow are this precursor's. It may have had others earlier in the file. */
  public void beginPrecursor(Assay next) {
    if (precursor == null || precursor.mz() != next.mz() || !precursor.equals(next)) {
      endPrecursor();
      precursor = next;
    }
  }

  public void addFragment(Fragment fragment) {
    if (precursor != null) {
      if (fragments.size() == MAX_PEAKS) {
        throw new BadInputException(
            file,
            precursor.precursorId() + " has more transitions than the limit of " + MAX_PEAKS,
            "Export the library again");
      }
      fragments.add(fragment);
      anyFlaw |= fragment.intensity() == 0;
    }
  }

  private void endPrecursor() {
    if (precursor != null && firstFragments != null && first == null) {
      first = precursor;
      firstFragments.addAll(fragments);
    } else if (precursor != null) {
      anyFlaw |= fragments.isEmpty() || !isMz(precursor.mz());
      Assay piece = precursor.withFragments(Fragments.of(fragments));
      if (!Precursors.isConsistent(piece)) {
        asWritten.put(pieces.size(), PrecursorEntry.of(piece));
        piece = Precursors.completed(piece);
        doubts.checkTransitions(piece);
      }
      piece = Annotator.ofTransitions(piece);
      anyRepeat |= RepeatedIons.occurIn(piece.fragments());
      pieces.append(piece);
    }
    fragments.clear();
    precursor = null;
  }

  /** A whole spectrum. Of several for one precursor, the one with the most ions is kept. */
  public void addSpectrum(Assay spectrum) {
    spectra.add(spectrum);
    doubts.checkModifications(spectrum.peptide());
    spectraAsWritten.add(PrecursorEntry.of(spectrum));
  }

  /**
   * A transition group of a small molecule, which is counted but not searched, nor its fragments.
   */
  public void addCompound(String id, boolean decoy) {
    endPrecursor();
    compounds.add(new PrecursorEntry(id, decoy));
  }

  public void addUnidentifiedSpectrum() {
    unidentifiedSpectra++;
  }

  public void countTransitions(long count) {
    transitions += count;
  }

  /** For files that declare their proteins. */
  public void countProteins(int count) {
    proteinCount = count;
  }

  /** For files whose proteins are those that their entries list. */
  public void countListedProteins() {
    countProteins(proteins.count());
  }

  public LibrarySummary summary() {
    endPrecursor();
    Set<PrecursorEntry> precursors = new HashSet<>(spectraAsWritten);
    precursors.addAll(compounds);
    for (int i = 0; i < pieces.size(); i++) {
      precursors.add(asWritten.getOrDefault(i, PrecursorEntry.of(pieces.get(i))));
    }
    if (precursors.isEmpty() && unidentifiedSpectra > 0) {
      return new LibrarySummary(format, null, null, transitions, proteinCount);
    }
    int decoys = (int) precursors.stream().filter(PrecursorEntry::decoy).count();
    return new LibrarySummary(format, precursors.size(), decoys, transitions, proteinCount);
  }

  public AssayLibrary build() {
    endPrecursor();
    PrecursorTable annotated = spectra.annotated();
    PrecursorTable all = pieces.isEmpty() ? annotated : pieces;
    if (!pieces.isEmpty()) {
      annotated.forEach(pieces::append);
    }
    Set<PrecursorEntry> lost = new HashSet<>();
    PrecursorTable usable = anyFlaw || !annotated.isEmpty() ? usable(all, lost) : all;
    List<String> leftOut = leftOut(lost.size());
    if (usable.isEmpty()) {
      throw new BadInputException(
          file,
          "the library is empty"
              + (leftOut.isEmpty() ? "" : " apart from " + String.join(" and ", leftOut)),
          "Give a library with the transitions or spectra of peptides");
    }
    List<String> findings = new ArrayList<>(decoyMarks.settle(usable));
    findings.addAll(doubts.notes());
    AssayLibrary library = AssayLibrary.of(usable, workers);
    if (reading == Reading.CURRENT && (anyRepeat || library.size() < usable.size())) {
      library = withoutRepeats(library, findings);
    }
    if (anyFlaw) {
      library = AssayLibrary.of(intense(PrecursorTable.of(library.assays()).copy()));
    }
    List<String> notes = new ArrayList<>();
    leftOut.forEach(kind -> notes.add(file.getFileName() + ": left out " + kind + "."));
    findings.forEach(finding -> notes.add(file.getFileName() + ": " + finding + "."));
    long contradicted = annotated.stream().filter(Precursors::isContradicted).count();
    if (contradicted > 0) {
      notes.add(
          "%s: the sequences of %s spectra do not fit their precursor's m/z, so some of their ions may be missed."
              .formatted(file.getFileName(), contradicted));
    }
    return library.withNotes(notes);
  }

  private static AssayLibrary withoutRepeats(AssayLibrary library, List<String> findings) {
    PrecursorTable table = PrecursorTable.of(library.assays()).copy();
    int[] rows = new int[table.size()];
    for (int row = 0; row < rows.length; row++) {
      boolean repeats = RepeatedIons.occurIn(table.fragments(row));
      rows[row] = repeats ? table.append(RepeatedIons.merged(table.get(row))) : row;
    }
    if (table.size() == rows.length) {
      return library;
    }
    findings.add((table.size() - rows.length) + " precursors list an ion twice, which counts once");
    return AssayLibrary.of(table.select(rows));
  }

  /** Adds to {@code lost} the precursors of which nothing is left. */
  private static PrecursorTable usable(PrecursorTable all, Set<PrecursorEntry> lost) {
    IntStream.Builder rows = IntStream.builder();
    for (int row = 0; row < all.size(); row++) {
      if (all.fragments(row).isEmpty() || !isMz(all.mz(row))) {
        lost.add(PrecursorEntry.of(all.get(row)));
      } else {
        rows.add(row);
      }
    }
    PrecursorTable usable = all.select(rows.build().toArray());
    if (!lost.isEmpty()) {
      usable.forEach(assay -> lost.remove(PrecursorEntry.of(assay)));
    }
    return usable;
  }

  private static PrecursorTable intense(PrecursorTable table) {
    int[] rows = new int[table.size()];
    for (int row = 0; row < rows.length; row++) {
      Fragments given = table.fragments(row);
      boolean sound = given.intensity(given.size() - 1) > 0;
      rows[row] = sound ? row : table.append(intense(table.get(row)));
    }
    return table.select(rows);
  }

  /** Fragments of no intensity are left out, unless none has any: then all count alike. */
  private static Assay intense(Assay assay) {
    boolean any = assay.fragments().intensity(0) > 0;
    List<Fragment> kept = new ArrayList<>();
    for (Fragment f : assay.fragments()) {
      if (!any || f.intensity() > 0) {
        kept.add(any ? f : new Fragment(f.mz(), 1, f.type(), f.number(), f.charge(), f.loss()));
      }
    }
    return assay.withFragments(Fragments.of(kept));
  }

  private List<String> leftOut(int unusable) {
    List<String> kinds = new ArrayList<>();
    if (!compounds.isEmpty()) {
      kinds.add(compounds.size() + " entries that name no peptide, such as small molecules");
    }
    if (unidentifiedSpectra > 0) {
      kinds.add(unidentifiedSpectra + " spectra that name no peptide");
    }
    if (unusable > 0) {
      kinds.add(unusable + " entries without a precursor m/z or a fragment to detect them by");
    }
    return kinds;
  }
}
