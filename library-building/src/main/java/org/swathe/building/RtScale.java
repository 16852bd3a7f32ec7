package org.swathe.building;

import static org.swathe.rtnorm.RtAlignment.MIN_ANCHORS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.Quantiles;
import org.swathe.rtnorm.RtAlignment;
import org.swathe.traml.Assay;

/**
 * Retention times of peptides on one scale, grown from sets of times on scales of their own
 * (Bruderer et al. 2016, 2.6). Peptides are keyed by modified sequence.
 */
final class RtScale {

  /** The paper's limit for library building; with fewer anchors the fit is one robust line. */
  private static final int MIN_SEGMENTED_ANCHORS = 200;

  private RtScale() {}

  /** The median library RT of each target peptide. */
  static Map<String, Double> of(List<Assay> assays) {
    Map<String, List<Double>> times = new TreeMap<>();
    for (Assay assay : assays) {
      if (!assay.decoy()) {
        add(times, assay.peptide().modifiedSequence(), assay.irt());
      }
    }
    return medians(times);
  }

  /** The curve from one set's times to the reference's, if they share enough peptides. */
  static Optional<Curve> fit(Map<String, Double> own, Map<String, Double> reference) {
    List<String> shared = own.keySet().stream().filter(reference::containsKey).sorted().toList();
    double[] x = shared.stream().mapToDouble(own::get).toArray();
    double[] y = shared.stream().mapToDouble(reference::get).toArray();
    if (shared.size() < MIN_ANCHORS) {
      return Optional.empty();
    }
    return Optional.of(
        (shared.size() < MIN_SEGMENTED_ANCHORS
                ? RtAlignment.linear(x, y)
                : RtAlignment.segmented(x, y))
            .forward());
  }

  /**
   * Ties sets to a reference one by one, the best anchored first. Each extends the reference by its
   * own peptides, so a set needs anchors only in some set before it, as fractions have.
   *
   * @return each set's curve; empty for one that no chain of shared peptides reaches
   */
  static List<Optional<Curve>> align(
      List<Map<String, Double>> sets, Map<String, Double> reference) {
    List<Optional<Curve>> curves =
        new ArrayList<>(Collections.nCopies(sets.size(), Optional.empty()));
    Map<String, Double> extended = new HashMap<>(reference);
    int[] anchors = new int[sets.size()];
    Arrays.setAll(anchors, s -> countShared(sets.get(s), extended.keySet()));
    while (true) {
      Optional<Integer> next =
          IntStream.range(0, sets.size())
              .filter(s -> curves.get(s).isEmpty() && anchors[s] >= MIN_ANCHORS)
              .boxed()
              .max(Comparator.comparingInt(s -> anchors[s]));
      if (next.isEmpty()) {
        return curves;
      }
      Map<String, Double> own = sets.get(next.get());
      Curve curve = fit(own, extended).orElseThrow();
      curves.set(next.get(), Optional.of(curve));
      Set<String> added = new HashSet<>(own.keySet());
      added.removeAll(extended.keySet());
      added.forEach(
          peptide -> extended.put(peptide, curve.at(Objects.requireNonNull(own.get(peptide)))));
      Arrays.setAll(anchors, s -> anchors[s] + countShared(sets.get(s), added));
    }
  }

  /** Each peptide's median time over the sets, after each set's curve. */
  static Map<String, Double> combine(List<Map<String, Double>> sets, List<Curve> curves) {
    Map<String, List<Double>> times = new TreeMap<>();
    for (int s = 0; s < sets.size(); s++) {
      Curve curve = curves.get(s);
      sets.get(s).forEach((peptide, time) -> add(times, peptide, curve.at(time)));
    }
    return medians(times);
  }

  private static int countShared(Map<String, Double> set, Set<String> peptides) {
    return (int) peptides.stream().filter(set::containsKey).count();
  }

  private static void add(Map<String, List<Double>> times, String peptide, double time) {
    if (Double.isFinite(time)) {
      times.computeIfAbsent(peptide, key -> new ArrayList<>()).add(time);
    }
  }

  private static Map<String, Double> medians(Map<String, List<Double>> times) {
    Map<String, Double> medians = new HashMap<>();
    times.forEach(
        (peptide, all) ->
            medians.put(peptide, Quantiles.median(all.stream().mapToDouble(t -> t).toArray())));
    return medians;
  }
}
