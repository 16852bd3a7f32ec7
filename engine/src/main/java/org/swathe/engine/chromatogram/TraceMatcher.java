package org.swathe.engine.chromatogram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.swathe.chem.Tolerance;
import org.swathe.engine.chromatogram.TransitionGroup.Transition;
import org.swathe.spectra.IonTrace;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

/** Finds an assay's chromatograms in a file by precursor and product m/z; ids are not compared. */
final class TraceMatcher {
  private final NavigableMap<Double, List<IonTrace>> byPrecursor = new TreeMap<>();
  private final Tolerance precursorTolerance;
  private final Tolerance productTolerance;

  /** A chromatogram as the fragment or isotope at {@code position} in its assay. */
  private record Match(int position, float expected, IonTrace trace) {}

  TraceMatcher(List<IonTrace> traces, Tolerance precursorTolerance, Tolerance productTolerance) {
    this.precursorTolerance = precursorTolerance;
    this.productTolerance = productTolerance;
    for (IonTrace trace : traces) {
      if (!Double.isNaN(trace.precursorMz()) && trace.seconds().length > 1) {
        byPrecursor.computeIfAbsent(trace.precursorMz(), mz -> new ArrayList<>()).add(trace);
      }
    }
  }

  TransitionGroup match(Assay assay) {
    Fragments fragments = assay.fragments();
    List<List<IonTrace>> candidates = new ArrayList<>();
    for (int f = 0; f < fragments.size(); f++) {
      candidates.add(near(assay.mz(), fragments.mz(f)));
    }
    // Peptides that are scheduled at different times can share a transition. The fragment with the
    // fewest candidates says which time is meant.
    return candidates.stream()
        .filter(traces -> !traces.isEmpty())
        .min(Comparator.comparingInt(List::size))
        .map(traces -> group(assay, candidates, traces.get(0)))
        .orElse(TransitionGroup.NONE);
  }

  private TransitionGroup group(Assay assay, List<List<IonTrace>> candidates, IonTrace anchor) {
    List<Match> fragments = new ArrayList<>();
    for (int f = 0;
        f < candidates.size() && fragments.size() < TransitionGroup.MAX_FRAGMENTS;
        f++) {
      addBest(candidates.get(f), anchor, f, assay.fragments().intensity(f), fragments);
    }
    List<Match> isotopes = new ArrayList<>();
    List<PrecursorIsotope> envelope = PrecursorIsotope.mostAbundant(assay);
    for (int i = 0; i < envelope.size(); i++) {
      addBest(near(envelope.get(i).mz(), Double.NaN), anchor, i, envelope.get(i).share(), isotopes);
    }
    double[] axis =
        fragments.stream()
            .map(match -> match.trace().seconds())
            .max(Comparator.comparingInt(seconds -> seconds.length))
            .orElse(anchor.seconds());
    return new TransitionGroup(axis, onAxis(fragments, axis), onAxis(isotopes, axis));
  }

  private static List<Transition> onAxis(List<Match> matches, double[] axis) {
    return matches.stream()
        .map(m -> new Transition(m.position(), m.expected(), interpolated(m.trace(), axis)))
        .toList();
  }

  /** Level beyond the trace's ends. What is negative or not a number becomes zero. */
  private static float[] interpolated(IonTrace trace, double[] axis) {
    double[] seconds = trace.seconds();
    float[] intensity = trace.intensity();
    float[] values = new float[axis.length];
    int next = 1;
    for (int t = 0; t < axis.length; t++) {
      while (next < seconds.length - 1 && seconds[next] < axis[t]) {
        next++;
      }
      double gap = seconds[next] - seconds[next - 1];
      double along = gap > 0 ? Math.max(0, Math.min(1, (axis[t] - seconds[next - 1]) / gap)) : 1;
      float value = (float) (intensity[next - 1] * (1 - along) + intensity[next] * along);
      values[t] = value > 0 && Float.isFinite(value) ? value : 0;
    }
    return values;
  }

  /** Takes the candidate that shares the most time with the anchor; of equals, the nearest. */
  private static void addBest(
      List<IonTrace> candidates, IonTrace anchor, int position, float expected, List<Match> into) {
    candidates.stream()
        .filter(trace -> overlap(trace, anchor) > 0.5)
        .filter(trace -> into.stream().noneMatch(taken -> taken.trace().equals(trace)))
        .min(Comparator.comparingLong(trace -> -Math.round(10 * overlap(trace, anchor))))
        .ifPresent(trace -> into.add(new Match(position, expected, trace)));
  }

  /** The share of the anchor's time that the trace covers. */
  private static double overlap(IonTrace trace, IonTrace anchor) {
    double[] a = anchor.seconds();
    double[] t = trace.seconds();
    double shared = Math.min(a[a.length - 1], t[t.length - 1]) - Math.max(a[0], t[0]);
    return shared / (a[a.length - 1] - a[0]);
  }

  /** The traces within tolerance, the nearest first. A product of NaN asks for MS1 traces. */
  private List<IonTrace> near(double precursorMz, double productMz) {
    double reach = precursorTolerance.halfWidth(precursorMz);
    boolean survey = Double.isNaN(productMz);
    List<IonTrace> found = new ArrayList<>();
    for (List<IonTrace> traces :
        byPrecursor.subMap(precursorMz - reach, true, precursorMz + reach, true).values()) {
      for (IonTrace trace : traces) {
        double product = trace.productMz();
        if (survey ? Double.isNaN(product) : productTolerance.matches(productMz, product)) {
          found.add(trace);
        }
      }
    }
    found.sort(
        Comparator.comparingDouble(
            trace ->
                Math.abs(trace.precursorMz() - precursorMz)
                    + (survey ? 0 : Math.abs(trace.productMz() - productMz))));
    return found;
  }
}
