package org.swathe.decoys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.swathe.assays.LeucineVariants;
import org.swathe.assays.PrecursorTable;
import org.swathe.assays.PrecursorTable.Kind;
import org.swathe.assays.RowGroups;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.chem.DecoyBalance;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;

/** A library ready to search: its targets, any entrapment targets, and then enough decoys. */
public final class SearchLibrary {
  /** From this many targets on, one decoy each resolves a q-value of 1% well enough. */
  private static final int SMALL_LIBRARY = 1000;

  private final PrecursorTable table;
  private final List<String> notes = new ArrayList<>();
  private final int realTargetCount;
  private final int targetCount;
  private final RowGroups families;

  /** Takes over the rows, which must be sorted as those of an {@link AssayLibrary} are. */
  private SearchLibrary(
      PrecursorTable rows, List<String> read, DecoySettings settings, Workers workers) {
    notes.addAll(read);
    int[] targets = targetRows(rows);
    table = targets.length == rows.size() ? rows : rows.select(targets);
    realTargetCount = targets.length;
    List<Assay> given =
        table.size() == rows.size() ? List.of() : rows.subList(realTargetCount, rows.size());
    int[] givenTargets = DecoyPairing.targetsOf(given, table);
    if (settings.entrapmentRatio() > 0) {
      new DecoyGenerator(table, given, workers).addEntrapment(settings);
      int shuffled = table.size() - realTargetCount;
      NearMiss.addEntrapment(table, realTargetCount, settings);
      notes.add(
          "Added %s entrapment precursors and %s near misses."
              .formatted(shuffled, table.size() - realTargetCount - shuffled));
    }
    targetCount = table.size();
    DecoyGenerator generator = new DecoyGenerator(table, given, workers);
    table.reserve(targetCount + given.size());
    for (int i = 0; i < given.size(); i++) {
      table.relate(table.append(rows, realTargetCount + i), Kind.DECOY, givenTargets[i]);
    }
    addFurtherDecoys(generator, givenTargets, settings);
    families = table.families();
    notes.add(decoyNote(given.size(), table.size() - targetCount - given.size(), settings));
    if (!hasMadeDecoys()
        && (settings.method() != DecoySettings.DEFAULTS.method() || settings.subsample() < 1)) {
      notes.add("The decoy method and subsample do not apply to the library's own decoys.");
    }
  }

  /** See {@link ExtraDecoys}. */
  SearchLibrary(SearchLibrary library, DecoySettings further, Workers workers) {
    realTargetCount = library.realTargetCount;
    targetCount = library.targetCount;
    table = library.table.select(IntStream.range(0, targetCount).toArray());
    DecoyGenerator generator =
        new DecoyGenerator(
            table, library.table.subList(targetCount, library.table.size()), workers);
    for (int row = targetCount; row < library.table.size(); row++) {
      table.relate(table.append(library.table, row), Kind.DECOY, library.targetOf(row));
    }
    generator.addDecoys(further, target -> true);
    families = table.families();
  }

  /** A library that was prepared earlier, from its {@link #table}. It is no part of the API. */
  public SearchLibrary(PrecursorTable prepared, List<String> notes) {
    table = prepared;
    realTargetCount =
        (int) IntStream.range(0, table.size()).filter(r -> table.kind(r) == Kind.TARGET).count();
    targetCount = (int) IntStream.range(0, table.size()).filter(r -> !table.isDecoy(r)).count();
    families = table.families();
    this.notes.addAll(notes);
  }

  /** A library that was prepared earlier, from what its accessors gave; no row is merged. */
  public SearchLibrary(
      List<Assay> assays,
      int realTargetCount,
      int targetCount,
      int[] targetOf,
      int[] familyOf,
      int familyCount,
      List<String> notes) {
    table = PrecursorTable.of(assays).copy();
    for (int row = realTargetCount; row < table.size(); row++) {
      boolean decoy = row >= targetCount;
      table.relate(
          row, decoy ? Kind.DECOY : Kind.ENTRAPMENT, decoy ? targetOf[row] : PrecursorTable.NONE);
    }
    this.realTargetCount = realTargetCount;
    this.targetCount = targetCount;
    families = new RowGroups(familyOf, familyCount);
    this.notes.addAll(notes);
  }

  /**
   * Makes one precursor of those that differ only by I and L. Keeps the library's decoys, and makes
   * decoys if it has none, far too few, or ones that are unlike its targets.
   */
  public static SearchLibrary prepare(
      AssayLibrary library, DecoySettings settings, Workers workers) {
    PrecursorTable rows = LeucineVariants.merged(PrecursorTable.of(library.assays()));
    List<String> notes = new ArrayList<>(library.notes());
    if (rows.size() < library.size()) {
      notes.add(
          "Merged "
              + (library.size() - rows.size())
              + " precursors with others that differ only by I and L.");
    }
    Optional<String> unlike = differenceOfDecoys(rows);
    if (unlike.isPresent()) {
      notes.add(
          "The library's decoys differ from its targets in %s, which would understate the errors, so they are replaced."
              .formatted(unlike.get()));
      rows = rows.select(targetRows(rows));
    }
    SearchLibrary prepared = prepare(rows, notes, settings, workers);
    if (settings.method() == DecoyMethod.REVERSE) {
      differenceOfDecoys(prepared.table)
          .map(property -> "Reversed decoys differ from these targets in " + property)
          .ifPresent(fault -> prepared.notes.add(fault + ", which may understate the errors."));
    }
    return prepared;
  }

  private static int[] targetRows(PrecursorTable rows) {
    return IntStream.range(0, rows.size()).filter(row -> !rows.isDecoy(row)).toArray();
  }

  private static Optional<String> differenceOfDecoys(PrecursorTable rows) {
    if (rows.isEmpty() || !rows.isDecoy(rows.size() - 1)) {
      return Optional.empty();
    }
    DecoyBalance balance = new DecoyBalance();
    for (Assay assay : rows) {
      String sequence = assay.peptide().sequence();
      balance.add(
          assay.decoy(), sequence.length(), assay.charge(), sequence.charAt(sequence.length() - 1));
    }
    return balance.difference();
  }

  private static SearchLibrary prepare(
      PrecursorTable rows, List<String> notes, DecoySettings settings, Workers workers) {
    if (rows.isEmpty() || rows.isDecoy(0)) {
      throw new BadInputException("The library has no targets. Check its decoy flags.");
    }
    SearchLibrary prepared = new SearchLibrary(rows, notes, settings, workers);
    if (prepared.decoysPerTarget() == 0) {
      throw new BadInputException(
          "No decoy could be made: the peptides are too short, or the subsample is too small."
              + " Give decoys with the library, or a larger subsample.");
    }
    return prepared;
  }

  /** As {@link #prepare}, but I/L variants stay apart, as a library that is to be written needs. */
  public static SearchLibrary prepareUnmerged(
      AssayLibrary library, DecoySettings settings, Workers workers) {
    return prepare(PrecursorTable.of(library.assays()).copy(), library.notes(), settings, workers);
  }

  private void addFurtherDecoys(
      DecoyGenerator generator, int[] givenTargets, DecoySettings settings) {
    int perTarget = settings.perTargetAmong(targetCount);
    boolean oneIsEnough =
        settings.perTarget() == DecoySettings.AUTOMATIC && targetCount >= SMALL_LIBRARY;
    double wanted = (oneIsEnough ? 1.0 : perTarget) * realTargetCount * settings.subsample();
    boolean enough = givenTargets.length >= wanted / 2;
    if (enough && targetCount == realTargetCount) {
      return;
    }
    int[] counts = new int[targetCount];
    Arrays.stream(givenTargets).filter(target -> target >= 0).forEach(target -> counts[target]++);
    // Entrapment targets need as many decoys as the real ones were given.
    int most =
        enough ? Math.max(1, Math.round(givenTargets.length / (float) realTargetCount)) : perTarget;
    generator.addDecoys(
        settings.withPerTarget(Math.min(most, DecoySettings.MAX_PER_TARGET)),
        target -> (!enough || isEntrapment(target)) && counts[target]++ < most);
  }

  private String decoyNote(int given, int made, DecoySettings settings) {
    String method = settings.method().name().toLowerCase(Locale.ROOT).replace('_', '-');
    String source;
    if (made == 0) {
      source = "Using the library's " + given + " decoys";
    } else if (given == 0) {
      source = "Made " + made + " decoys by " + method;
    } else {
      source = "The library's " + given + " decoys are too few, so " + made + " were added";
    }
    return String.format(
        Locale.ROOT,
        "%s: %.2f for each of %d targets, a ratio that enters the q-values.",
        source,
        decoysPerTarget(),
        targetCount);
  }

  /** Targets first, then decoys. */
  public List<Assay> assays() {
    return table;
  }

  /** The same rows by columns. It is no part of the API, and callers must not change it. */
  public PrecursorTable table() {
    return table;
  }

  /** The targets, entrapment targets included. */
  public int targetCount() {
    return targetCount;
  }

  /** A target itself, a decoy's origin, or -1 for a given decoy that could not be paired. */
  public int targetOf(int assay) {
    return table.targetOf(assay);
  }

  /** One number for a peptide's charges, modified forms, I/L variants and all their decoys. */
  public int familyOf(int assay) {
    return families.of(assay);
  }

  /** Every family's number is below this. */
  public int familyCount() {
    return families.count();
  }

  /** False if the library's own were enough. */
  public boolean hasMadeDecoys() {
    int last = table.size() - 1;
    return table.isDecoy(last) && table.isDerived(last);
  }

  public double decoysPerTarget() {
    return (table.size() - targetCount) / (double) targetCount;
  }

  /** Whether this is an entrapment target, which cannot be in the sample. */
  public boolean isEntrapment(int assay) {
    return assay >= realTargetCount && assay < targetCount;
  }

  /** The shuffled entrapment targets that were made, for each real one. */
  public double entrapmentRatio() {
    return table.subList(realTargetCount, targetCount).stream()
            .filter(row -> !NearMiss.isEntrapment(row))
            .count()
        / (double) realTargetCount;
  }

  /** What the user should know about the library and its decoys, as sentences. */
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
