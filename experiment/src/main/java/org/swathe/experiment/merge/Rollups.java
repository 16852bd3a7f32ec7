package org.swathe.experiment.merge;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.experiment.quant.Cells;
import org.swathe.experiment.quant.PrecursorAmounts;

/** The precursors' quantities rolled up into those of protein groups, genes and peptides. */
final class Rollups {
  private final List<Precursor> precursors;
  private final Confidence confidence;
  private final PrecursorAmounts amounts;
  private final List<BitSet> groupsByRun;
  private final double proteinQ;
  private final Map<Integer, QuantifiedProtein> proteinOfGroup = new HashMap<>();

  /** {@code groupsByRun} are the groups that pass {@code proteinQ} within each run. */
  Rollups(
      List<Precursor> precursors,
      Confidence confidence,
      PrecursorAmounts amounts,
      List<BitSet> groupsByRun,
      double proteinQ) {
    this.precursors = precursors;
    this.confidence = confidence;
    this.amounts = amounts;
    this.groupsByRun = groupsByRun;
    this.proteinQ = proteinQ;
    // A peptide that groups share carries the sum of their amounts, so it quantifies none.
    grouped(precursors.stream().filter(Precursor::uniqueToGroup), this::groupOf)
        .forEach(members -> proteinOfGroup.put(groupOf(members.get(0)), quantified(members)));
  }

  List<QuantifiedProtein> proteins() {
    return proteinOfGroup.values().stream()
        .filter(protein -> protein.globalQ() <= proteinQ)
        .sorted(Comparator.comparing(protein -> protein.group().accessions()))
        .toList();
  }

  @Nullable QuantifiedProtein proteinOf(Precursor precursor) {
    return proteinOfGroup.get(groupOf(precursor));
  }

  /** A peptide that only the groups of one gene share does quantify that gene. */
  Stream<Rollup> genes() {
    Stream<Precursor> own =
        precursors.stream()
            .filter(p -> p.uniqueToGroup() || p.proteotypic())
            .filter(p -> p.global().group() <= proteinQ && !p.group().genes().isEmpty());
    return grouped(own, p -> p.group().genes()).map(members -> rollup(members, passes(members)));
  }

  Stream<Rollup> peptides() {
    return grouped(precursors.stream(), Precursor::modifiedSequence)
        .map(members -> rollup(members, run -> true));
  }

  /** The amounts of a site's precursors, from the runs in which each localises it. */
  List<Rollup> ofSite(List<Precursor> members, Cells counted) {
    List<int[]> rows = members.stream().map(p -> new int[] {p.index()}).toList();
    return List.of(new Rollup(members, amounts.maxLfq(rows, 1, counted, run -> true)[0]));
  }

  private QuantifiedProtein quantified(List<Precursor> members) {
    Precursor any = members.get(0);
    return new QuantifiedProtein(
        any.group(),
        any.global().group(),
        amounts.protein(
            indexes(members),
            assay -> confidence.precursor(assay).assay().peptide().sequence(),
            passes(members),
            any.group().observablePeptides()));
  }

  private Rollup rollup(List<Precursor> members, IntPredicate passesIn) {
    return new Rollup(members, amounts.maxLfq(indexes(members), passesIn));
  }

  /** Whether a group of these precursors passes in a run. */
  private IntPredicate passes(List<Precursor> members) {
    BitSet groups = new BitSet();
    members.forEach(precursor -> groups.set(groupOf(precursor)));
    return run -> groupsByRun.get(run).intersects(groups);
  }

  private int groupOf(Precursor precursor) {
    return confidence.proteins().groupOf(precursor.index());
  }

  private static List<Integer> indexes(List<Precursor> members) {
    return members.stream().map(Precursor::index).toList();
  }

  private static <K extends Comparable<K>> Stream<List<Precursor>> grouped(
      Stream<Precursor> precursors, Function<Precursor, K> key) {
    return precursors
        .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
        .values()
        .stream();
  }
}
