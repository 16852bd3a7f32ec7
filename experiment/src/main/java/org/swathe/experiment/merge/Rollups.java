package org.swathe.experiment.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.experiment.quant.Cells;
import org.swathe.experiment.quant.PrecursorAmounts;
import org.swathe.experiment.quant.ProteinAmounts;

/** The precursors' quantities rolled up into those of protein groups, genes and peptides. */
final class Rollups {
  private final List<Precursor> precursors;
  private final Confidence confidence;
  private final PrecursorAmounts amounts;
  private final List<BitSet> groupsByRun;
  private final double proteinQ;
  private final Channels channels;

  /** By group and then by channel; label-free samples count as one channel. */
  private final Map<Integer, List<QuantifiedProtein>> proteinOfGroup = new HashMap<>();

  /** {@code groupsByRun} are the groups that pass {@code proteinQ} within each run. */
  Rollups(
      List<Precursor> precursors,
      Confidence confidence,
      PrecursorAmounts amounts,
      List<BitSet> groupsByRun,
      double proteinQ,
      Channels channels) {
    this.channels = channels;
    this.precursors = precursors;
    this.confidence = confidence;
    this.amounts = amounts;
    this.groupsByRun = groupsByRun;
    this.proteinQ = proteinQ;
    // A peptide that groups share carries the sum of their amounts, so it quantifies none.
    grouped(precursors.stream().filter(Precursor::uniqueToGroup), this::groupOf)
        .forEach(members -> proteinOfGroup.put(groupOf(members.get(0)), quantified(members)));
  }

  /** Every group has every channel. */
  List<QuantifiedProtein> proteins(int channel) {
    return proteinOfGroup.values().stream()
        .map(byChannel -> byChannel.get(channel))
        .filter(protein -> protein.globalQ() <= proteinQ)
        .sorted(Comparator.comparing(protein -> protein.group().accessions()))
        .toList();
  }

  @Nullable QuantifiedProtein proteinOf(Precursor precursor) {
    List<QuantifiedProtein> byChannel = proteinOfGroup.get(groupOf(precursor));
    int channel = channels.any() ? channels.of(precursor.index()) : 0;
    return byChannel == null || channel == Channels.NONE ? null : byChannel.get(channel);
  }

  /** A peptide that only the groups of one gene share does quantify that gene. */
  Stream<Rollup> genes() {
    Stream<Precursor> own =
        precursors.stream()
            .filter(p -> p.uniqueToGroup() || p.proteotypic())
            .filter(p -> p.global().group() <= proteinQ && !p.group().genes().isEmpty());
    return grouped(own.filter(this::hasOneSample), p -> p.group().genes())
        .flatMap(members -> rollups(members, Cells.ALL, passes(members)).stream());
  }

  Stream<Rollup> peptides() {
    return grouped(precursors.stream(), channels::unlabelled)
        .flatMap(members -> of(members, Cells.ALL).stream());
  }

  /** The amounts of a peptide or a site, whether or not its protein passes. */
  List<Rollup> of(List<Precursor> members, Cells counted) {
    List<Precursor> separable = members.stream().filter(this::hasOneSample).toList();
    if (separable.isEmpty()) {
      List<int[]> rows = members.stream().map(p -> new int[] {p.index()}).toList();
      return List.of(new Rollup(members, amounts.maxLfq(rows, 1, counted, run -> true)[0]));
    }
    return rollups(separable, counted, run -> true);
  }

  private List<QuantifiedProtein> quantified(List<Precursor> members) {
    Precursor any = members.get(0);
    if (!channels.any()) {
      return List.of(
          new QuantifiedProtein(any.group(), any.global().group(), amountsOf(members, any)));
    }
    List<Precursor> separable = members.stream().filter(this::hasOneSample).toList();
    List<int[]> rows = byChannel(separable);
    float[][] maxLfq = amounts.maxLfq(rows, channelCount(), Cells.ALL, passes(members));
    return IntStream.range(0, channelCount())
        .mapToObj(
            channel ->
                new QuantifiedProtein(
                    any.group(),
                    any.global().group(),
                    amountsOf(in(channel, separable), any).withMaxLfq(maxLfq[channel]),
                    channels.names().get(channel),
                    channel == 0 ? new float[0] : amounts.ratios(rows, channel, passes(members))))
        .toList();
  }

  private ProteinAmounts amountsOf(List<Precursor> members, Precursor any) {
    return amounts.protein(
        indexes(members),
        assay -> confidence.precursor(assay).assay().peptide().sequence(),
        passes(List.of(any)),
        any.group().observablePeptides());
  }

  /** One for each channel that any of these precursors is in. */
  private List<Rollup> rollups(List<Precursor> members, Cells counted, IntPredicate passesIn) {
    float[][] maxLfq = amounts.maxLfq(byChannel(members), channelCount(), counted, passesIn);
    return IntStream.range(0, channelCount())
        .mapToObj(channel -> new Rollup(in(channel, members), maxLfq[channel]))
        .filter(rollup -> !rollup.precursors().isEmpty())
        .toList();
  }

  /** A peptide that no label tells apart holds the sum of the channels. */
  private boolean hasOneSample(Precursor precursor) {
    return !channels.any() || channels.of(precursor.index()) != Channels.NONE;
  }

  private int channelCount() {
    return Math.max(1, channels.names().size());
  }

  private List<Precursor> in(int channel, List<Precursor> members) {
    return channels.any()
        ? members.stream().filter(p -> channels.of(p.index()) == channel).toList()
        : members;
  }

  /** For each precursor, its channels that are among these members. */
  private List<int[]> byChannel(List<Precursor> members) {
    Set<Integer> left = new HashSet<>(indexes(members));
    List<int[]> rows = new ArrayList<>();
    for (Precursor member : members) {
      if (left.contains(member.index())) {
        rows.add(
            Arrays.stream(channels.siblings(member.index()))
                .map(assay -> left.remove(assay) ? assay : Channels.NONE)
                .toArray());
      }
    }
    return rows;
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
