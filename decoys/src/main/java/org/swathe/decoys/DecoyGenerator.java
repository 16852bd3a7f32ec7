package org.swathe.decoys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.swathe.assays.PrecursorTable;
import org.swathe.assays.PrecursorTable.Derivation;
import org.swathe.assays.PrecursorTable.Kind;
import org.swathe.assays.RowGroups;
import org.swathe.base.Workers;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;

/**
 * Makes assays of peptides that do not exist but look like the targets: with their retention time,
 * mobility, fragment annotations and intensities. None is nearly equal to any target or equal to
 * another, and all forms of a peptide are rearranged alike. Where the method gives no such
 * sequence, the peptide is shuffled, and failing that mutated.
 */
final class DecoyGenerator {
  /** So many families are drawn at once, and their rearrangements held. */
  private static final int BATCH = 20_000;

  private static final int ROWS_PER_TASK = 256;

  private final PrecursorTable table;
  private final int targets;
  private final RowGroups families;
  private final List<Assay> given;
  private final Workers workers;

  /** Prepares to derive from a table of targets sequences that are none of the given decoys'. */
  DecoyGenerator(PrecursorTable table, List<Assay> givenDecoys, Workers workers) {
    this.table = table;
    this.workers = workers;
    targets = table.size();
    families = table.families();
    given = givenDecoys;
  }

  /**
   * Appends decoys in the order of their targets. Proteins begin DECOY_, DECOY2_ and so on.
   *
   * @param wanted is asked about the target before each decoy is added
   */
  void addDecoys(DecoySettings settings, IntPredicate wanted) {
    int copies = settings.perTargetAmong(targets);
    add(
        Kind.DECOY,
        new Draw(settings.method(), copies, settings.subsample(), settings.seed()),
        wanted);
  }

  /** Appends shuffled peptides that pass for targets, with proteins of their own. */
  void addEntrapment(DecoySettings settings) {
    int copies = (int) Math.ceil(settings.entrapmentRatio());
    double share = settings.entrapmentRatio() / copies;
    // Another seed than the decoys', which would otherwise be drawn the same.
    add(Kind.ENTRAPMENT, new Draw(DecoyMethod.SHUFFLE, copies, share, ~settings.seed()), t -> true);
  }

  private record Draw(DecoyMethod method, int copies, double share, long seed) {}

  private void add(Kind kind, Draw draw, IntPredicate wanted) {
    table.reserve(table.size() + (int) (targets * draw.share() * draw.copies()));
    int most = given.size() + draw.copies() * families.count();
    TargetIndex index = new TargetIndex(families.count(), this::sequenceOf, most, workers);
    given.forEach(
        decoy -> index.take(TargetIndex.hash(decoy.peptide().sequence().replace('I', 'L'))));
    // Each copy has proteins of its own, so that they have as many peptides as real ones.
    List<Map<List<Protein>, List<Protein>>> renamed =
        Stream.<Map<List<Protein>, List<Protein>>>generate(HashMap::new)
            .limit(draw.copies())
            .toList();
    Map<Integer, List<Rearrangement>> scattered = new HashMap<>();
    for (int family = 0; family < families.count(); family += BATCH) {
      int first = family;
      List<List<Rearrangement>> batch = drawBatch(first, draw, index);
      int from = families.first(first);
      int to = first + BATCH < families.count() ? families.first(first + BATCH) : targets;
      IntFunction<List<Rearrangement>> drawn =
          f -> f < first ? Objects.requireNonNull(scattered.get(f)) : batch.get(f - first);
      for (List<Derivation> copies :
          workers.flatMapRanges(
              to - from, ROWS_PER_TASK, (a, b) -> derivations(from + a, from + b, drawn))) {
        for (int copy = 0; copy < copies.size() && wanted.test(copies.get(copy).from()); copy++) {
          int number = copy + 1;
          List<Protein> own = table.proteins(copies.get(copy).from());
          table.derive(
              copies.get(copy),
              kind,
              renamed.get(copy).computeIfAbsent(own, p -> renamed(p, kind.name(), number)));
        }
      }
      // Another charge may be spelled with L for I, and so come much later.
      for (int i = 0; i < batch.size(); i++) {
        if (families.last(first + i) >= to) {
          scattered.put(first + i, batch.get(i));
        }
      }
    }
  }

  /** The copies of each of these targets. */
  private List<List<Derivation>> derivations(
      int from, int to, IntFunction<List<Rearrangement>> ofFamily) {
    List<List<Derivation>> all = new ArrayList<>(to - from);
    for (int target = from; target < to; target++) {
      List<Derivation> copies = new ArrayList<>(1);
      for (Rearrangement order : ofFamily.apply(families.of(target))) {
        copies.add(order.derivation(table, target));
      }
      all.add(copies);
    }
    return all;
  }

  /** Peptides draw in parallel; the few that meet another's decoy then draw again, in order. */
  private List<List<Rearrangement>> drawBatch(int first, Draw draw, TargetIndex index) {
    int count = Math.min(BATCH, families.count() - first);
    List<List<Rearrangement>> drawn = new ArrayList<>(Collections.nCopies(count, List.of()));
    long[][] hashes = new long[count][];
    IntConsumer drawOne =
        i -> {
          String sequence = sequenceOf(first + i);
          drawn.set(i, drawFamily(first + i, draw, index));
          hashes[i] = new long[drawn.get(i).size()];
          Arrays.setAll(
              hashes[i], copy -> TargetIndex.hash(drawn.get(i).get(copy).apply(sequence)));
        };
    workers.forEachInBatches(count, drawOne);
    for (int i = 0; i < count; i++) {
      if (index.anyTaken(hashes[i])) {
        drawOne.accept(i);
      }
      index.take(hashes[i]);
    }
    return drawn;
  }

  private List<Rearrangement> drawFamily(int family, Draw draw, TargetIndex index) {
    List<Assay> peptidoforms = new ArrayList<>();
    for (int member : families.members(family)) {
      peptidoforms.add(table.get(member));
    }
    return new FamilyDraw(sequenceOf(family), peptidoforms, draw.method(), draw.seed())
        .draw(draw.copies(), draw.share(), index);
  }

  private String sequenceOf(int family) {
    return table.isobaricSequence(families.first(family));
  }

  private static List<Protein> renamed(List<Protein> proteins, String prefix, int copy) {
    String start = copy == 1 ? prefix + "_" : prefix + copy + "_";
    List<Protein> renamed = new ArrayList<>();
    proteins.forEach(protein -> renamed.add(Protein.of(start + protein.accession())));
    return List.copyOf(renamed);
  }
}
