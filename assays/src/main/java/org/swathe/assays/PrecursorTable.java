package org.swathe.assays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;
import org.swathe.traml.PackedFragments;
import org.swathe.traml.Protein;

/**
 * The precursors to look for, by columns and in the order in which they were appended. As a list it
 * gives each row as an {@link Assay}, made on demand. One thread fills it; then any may read it.
 *
 * <p>A row either has fragments of its own or is {@linkplain #derive derived} from another, as a
 * decoy, a site isomer or a label channel can be. A derived row holds little but its peptide.
 */
public final class PrecursorTable extends AbstractList<Assay> implements RandomAccess {
  /** The origin of a row that has none. */
  public static final int NONE = -1;

  /** What a row is for. */
  public enum Kind {
    TARGET(false),
    ENTRAPMENT(false),
    DECOY(true);

    private final boolean decoy;

    Kind(boolean decoy) {
      this.decoy = decoy;
    }
  }

  private final Pages pages = new Pages();
  private final Map<List<Site>, List<Site>> sharedSites = new HashMap<>();
  private final ArrayList<Kind> kinds = new ArrayList<>();
  private final ArrayList<List<Site>> sites = new ArrayList<>();
  private final ArrayList<List<Protein>> proteins = new ArrayList<>();
  private double[] mz = {};
  private short[] charge = {};
  private int[] origin = {};
  private byte[] unannotatedBy = {};

  /** The address of the sequence's length and letters. */
  private int[] sequence = {};

  /** The address of the retention time, mobility and fragments; a derived row has its origin's. */
  private int[] spectrum = {};

  private LeucineVariants variants = LeucineVariants.NONE;
  private @Nullable RowGroups families;
  private ByteBuffer scratch = ByteBuffer.allocate(0);

  /** The assays exactly as given; the collection itself if it is a table. */
  public static PrecursorTable of(Collection<Assay> assays) {
    if (assays instanceof PrecursorTable table) {
      return table;
    }
    PrecursorTable table = new PrecursorTable();
    table.reserve(assays.size());
    assays.forEach(table::append);
    return table;
  }

  /** Adds a target or a decoy, and returns its row. */
  public int append(Assay assay) {
    ByteBuffer value = scratch(2 * Double.BYTES + PackedFragments.maxBytes(assay.fragments()));
    PackedFragments.write(
        assay.fragments(), value.putDouble(assay.irt()).putDouble(assay.mobility()));
    int address = pages.append(value.flip());
    int row = newRow(assay.decoy() ? Kind.DECOY : Kind.TARGET, assay.peptide(), assay.proteins());
    spectrum[row] = address;
    mz[row] = assay.mz();
    charge[row] = (short) assay.charge();
    return row;
  }

  /**
   * Adds another peptide of the same length, with a row's charge, retention time, mobility and
   * ions, which move as {@link MassShift} says. Returns the new row.
   */
  public int derive(int from, Kind kind, Peptide peptide, List<Protein> own, char unannotated) {
    return derive(derivation(from, peptide, unannotated), kind, own);
  }

  /** A derived row that is not added yet. */
  public record Derivation(int from, Peptide peptide, char unannotated, double mz) {}

  /** The costly half of deriving a row, which changes nothing and so suits any thread. */
  public Derivation derivation(int from, Peptide peptide, char unannotated) {
    double gain = shift(from, peptide, unannotated).precursorGain();
    return new Derivation(from, peptide, unannotated, mz[from] + gain / charge[from]);
  }

  public int derive(Derivation derived, Kind kind, List<Protein> own) {
    int row = newRow(kind, derived.peptide(), own);
    origin[row] = derived.from();
    spectrum[row] = spectrum[derived.from()];
    charge[row] = charge[derived.from()];
    unannotatedBy[row] = (byte) derived.unannotated();
    mz[row] = derived.mz();
    return row;
  }

  /** Adds copies of the rows of a table that has no origins. */
  public void appendAll(PrecursorTable other) {
    IntUnaryOperator moved = pages.appendAll(other.pages);
    for (int row = 0; row < other.size(); row++) {
      int copy =
          newRow(
              other.kind(row),
              moved.applyAsInt(other.sequence[row]),
              shared(other.sites(row)),
              other.proteins(row));
      spectrum[copy] = moved.applyAsInt(other.spectrum[row]);
      mz[copy] = other.mz[row];
      charge[copy] = other.charge[row];
    }
  }

  /** Says what a row with fragments of its own is, and which row it was once made from. */
  public void relate(int row, Kind kind, int from) {
    kinds.set(row, kind);
    origin[row] = from;
    families = null;
  }

  /** A table of these rows, which shares their storage and forgets their origins. */
  public PrecursorTable select(int[] rows) {
    PrecursorTable selected = new PrecursorTable();
    selected.pages.share(pages);
    selected.variants = variants;
    selected.reserve(rows.length);
    for (int row : rows) {
      selected.append(this, row);
    }
    return selected;
  }

  /** A table of the same rows to append to. */
  public PrecursorTable copy() {
    if (Arrays.stream(origin, 0, size()).allMatch(from -> from == NONE)) {
      return extension();
    }
    return select(IntStream.range(0, size()).toArray());
  }

  /** The same with the rows' origins, so that derived rows stay small. */
  public PrecursorTable extension() {
    PrecursorTable same = new PrecursorTable();
    same.pages.share(pages);
    same.variants = variants;
    same.kinds.addAll(kinds);
    same.sites.addAll(sites);
    same.proteins.addAll(proteins);
    same.mz = mz.clone();
    same.charge = charge.clone();
    same.origin = origin.clone();
    same.unannotatedBy = unannotatedBy.clone();
    same.sequence = sequence.clone();
    same.spectrum = spectrum.clone();
    return same;
  }

  /** Adds another table's row, sharing its storage if this table was selected from that. */
  public int append(PrecursorTable from, int row) {
    if (from.isDerived(row)
        || !pages.shares(from.pages, from.spectrum[row])
        || !pages.shares(from.pages, from.sequence[row])) {
      return append(from.get(row));
    }
    int copy = newRow(from.kind(row), from.sequence[row], from.sites.get(row), from.proteins(row));
    spectrum[copy] = from.spectrum[row];
    mz[copy] = from.mz[row];
    charge[copy] = from.charge[row];
    return copy;
  }

  private int newRow(Kind kind, Peptide peptide, List<Protein> own) {
    // The charges of a peptide mostly follow each other.
    int address;
    if (!isEmpty() && sequence(size() - 1).equals(peptide.sequence())) {
      address = sequence[size() - 1];
    } else {
      byte[] letters = peptide.sequence().getBytes(ISO_8859_1);
      address =
          pages.append(scratch(4 + letters.length).putInt(letters.length).put(letters).flip());
    }
    return newRow(kind, address, shared(peptide.sites()), own);
  }

  private List<Site> shared(List<Site> modified) {
    return modified.isEmpty() ? List.of() : sharedSites.computeIfAbsent(modified, s -> s);
  }

  private int newRow(Kind kind, int sequenceAddress, List<Site> modified, List<Protein> own) {
    int row = size();
    if (row == mz.length) {
      reserve(row + row / 2 + 16);
    }
    kinds.add(kind);
    sites.add(modified);
    proteins.add(own);
    sequence[row] = sequenceAddress;
    origin[row] = NONE;
    families = null;
    return row;
  }

  /** Makes room for so many rows in all, which spares the slack of growing. */
  public void reserve(int rows) {
    if (rows > mz.length) {
      kinds.ensureCapacity(rows);
      sites.ensureCapacity(rows);
      proteins.ensureCapacity(rows);
      mz = Arrays.copyOf(mz, rows);
      charge = Arrays.copyOf(charge, rows);
      origin = Arrays.copyOf(origin, rows);
      unannotatedBy = Arrays.copyOf(unannotatedBy, rows);
      sequence = Arrays.copyOf(sequence, rows);
      spectrum = Arrays.copyOf(spectrum, rows);
    }
  }

  private ByteBuffer scratch(int bytes) {
    if (bytes > scratch.capacity()) {
      scratch = ByteBuffer.allocate(2 * bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
    return scratch.clear();
  }

  @Override
  public int size() {
    return kinds.size();
  }

  @Override
  public Assay get(int row) {
    Objects.checkIndex(row, size());
    return new Assay(
        peptide(row),
        charge[row],
        mz[row],
        irt(row),
        mobility(row),
        proteins(row),
        isDecoy(row),
        PackedFragments.deferred(() -> fragments(row)));
  }

  public PrecursorKey key(int row) {
    return PrecursorKey.of(peptide(row), charge[row], isDecoy(row));
  }

  public Kind kind(int row) {
    return kinds.get(row);
  }

  public boolean isDecoy(int row) {
    return kind(row).decoy;
  }

  public String sequence(int row) {
    ByteBuffer page = pages.page(sequence[row]);
    int at = Pages.offset(sequence[row]);
    return new String(page.array(), page.arrayOffset() + at + 4, page.getInt(at), ISO_8859_1);
  }

  /** The sequence with L for I, as a mass spectrometer sees it. */
  public String isobaricSequence(int row) {
    return sequence(row).replace('I', 'L');
  }

  public Peptide peptide(int row) {
    return new Peptide(sequence(row), sites.get(row));
  }

  public List<Site> sites(int row) {
    return sites.get(row);
  }

  public double mz(int row) {
    return mz[row];
  }

  public int charge(int row) {
    return charge[row];
  }

  public double irt(int row) {
    return pages.page(spectrum[row]).getDouble(Pages.offset(spectrum[row]));
  }

  public double mobility(int row) {
    return pages.page(spectrum[row]).getDouble(Pages.offset(spectrum[row]) + Double.BYTES);
  }

  public List<Protein> proteins(int row) {
    return proteins.get(row);
  }

  public void setProteins(int row, List<Protein> own) {
    proteins.set(row, own);
  }

  public Fragments fragments(int row) {
    if (!isDerived(row)) {
      int at = Pages.offset(spectrum[row]) + 2 * Double.BYTES;
      return PackedFragments.read(pages.page(spectrum[row]), at);
    }
    Fragments original = fragments(origin[row]);
    MassShift shift = shift(origin[row], peptide(row), unannotatedBy(row));
    return PackedFragments.moved(original, i -> shift.movedMz(original, i));
  }

  /** The row that this one was made from, or {@link #NONE}. */
  public int origin(int row) {
    return origin[row];
  }

  /** What {@link #derive} was told about the row's unannotated fragments. */
  public char unannotatedBy(int row) {
    return (char) unannotatedBy[row];
  }

  /** Whether the row takes its fragments from its origin. */
  public boolean isDerived(int row) {
    return origin[row] != NONE && spectrum[row] == spectrum[origin[row]];
  }

  private MassShift shift(int from, Peptide to, char unannotated) {
    return new MassShift(MassShift.masses(peptide(from)), MassShift.masses(to), unannotated);
  }

  /** A target itself, a decoy's origin, or {@link #NONE} for a decoy that has none. */
  public int targetOf(int row) {
    return isDecoy(row) ? origin[row] : row;
  }

  /** A family is a sequence's charges, peptidoforms and I/L variants, and all their decoys. */
  public synchronized RowGroups families() {
    if (families == null) {
      families =
          new SequenceGroups(pages, sequence, true)
              .of(size(), row -> targetOf(row) == NONE ? ~row : targetOf(row));
    }
    return families;
  }

  /** Rows in one group for each sequence, which is that of the row given for them. */
  public RowGroups bySequence(IntUnaryOperator spelledAs) {
    return new SequenceGroups(pages, sequence, false).of(size(), spelledAs);
  }

  public IntStream decoysOf(int row) {
    return relatives(row).filter(other -> targetOf(other) == row);
  }

  /** The rows of its kind and charge that have its modifications at other sites. */
  public IntStream isomersOf(int row) {
    return relatives(row)
        .filter(other -> kind(other) == kind(row) && charge[other] == charge[row])
        .filter(other -> isobaricSequence(other).equals(isobaricSequence(row)))
        .filter(other -> modifications(other).equals(modifications(row)));
  }

  private IntStream relatives(int row) {
    return Arrays.stream(families().members(families().of(row))).filter(other -> other != row);
  }

  private List<String> modifications(int row) {
    return sites.get(row).stream().map(site -> site.modification().notation()).sorted().toList();
  }

  /** How proteins spell the peptides whose I/L variants were merged. */
  public LeucineVariants leucineVariants() {
    return variants;
  }

  public void setLeucineVariants(LeucineVariants known) {
    variants = known;
  }
}
