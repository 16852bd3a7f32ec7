package org.swathe.peptidoforms.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swathe.assays.PrecursorKey;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.RunSearch;
import org.swathe.engine.result.Identification;
import org.swathe.peptidoforms.rows.RunRows;

/**
 * The engine judges each channel alone. A weak peak is less often right when it is the best of its
 * precursor's channels than when it stands beside a stronger one, so the decoys are counted again
 * with one entry for each precursor.
 */
final class AnchorErrors {
  private AnchorErrors() {}

  /** For each group, the probability that its peak is not its peptide's. */
  static double[] peps(
      List<ChannelGroup> groups, RunSearch search, RunRows run, Labelling labelling) {
    SearchLibrary library = search.library();
    Map<PrecursorKey, Double> bestDecoys = new LinkedHashMap<>();
    List<Double> unpaired = new ArrayList<>();
    for (Identification found : run.result().identifications()) {
      if (found.assay() < library.assays().size()
          && library.table().isDecoy(found.assay())
          && found.qValue() <= ChannelGroups.ANCHOR_Q) {
        int target = library.targetOf(found.assay());
        if (target < 0) {
          unpaired.add(found.score());
        } else {
          bestDecoys.merge(labelling.keyOf(library.assays().get(target)), found.score(), Math::max);
        }
      }
    }
    for (ChannelGroup group : groups) {
      bestDecoys.computeIfPresent(
          labelling.keyOf(group.anchor().assay()),
          (key, score) -> score < group.anchor().found().score() ? null : score);
    }
    double[] scores =
        Stream.of(
                groups.stream().map(group -> group.anchor().found().score()),
                bestDecoys.values().stream(),
                unpaired.stream())
            .flatMap(some -> some)
            .mapToDouble(score -> score)
            .toArray();
    boolean[] decoy = new boolean[scores.length];
    Arrays.fill(decoy, groups.size(), decoy.length, true);
    double[] counted =
        ErrorRates.estimate(scores, decoy, library.decoysPerTarget(), ClassifierSettings.DEFAULTS)
            .peps();
    // The engine's own also allow for near misses, which these decoys do not show.
    return IntStream.range(0, groups.size())
        .mapToDouble(g -> Math.max(counted[g], groups.get(g).anchor().found().pep()))
        .toArray();
  }
}
