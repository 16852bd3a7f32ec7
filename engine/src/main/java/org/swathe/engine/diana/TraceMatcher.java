package org.swathe.engine.diana;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.swathe.chem.Tolerance;
import org.swathe.spectra.IonTrace;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

/** Finds an assay's chromatograms in a file by precursor and product m/z; ids are not compared. */
final class TraceMatcher {
  private final NavigableMap<Double, List<IonTrace>> byPrecursor = new TreeMap<>();
  private final Tolerance precursorTolerance;
  private final Tolerance productTolerance;

  /** A chromatogram as the fragment or isotope at {@code position} in its assay. */
  record Channel(int position, float expected, IonTrace trace) {}

  /** The chromatograms of one assay, which all overlap in time. */
  record Group(List<Channel> fragments, List<Channel> isotopes) {
    static final Group NONE = new Group(List.of(), List.of());

    /** A ratio needs two fragments. */
    boolean canBeScored() {
      return fragments.size() >= 2;
    }
  }

  TraceMatcher(List<IonTrace> traces, Tolerance precursorTolerance, Tolerance productTolerance) {
    this.precursorTolerance = precursorTolerance;
    this.productTolerance = productTolerance;
    for (IonTrace trace : traces) {
      if (!Double.isNaN(trace.precursorMz()) && trace.seconds().length > 1) {
        byPrecursor.computeIfAbsent(trace.precursorMz(), mz -> new ArrayList<>()).add(trace);
      }
    }
  }

  Group match(Assay assay) {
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
        .orElse(Group.NONE);
  }

  private Group group(Assay assay, List<List<IonTrace>> candidates, IonTrace anchor) {
    List<Channel> fragments = new ArrayList<>();
    for (int f = 0; f < candidates.size() && fragments.size() < PeakValidation.MAX_CHANNELS; f++) {
      addBest(candidates.get(f), anchor, f, assay.fragments().intensity(f), fragments);
    }
    List<Channel> isotopes = new ArrayList<>();
    List<PrecursorIsotope> envelope = PrecursorIsotope.mostAbundant(assay);
    for (int i = 0; i < envelope.size(); i++) {
      addBest(near(envelope.get(i).mz(), Double.NaN), anchor, i, envelope.get(i).share(), isotopes);
    }
    return new Group(fragments, isotopes);
  }

  /** Takes the candidate that shares the most time with the anchor; of equals, the nearest. */
  private static void addBest(
      List<IonTrace> candidates,
      IonTrace anchor,
      int position,
      float expected,
      List<Channel> into) {
    candidates.stream()
        .filter(trace -> overlap(trace, anchor) > 0.5)
        .filter(trace -> into.stream().noneMatch(taken -> taken.trace().equals(trace)))
        .min(Comparator.comparingLong(trace -> -Math.round(10 * overlap(trace, anchor))))
        .ifPresent(trace -> into.add(new Channel(position, expected, trace)));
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
