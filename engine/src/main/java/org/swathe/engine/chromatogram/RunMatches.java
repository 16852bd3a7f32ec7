package org.swathe.engine.chromatogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.result.RunResult;

/**
 * What the first pass saw of each precursor, for match between runs of chromatograms.
 *
 * <p>A file holds no traces for new decoys, so the second pass searches the same library. What is
 * known of either member of a target-decoy pair is given to both. The decoy then counts the false
 * transfers of a true target, and a lucky decoy is favoured exactly as a lucky false target is. No
 * run hears of its own first pass.
 */
public final class RunMatches {
  /** Enough to outvote a wrong peak, and a bound on memory however many runs there are. */
  private static final int KEPT = 6;

  /** A peak that is less likely than not to be right would mislead. */
  private static final double MAX_PEP = 0.5;

  private static final Comparator<Observation> SUREST_FIRST =
      Comparator.comparingDouble(Observation::pep).thenComparingDouble(seen -> -seen.score());

  private final Map<Integer, List<Observation>> byAssay = new HashMap<>();
  private final int[] rivalOf;

  /**
   * A peak in one run.
   *
   * @param residualSeconds its distance from the RT that the library predicted there
   * @param areas of the assay's fragments
   */
  record Observation(String run, double pep, double score, double residualSeconds, float[] areas) {}

  /** With no run added, a search is a first pass. */
  public RunMatches(SearchLibrary library) {
    rivalOf = new int[library.assays().size()];
    Arrays.fill(rivalOf, -1);
    for (int decoy = rivalOf.length - 1; decoy >= library.targetCount(); decoy--) {
      rivalOf[decoy] = library.targetOf(decoy);
      if (rivalOf[decoy] >= 0) {
        rivalOf[rivalOf[decoy]] = decoy;
      }
    }
  }

  /** Takes in a run's first pass. */
  public void add(String run, RunResult result) {
    for (Identification found : result.identifications()) {
      Quantities quantities = found.quantities();
      if (found.pep() <= MAX_PEP && quantities != null) {
        float predicted = found.peak().predictedSeconds();
        double residual = found.peak().apexSeconds() - (Float.isNaN(predicted) ? 0 : predicted);
        List<Observation> seen = byAssay.computeIfAbsent(found.assay(), a -> new ArrayList<>());
        seen.add(
            new Observation(run, found.pep(), found.score(), residual, quantities.corrected()));
        seen.sort(SUREST_FIRST);
        seen.subList(Math.min(KEPT, seen.size()), seen.size()).clear();
      }
    }
  }

  /** What the runs but this one saw of an assay or its rival, the surest first. */
  List<Observation> of(int assay, String run) {
    return assay >= rivalOf.length
        ? List.of()
        : Stream.of(assay, rivalOf[assay])
            .flatMap(member -> byAssay.getOrDefault(member, List.of()).stream())
            .filter(seen -> !seen.run().equals(run))
            .sorted(SUREST_FIRST)
            .limit(KEPT - 1)
            .toList();
  }

  /** The fragments' mean shares. The library counts as one more observation. */
  static float[] intensities(List<Observation> seen, TransitionGroup group) {
    int size = group.fragments().get(group.fragments().size() - 1).position() + 1;
    float[] library = new float[size];
    group.fragments().forEach(f -> library[f.position()] = f.expected());
    float[] sums = new float[size];
    addShares(library, 1, sums);
    seen.forEach(observation -> addShares(observation.areas(), 1 - observation.pep(), sums));
    return sums;
  }

  private static void addShares(float[] areas, double weight, float[] sums) {
    int count = Math.min(areas.length, sums.length);
    double total = Float.MIN_NORMAL;
    for (int f = 0; f < count; f++) {
      total += areas[f];
    }
    for (int f = 0; f < count; f++) {
      sums[f] += (float) (weight * areas[f] / total);
    }
  }
}
