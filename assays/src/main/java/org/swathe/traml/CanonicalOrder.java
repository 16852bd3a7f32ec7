package org.swathe.traml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.Workers;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.chem.Unimod;

/** Sorts assays and joins the pieces of a precursor whose rows were apart or repeated. */
final class CanonicalOrder {
  /** More than rounding moves a precursor's m/z, and less than the lightest label does. */
  private static final double SAME_MZ = 0.1;

  /** Covers m/z values that were rounded to two decimals. */
  private static final double LABEL_TOLERANCE_DA = 0.03;

  /** A flag, seven residues of five bits and a place fill a positive long. */
  private static final int PREFIX_RESIDUES = 7;

  private static final int PLACE_BITS = 27;

  private static final Comparator<Piece> BY_PRECURSOR = (a, b) -> byPrecursor(a.assay(), b.assay());

  private static final int KEYS_PER_TASK = 8192;

  private record Piece(int row, Assay assay) {}

  /** A negative row is the complement of one among the joined. */
  private record Sorted(int[] rows, PrecursorTable joined) {}

  private CanonicalOrder() {}

  /**
   * Comparing assays misses the cache at every step, so they are first sorted as numbers: the decoy
   * flag and the first residues above each one's place. Only those that tie are then compared.
   */
  static PrecursorTable merged(PrecursorTable pieces, Workers workers) {
    long[] keys = new long[pieces.size()];
    workers.forEachInBatches(keys.length, i -> keys[i] = (prefix(pieces, i) << PLACE_BITS) | i);
    Arrays.sort(keys);
    IntStream.Builder order = IntStream.builder();
    for (Sorted range :
        workers.mapRanges(
            keys.length, KEYS_PER_TASK, (from, to) -> sorted(keys, from, to, pieces))) {
      for (int row : range.rows()) {
        order.add(row >= 0 ? row : pieces.append(range.joined().get(~row)));
      }
    }
    return pieces.select(order.build().toArray());
  }

  /** Of the ties that begin in this range. */
  private static Sorted sorted(long[] keys, int from, int to, PrecursorTable pieces) {
    IntStream.Builder rows = IntStream.builder();
    PrecursorTable joined = new PrecursorTable();
    int first = from;
    while (first > 0 && first < to && ties(keys[first], keys[first - 1])) {
      first++;
    }
    for (int end = first + 1; first < to; first = end++) {
      while (end < keys.length && ties(keys[first], keys[end])) {
        end++;
      }
      if (end == first + 1) {
        rows.add(place(keys[first]));
        continue;
      }
      List<Piece> tied = new ArrayList<>();
      for (int i = first; i < end; i++) {
        tied.add(new Piece(place(keys[i]), pieces.get(place(keys[i]))));
      }
      merge(tied, joined).forEach(piece -> rows.add(piece.row()));
    }
    return new Sorted(rows.build().toArray(), joined);
  }

  private static boolean ties(long key, long other) {
    return key >>> PLACE_BITS == other >>> PLACE_BITS;
  }

  private static int place(long key) {
    return (int) key & ((1 << PLACE_BITS) - 1);
  }

  private static long prefix(PrecursorTable table, int row) {
    String sequence = table.sequence(row);
    long prefix = table.isDecoy(row) ? 1 : 0;
    for (int i = 0; i < PREFIX_RESIDUES; i++) {
      prefix = (prefix << 5) | (i < sequence.length() ? sequence.charAt(i) & 31 : 0);
    }
    return prefix;
  }

  /** What is joined is appended to the table. */
  private static List<Piece> merge(List<Piece> pieces, PrecursorTable table) {
    pieces.sort(BY_PRECURSOR);
    List<Piece> merged = new ArrayList<>();
    boolean joined = false;
    for (int from = 0, to = 1; from < pieces.size(); from = to++) {
      while (to < pieces.size() && BY_PRECURSOR.compare(pieces.get(from), pieces.get(to)) == 0) {
        to++;
      }
      if (to == from + 1) {
        merged.add(pieces.get(from));
      } else {
        List<Assay> same = pieces.subList(from, to).stream().map(Piece::assay).toList();
        peptidoforms(new ArrayList<>(same))
            .forEach(peptidoform -> merged.add(new Piece(~table.append(peptidoform), peptidoform)));
        joined = true;
      }
    }
    if (joined) {
      merged.sort(BY_PRECURSOR);
    }
    return merged;
  }

  static int byPrecursor(Assay a, Assay b) {
    if (a.decoy() != b.decoy()) {
      return a.decoy() ? 1 : -1;
    }
    int order = a.peptide().sequence().compareTo(b.peptide().sequence());
    if (order == 0 && !a.peptide().sites().equals(b.peptide().sites())) {
      order = a.peptide().modifiedSequence().compareTo(b.peptide().modifiedSequence());
    }
    return order != 0 ? order : Integer.compare(a.charge(), b.charge());
  }

  /**
   * Light and heavy peptidoforms often share a sequence and differ only in m/z: the label is added.
   */
  private static List<Assay> peptidoforms(List<Assay> pieces) {
    pieces.sort(Comparator.comparingDouble(Assay::mz));
    List<Assay> peptidoforms = new ArrayList<>();
    for (int from = 0, to = 1; from < pieces.size(); from = to++) {
      while (to < pieces.size() && pieces.get(to).mz() - pieces.get(to - 1).mz() < SAME_MZ) {
        to++;
      }
      peptidoforms.add(joined(pieces.subList(from, to)));
    }
    double expectedMz = peptidoforms.get(0).peptide().mz(peptidoforms.get(0).charge());
    Assay plain =
        Collections.min(
            peptidoforms, Comparator.comparingDouble(f -> Math.abs(f.mz() - expectedMz)));
    peptidoforms.replaceAll(
        peptidoform -> peptidoform.mz() == plain.mz() ? peptidoform : labelled(peptidoform, plain));
    return peptidoforms;
  }

  private static Assay labelled(Assay peptidoform, Assay plain) {
    String sequence = peptidoform.peptide().sequence();
    int last = sequence.length() - 1;
    double delta = (peptidoform.mz() - plain.mz()) * peptidoform.charge();
    List<Site> sites = new ArrayList<>(peptidoform.peptide().sites());
    sites.add(new Site(last, Unimod.byMass(delta, LABEL_TOLERANCE_DA, sequence.substring(last))));
    return new Assay(
        new Peptide(sequence, sites),
        peptidoform.charge(),
        peptidoform.mz(),
        peptidoform.irt(),
        peptidoform.mobility(),
        peptidoform.proteins(),
        peptidoform.decoy(),
        peptidoform.fragments());
  }

  private static Assay joined(List<Assay> pieces) {
    Assay first = pieces.get(0);
    List<Fragment> fragments = new ArrayList<>();
    List<Protein> proteins = new ArrayList<>();
    for (Assay piece : pieces) {
      fragments.addAll(piece.fragments());
      proteins.addAll(piece.proteins());
    }
    return new Assay(
        first.peptide(),
        first.charge(),
        first.mz(),
        median(pieces, Assay::irt),
        median(pieces, Assay::mobility),
        Protein.distinct(proteins),
        first.decoy(),
        Fragments.of(fragments).distinct());
  }

  /** Each fragment votes, so the result is the same however the rows were split into pieces. */
  private static double median(List<Assay> pieces, ToDoubleFunction<Assay> value) {
    List<Assay> given = new ArrayList<>();
    long votes = 0;
    for (Assay piece : pieces) {
      if (!Double.isNaN(value.applyAsDouble(piece))) {
        given.add(piece);
        votes += piece.fragments().size();
      }
    }
    given.sort(Comparator.comparingDouble(value));
    for (Assay piece : given) {
      votes -= 2L * piece.fragments().size();
      if (votes <= 0) {
        return value.applyAsDouble(piece);
      }
    }
    return Double.NaN;
  }
}
