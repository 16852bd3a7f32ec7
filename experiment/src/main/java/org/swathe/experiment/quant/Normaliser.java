package org.swathe.experiment.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Chooses the runs and precursors that normalisation rests on, and gives every run its factor. */
final class Normaliser {
  /** A level from fewer ratios is noisier than the loading differences that it would remove. */
  private static final int MIN_RATIOS = 10;

  /** A run with less of a typical run's precursors holds carry-over or noise. */
  private static final double BLANK_SHARE = 0.05;

  /** More would only cost time and memory. */
  private static final int MAX_PRECURSORS = 10_000;

  private final QuantityMatrix quantities;
  private final int[] usable;
  private final IntToDoubleFunction timeOf;

  private record Shared(int precursor, int runs, double total) {}

  /** Takes the precursors to rest on, and their retention times, which may be NaN. */
  Normaliser(QuantityMatrix quantities, int[] usable, IntToDoubleFunction timeOf) {
    this.quantities = quantities;
    this.usable = usable;
    this.timeOf = timeOf;
  }

  /** Fills in the factors of these runs, which are evened out against each other. */
  void evenOut(List<Integer> runs, RunFactor[] factors) {
    if (runs.size() < 2) {
      return;
    }
    int[] counts = counts(usable, runs);
    int typical = typical(runs, counts);
    List<Integer> samples = new ArrayList<>();
    runs.stream().filter(run -> counts[run] >= BLANK_SHARE * counts[typical]).forEach(samples::add);
    int[] ratios = counts(shared(samples).stream().mapToInt(Shared::precursor).toArray(), samples);
    List<Integer> matched = samples.stream().filter(run -> ratios[run] >= MIN_RATIOS).toList();
    for (int run : samples.size() > 1 ? samples : List.<Integer>of()) {
      factors[run] = new RunFactor(RunFactor.Basis.UNMATCHED, 1);
    }
    if (matched.size() > 1) {
      List<RunFactor> fitted = fit(matched);
      for (int i = 0; i < fitted.size(); i++) {
        factors[matched.get(i)] = fitted.get(i);
      }
      RunFactor fullest =
          factors[Collections.max(matched, Comparator.comparingInt(r -> counts[r]))];
      matched.forEach(run -> factors[run] = factors[run].beside(fullest));
    }
    // Beside weak runs the strong ones are scaled down, and a blank must go down with them.
    RunFactor blank = new RunFactor(RunFactor.Basis.BLANK, Math.min(1, factors[typical].overall()));
    runs.stream().filter(run -> !samples.contains(run)).forEach(run -> factors[run] = blank);
  }

  private List<RunFactor> fit(List<Integer> runs) {
    List<Shared> shared = shared(runs);
    List<Shared> timed =
        shared.stream()
            .filter(one -> !Double.isNaN(timeOf.applyAsDouble(one.precursor())))
            .toList();
    boolean overTime = 2 * timed.size() > shared.size();
    List<Integer> chosen = new ArrayList<>(mostSeen(overTime ? timed : shared, runs));
    chosen.sort(Comparator.comparingDouble(timeOf::applyAsDouble));
    List<float[]> rows = new ArrayList<>();
    for (int precursor : chosen) {
      float[] row = new float[runs.size()];
      for (int i = 0; i < row.length; i++) {
        row[i] = quantities.get(precursor, runs.get(i));
      }
      rows.add(row);
    }
    double[] times =
        chosen.stream().mapToDouble(p -> overTime ? timeOf.applyAsDouble(p) : Double.NaN).toArray();
    return new ResponseFit(rows, times, runs.size()).factors();
  }

  /** Those in the most runs, then the most intense; and more for a run that has few of them. */
  private List<Integer> mostSeen(List<Shared> shared, List<Integer> runs) {
    List<Shared> ranked = new ArrayList<>(shared);
    ranked.sort(
        Comparator.comparingInt(Shared::runs).thenComparingDouble(Shared::total).reversed());
    List<Integer> chosen = new ArrayList<>();
    int[] taken = new int[quantities.runs()];
    for (Shared one : ranked) {
      List<Integer> in = runs.stream().filter(r -> quantities.get(one.precursor(), r) > 0).toList();
      if (chosen.size() < MAX_PRECURSORS || in.stream().anyMatch(r -> taken[r] < 10 * MIN_RATIOS)) {
        chosen.add(one.precursor());
        in.forEach(run -> taken[run]++);
      }
    }
    return chosen;
  }

  private List<Shared> shared(List<Integer> runs) {
    List<Shared> shared = new ArrayList<>();
    for (int precursor : usable) {
      int seen = 0;
      double total = 0;
      for (int run : runs) {
        float quantity = quantities.get(precursor, run);
        seen += quantity > 0 ? 1 : 0;
        total += quantity > 0 ? quantity : 0;
      }
      if (seen > 1) {
        shared.add(new Shared(precursor, seen, total));
      }
    }
    return shared;
  }

  private int[] counts(int[] precursors, List<Integer> runs) {
    int[] counts = new int[quantities.runs()];
    for (int precursor : precursors) {
      for (int run : runs) {
        counts[run] += quantities.get(precursor, run) > 0 ? 1 : 0;
      }
    }
    return counts;
  }

  /** The median run by identifications, not by runs, so that many blanks cannot be typical. */
  private static int typical(List<Integer> runs, int[] counts) {
    List<Integer> rising = runs.stream().sorted(Comparator.comparingInt(r -> counts[r])).toList();
    long left = Arrays.stream(counts).asLongStream().sum() / 2;
    int at = 0;
    while (at < rising.size() - 1 && left >= counts[rising.get(at)]) {
      left -= counts[rising.get(at++)];
    }
    return rising.get(at);
  }
}
