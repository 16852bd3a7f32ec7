package org.swathe.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.swathe.spectra.IsolationWindow;

/** What the instrument does in each cycle. Unless stated, a survey and 24 windows of 25 Th. */
public enum Acquisition {
  FIXED,
  /** Windows that widen with m/z. */
  VARIABLE,
  /** Each window reaches 2 Th into its neighbours. */
  OVERLAPPING,
  /** A fifth of each window is left out. */
  GAPPED,
  /** Windows of 50 Th that move by half their width in every second cycle. */
  STAGGERED,
  /** Windows of 3 Th from 500 to 680, as an ion trap needs. */
  NARROW,
  /** Each sample is run three times, each over a third of the range, in windows of 8 Th. */
  GAS_PHASE,
  NO_MS1,
  /** Spectra that are not centroided. */
  PROFILE,
  /** The cycle is repeated at two compensation voltages. */
  FAIMS,
  /** diaPASEF: windows of 50 Th and a range of ion mobility, and a mobility for each peak. */
  MOBILITY,
  /** Not DIA: the strongest precursors of each cycle are isolated one by one. */
  DDA;

  static final double CYCLE_SECONDS = 1.8;

  private static final int WINDOWS = 24;
  private static final double[] FAIMS_VOLTS = {-45, -65};

  double lowestMz() {
    return this == NARROW ? 500 : 400;
  }

  double highestMz() {
    return this == NARROW ? 680 : 1000;
  }

  /** How many runs one sample takes. */
  int fractions() {
    return this == GAS_PHASE ? 3 : 1;
  }

  /** The scans of a cycle. Those of DDA depend on the sample; here they are placeholders. */
  List<PlannedScan> cycle(int number, int fraction) {
    double span = (highestMz() - lowestMz()) / fractions();
    double low = lowestMz() + fraction * span;
    List<PlannedScan> events = new ArrayList<>();
    if (this != NO_MS1) {
      events.add(PlannedScan.SURVEY);
    }
    events.addAll(
        switch (this) {
          case FIXED, NO_MS1, PROFILE, FAIMS, DDA -> even(low, 25, WINDOWS, 0);
          case VARIABLE -> widening(low, span);
          case OVERLAPPING -> even(low, 25, WINDOWS, 2);
          case GAPPED -> even(low, 25, WINDOWS, -2.5);
          case STAGGERED -> even(number % 2 == 0 ? low : low - 25, 50, 13, 0);
          case NARROW -> even(low, 3, 60, 0);
          case GAS_PHASE -> even(low, 8, 25, 0);
          case MOBILITY -> even(low, 50, 12, 0).stream().map(Acquisition::onDiagonal).toList();
        });
    return this == FAIMS ? atEachVoltage(events) : events;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static List<PlannedScan> even(double low, double step, int count, double margin) {
    List<PlannedScan> events = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      events.add(PlannedScan.isolating(low + i * step - margin, low + (i + 1) * step + margin));
    }
    return events;
  }

  private static List<PlannedScan> widening(double low, double span) {
    List<PlannedScan> events = new ArrayList<>();
    double lower = low;
    for (int i = 1; i <= WINDOWS; i++) {
      double share = (double) i / WINDOWS;
      double upper = Math.rint(low + span * (share + share * share * share) / 2);
      events.add(PlannedScan.isolating(lower, upper));
      lower = upper;
    }
    return events;
  }

  /** Limits a window to the mobilities that peptides of its m/z have. */
  private static PlannedScan onDiagonal(PlannedScan event) {
    IsolationWindow window = Objects.requireNonNull(event.window());
    double centre = Math.rint(100 * Behaviour.typicalMobility(window.centreMz(), 2)) / 100;
    return new PlannedScan(
        new IsolationWindow(window.lowerMz(), window.upperMz(), centre - 0.25, centre + 0.2),
        Double.NaN);
  }

  private static List<PlannedScan> atEachVoltage(List<PlannedScan> events) {
    List<PlannedScan> repeated = new ArrayList<>();
    for (double volts : FAIMS_VOLTS) {
      events.forEach(event -> repeated.add(new PlannedScan(event.window(), volts)));
    }
    return repeated;
  }
}
