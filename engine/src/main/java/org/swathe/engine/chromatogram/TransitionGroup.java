package org.swathe.engine.chromatogram;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/** The chromatograms of one precursor, on one time axis. */
public record TransitionGroup(
    double[] seconds, List<Transition> fragments, List<Transition> isotopes) {
  public static final int MAX_FRAGMENTS = 32;

  static final TransitionGroup NONE = new TransitionGroup(new double[0], List.of(), List.of());

  /**
   * One chromatogram.
   *
   * @param position its place among the assay's fragments or isotopes; a file may skip some
   * @param expected its relative intensity; 0 if the library does not know it
   */
  public record Transition(int position, float expected, float[] intensity) {
    private Transition rotated(double share) {
      int length = intensity.length;
      int shift = (int) (share * length);
      float[] moved = new float[length];
      System.arraycopy(intensity, 0, moved, shift, length - shift);
      System.arraycopy(intensity, length - shift, moved, 0, shift);
      return new Transition(position, expected, moved);
    }

    private Transition without(int from, int to) {
      float[] rest = Arrays.copyOf(intensity, intensity.length - (to - from));
      System.arraycopy(intensity, to, rest, from, intensity.length - to);
      return new Transition(position, expected, rest);
    }
  }

  /** Co-elution needs two fragments, and time in which to elute. */
  public boolean canBeScored() {
    return fragments.size() >= 2 && lengthSeconds() > 0;
  }

  double lengthSeconds() {
    return seconds[seconds.length - 1] - seconds[0];
  }

  double centreSeconds() {
    return seconds[0] + lengthSeconds() / 2;
  }

  double cycleSeconds() {
    return lengthSeconds() / (seconds.length - 1);
  }

  /** The first point at or after a time, or else the last. */
  int pointAt(double time) {
    int found = Arrays.binarySearch(seconds, time);
    return Math.min(seconds.length - 1, found >= 0 ? found : -found - 1);
  }

  /** Each trace moved on by the next share of its length, its end coming round to its start. */
  TransitionGroup rotated(DoubleSupplier shares) {
    return new TransitionGroup(seconds, rotated(fragments, shares), rotated(isotopes, shares));
  }

  private static List<Transition> rotated(List<Transition> traces, DoubleSupplier shares) {
    return traces.stream().map(trace -> trace.rotated(shares.getAsDouble())).toList();
  }

  /** With a stretch of time cut out, and the gap closed. */
  TransitionGroup without(double fromSeconds, double toSeconds) {
    int from = pointAt(fromSeconds);
    int to = pointAt(toSeconds);
    return new TransitionGroup(
        Arrays.copyOf(seconds, seconds.length - (to - from)),
        fragments.stream().map(trace -> trace.without(from, to)).toList(),
        isotopes.stream().map(trace -> trace.without(from, to)).toList());
  }

  /** The same traces, as if they had been recorded around another time. */
  TransitionGroup centredOn(double centreSeconds) {
    double shift = centreSeconds - centreSeconds();
    return new TransitionGroup(
        Arrays.stream(seconds).map(at -> at + shift).toArray(), fragments, isotopes);
  }

  /** With other relative intensities of the fragments, by position, as far as they are given. */
  TransitionGroup expecting(float[] intensities) {
    return new TransitionGroup(
        seconds,
        fragments.stream()
            .map(
                f ->
                    new Transition(
                        f.position(),
                        f.position() < intensities.length ? intensities[f.position()] : 0,
                        f.intensity()))
            .toList(),
        isotopes);
  }
}
