package org.swathe.experiment.quant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The runs as samples: each run is one, unless it is a fraction. */
public final class Samples {
  /** The runs are given by their columns. */
  public record Sample(String name, List<Integer> runs) {
    /** Any of its runs has its protein amounts. */
    public int firstRun() {
      return runs.get(0);
    }
  }

  private final List<Sample> samples = new ArrayList<>();
  private final Map<String, List<Integer>> runsByFraction = new LinkedHashMap<>();
  private final int runs;

  public Samples(List<String> runNames, List<Fraction> fractions) {
    runs = runNames.size();
    Map<String, Fraction> fractionOfRun = new HashMap<>();
    fractions.forEach(fraction -> fractionOfRun.put(fraction.run(), fraction));
    Map<String, List<Integer>> runsBySample = new LinkedHashMap<>();
    for (int run = 0; run < runs; run++) {
      String name = runNames.get(run);
      Fraction fraction = fractionOfRun.getOrDefault(name, new Fraction(name, name, ""));
      runsBySample.computeIfAbsent(fraction.sample(), s -> new ArrayList<>()).add(run);
      runsByFraction.computeIfAbsent(fraction.label(), f -> new ArrayList<>()).add(run);
    }
    runsBySample.forEach((name, own) -> samples.add(new Sample(name, List.copyOf(own))));
  }

  /** In the order of their first runs. */
  public List<Sample> list() {
    return samples;
  }

  int runs() {
    return runs;
  }

  /** The sets of runs that should hold alike amounts. */
  Collection<List<Integer>> comparableRuns() {
    return runsByFraction.values();
  }

  /**
   * Each sample's sum over its fractions; NaN where it has nothing or is not among {@code kept}.
   */
  float[] summed(float[] byRun, boolean[] kept) {
    float[] sums = new float[samples.size()];
    for (int sample = 0; sample < sums.length; sample++) {
      float sum = 0;
      for (int run : samples.get(sample).runs()) {
        sum += byRun[run] > 0 ? byRun[run] : 0;
      }
      sums[sample] = kept[sample] && sum > 0 ? sum : Float.NaN;
    }
    return sums;
  }

  /** Gives each run its sample's value. */
  float[] byRun(float[] bySample) {
    float[] byRun = new float[runs];
    for (int sample = 0; sample < bySample.length; sample++) {
      for (int run : samples.get(sample).runs()) {
        byRun[run] = bySample[sample];
      }
    }
    return byRun;
  }

  int[] byRun(int[] bySample) {
    int[] byRun = new int[runs];
    for (int sample = 0; sample < bySample.length; sample++) {
      for (int run : samples.get(sample).runs()) {
        byRun[run] = bySample[sample];
      }
    }
    return byRun;
  }
}
