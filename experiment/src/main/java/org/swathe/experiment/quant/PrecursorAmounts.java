package org.swathe.experiment.quant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The confident precursors' quantities in every run, and the protein quantities that they give. */
public final class PrecursorAmounts {
  private final Samples samples;
  private final QuantityMatrix fragments;
  private final QuantityMatrix topSixFragments;
  private final QuantityMatrix ms1;
  private final double[] timeSums;
  private final int[] timeCounts;
  private final RunFactor[] factors;

  public PrecursorAmounts(int precursors, Samples samples) {
    this.samples = samples;
    fragments = new QuantityMatrix(precursors, samples.runs());
    topSixFragments = new QuantityMatrix(precursors, samples.runs());
    ms1 = new QuantityMatrix(precursors, samples.runs());
    timeSums = new double[precursors];
    timeCounts = new int[precursors];
    factors = new RunFactor[samples.runs()];
    Arrays.fill(factors, RunFactor.ONE);
  }

  /** Records one peak; a value that is NaN or zero was not measured. */
  public void set(int precursor, int run, double quantity, double topSix, double ms1Area) {
    fragments.set(precursor, run, quantity);
    topSixFragments.set(precursor, run, topSix);
    ms1.set(precursor, run, ms1Area);
  }

  /** Records where a peak eluted, on a scale that all runs share. The mean is its precursor's. */
  public void addTime(int precursor, double time) {
    if (Double.isFinite(time)) {
      timeSums[precursor] += time;
      timeCounts[precursor]++;
    }
  }

  /** Evens out the runs, once, by the precursors that are not {@code excluded}. */
  public void normalise(Normalisation method, IntPredicate excluded) {
    if (method == Normalisation.NONE) {
      return;
    }
    int[] measured = IntStream.range(0, timeSums.length).filter(fragments::has).toArray();
    Normaliser normaliser =
        new Normaliser(
            fragments,
            Arrays.stream(measured).filter(excluded.negate()).toArray(),
            precursor -> method == Normalisation.RT ? time(precursor) : Double.NaN);
    samples.comparableRuns().forEach(runs -> normaliser.evenOut(runs, factors));
    double[] byRun = new double[factors.length];
    for (int precursor : measured) {
      Arrays.setAll(byRun, run -> factors[run].at(time(precursor)));
      fragments.scale(precursor, byRun);
      topSixFragments.scale(precursor, byRun);
      ms1.scale(precursor, byRun);
    }
  }

  public RunFactor factor(int run) {
    return factors[run];
  }

  /** The factor of one peak. {@code ownTime} serves for a precursor that has no confident peak. */
  public double factor(int precursor, int run, double ownTime) {
    return factors[run].at(fragments.has(precursor) ? time(precursor) : ownTime);
  }

  public QuantityMatrix quantities() {
    return fragments;
  }

  /**
   * By label channel and run, the MaxLFQ amount of these precursors in its sample, if any run of
   * that passes. All channels are fitted together, so they share a scale even if one has fewer
   * precursors.
   *
   * @param precursors each by channel, with -1 where it has none
   */
  public float[][] maxLfq(
      List<int[]> precursors, int channels, Cells counted, IntPredicate passesIn) {
    boolean[] kept = kept(passesIn);
    List<float[]> rows = new ArrayList<>();
    for (int[] byChannel : precursors) {
      float[] row = new float[channels * kept.length];
      for (int channel = 0; channel < channels; channel++) {
        System.arraycopy(
            bySample(byChannel[channel], counted, kept),
            0,
            row,
            channel * kept.length,
            kept.length);
      }
      rows.add(row);
    }
    float[] all = MaxLfq.of(rows, channels * kept.length);
    float[][] amounts = new float[channels][];
    Arrays.setAll(
        amounts,
        c -> samples.byRun(Arrays.copyOfRange(all, c * kept.length, (c + 1) * kept.length)));
    return amounts;
  }

  /** By run, the median over these precursors of a channel over the first, within its sample. */
  public float[] ratios(List<int[]> precursors, int channel, IntPredicate passesIn) {
    boolean[] kept = kept(passesIn);
    double[][] logs = new double[kept.length][precursors.size()];
    int[] counts = new int[kept.length];
    for (int[] byChannel : precursors) {
      // A fraction counts only if it has both channels.
      Cells both =
          (precursor, run) ->
              byChannel[0] >= 0
                  && byChannel[channel] >= 0
                  && fragments.get(byChannel[0], run) > 0
                  && fragments.get(byChannel[channel], run) > 0;
      float[] first = bySample(byChannel[0], both, kept);
      float[] own = bySample(byChannel[channel], both, kept);
      for (int sample = 0; sample < kept.length; sample++) {
        if (own[sample] > 0) {
          logs[sample][counts[sample]++] = Math.log(own[sample] / first[sample]);
        }
      }
    }
    float[] ratios = new float[kept.length];
    for (int sample = 0; sample < kept.length; sample++) {
      ratios[sample] = (float) Math.exp(Medians.sorting(logs[sample], counts[sample]));
    }
    return samples.byRun(ratios);
  }

  private float[] bySample(int precursor, Cells counted, boolean[] kept) {
    float[] byRun = new float[samples.runs()];
    for (int run = 0; run < byRun.length && precursor >= 0; run++) {
      byRun[run] = counted.has(precursor, run) ? fragments.get(precursor, run) : 0;
    }
    return samples.summed(byRun, kept);
  }

  /**
   * The amounts of the protein of these precursors, with fractions summed.
   *
   * @param sequenceOf a precursor's stripped sequence
   * @param passesIn whether the protein is found in a run; a sample without one gets no amounts
   * @param observablePeptides without any it has no iBAQ
   */
  public ProteinAmounts protein(
      List<Integer> precursors,
      IntFunction<String> sequenceOf,
      IntPredicate passesIn,
      int observablePeptides) {
    boolean[] kept = kept(passesIn);
    int count = kept.length;
    List<Integer> measured = precursors.stream().filter(fragments::has).toList();
    List<float[]> rows = bySample(fragments, measured, kept);
    List<float[]> ms1Rows = bySample(ms1, measured, kept);
    int[] precursorCounts = new int[count];
    Map<String, BitSet> samplesOfPeptide = new HashMap<>();
    for (int p = 0; p < rows.size(); p++) {
      BitSet seen =
          samplesOfPeptide.computeIfAbsent(sequenceOf.apply(measured.get(p)), s -> new BitSet());
      for (int sample = 0; sample < count; sample++) {
        if (rows.get(p)[sample] > 0) {
          precursorCounts[sample]++;
          seen.set(sample);
        }
      }
    }
    int[] peptideCounts = new int[count];
    samplesOfPeptide.values().forEach(seen -> seen.stream().forEach(s -> peptideCounts[s]++));
    return new ProteinAmounts(
        samples.byRun(precursorCounts),
        samples.byRun(MaxLfq.of(rows, count)),
        samples.byRun(TopSix.protein(bySample(topSixFragments, measured, kept), count)),
        samples.byRun(TopSix.protein(ms1Rows, count)),
        samples.byRun(perPeptide(QuantityMatrix.sum(rows, count), observablePeptides)),
        samples.byRun(perPeptide(QuantityMatrix.sum(ms1Rows, count), observablePeptides)),
        samples.byRun(peptideCounts),
        samplesOfPeptide.size());
  }

  private double time(int precursor) {
    return timeSums[precursor] / timeCounts[precursor];
  }

  private boolean[] kept(IntPredicate passesIn) {
    boolean[] kept = new boolean[samples.list().size()];
    for (int sample = 0; sample < kept.length; sample++) {
      for (int run : samples.list().get(sample).runs()) {
        kept[sample] |= passesIn.test(run);
      }
    }
    return kept;
  }

  private List<float[]> bySample(QuantityMatrix matrix, List<Integer> precursors, boolean[] kept) {
    return matrix.rows(precursors).stream().map(row -> samples.summed(row, kept)).toList();
  }

  private static float[] perPeptide(float[] sums, int peptides) {
    for (int run = 0; run < sums.length; run++) {
      sums[run] = peptides > 0 ? sums[run] / peptides : Float.NaN;
    }
    return sums;
  }
}
