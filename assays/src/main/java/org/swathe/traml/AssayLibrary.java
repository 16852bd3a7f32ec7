package org.swathe.traml;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.Workers;

/**
 * One assay for each precursor, in an order that owes nothing to the file they came from: targets
 * before decoys, then by sequence, modifications and charge.
 */
public final class AssayLibrary {
  private final PrecursorTable assays;
  private final List<String> notes;

  private AssayLibrary(PrecursorTable assays, List<String> notes) {
    this.assays = assays;
    this.notes = List.copyOf(notes);
  }

  /** Sorts the assays, and merges those of one precursor, and the spellings of one protein. */
  public static AssayLibrary of(Collection<Assay> assays) {
    return of(assays, Workers.SERIAL);
  }

  /** The same on several threads. */
  public static AssayLibrary of(Collection<Assay> assays, Workers workers) {
    PrecursorTable table = PrecursorTable.of(assays).copy();
    ProteinSpellings.unify(table);
    return new AssayLibrary(CanonicalOrder.merged(table, workers), List.of());
  }

  public List<Assay> assays() {
    return assays;
  }

  public int size() {
    return assays.size();
  }

  public List<Assay> targets() {
    return assays.subList(0, targetCount());
  }

  public List<Assay> decoys() {
    return assays.subList(targetCount(), size());
  }

  /** What the user should know about how the library was read, as sentences. */
  public List<String> notes() {
    return notes;
  }

  public AssayLibrary withNotes(List<String> more) {
    return new AssayLibrary(assays, Stream.concat(notes.stream(), more.stream()).toList());
  }

  /** Every assay as a decoy, for a file of decoys that does not mark them. */
  public AssayLibrary asDecoys() {
    PrecursorTable decoys = assays.copy();
    for (int row = 0; row < size(); row++) {
      decoys.relate(row, PrecursorTable.Kind.DECOY, PrecursorTable.NONE);
    }
    return of(decoys).withNotes(notes);
  }

  /** This library and those precursors of the other that it lacks. */
  public AssayLibrary plus(AssayLibrary other) {
    PrecursorTable all = assays.copy();
    int at = 0;
    for (Assay assay : other.assays) {
      while (at < size() && CanonicalOrder.byPrecursor(assays.get(at), assay) < 0) {
        at++;
      }
      if (at == size() || CanonicalOrder.byPrecursor(assays.get(at), assay) != 0) {
        all.append(assay);
      }
    }
    return of(all).withNotes(notes).withNotes(other.notes);
  }

  private int targetCount() {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (assays.isDecoy(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
