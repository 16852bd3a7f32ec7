package org.swathe.umpire.signal;

import org.jspecify.annotations.Nullable;
import org.swathe.chem.Tolerance;

/**
 * How pseudo spectra are made. What is null is measured in the run.
 *
 * @param survey for the MS1 scans
 * @param fragments for the MS2 scans; its charges are those of unfragmented precursors
 */
public record SignalSettings(
    MsLevel survey, MsLevel fragments, Filters filters, Grouping grouping) {
  public static final SignalSettings DEFAULTS =
      new SignalSettings(
          new MsLevel(null, 1, 0, 1, 2, 5),
          new MsLevel(null, 1, 0, 1, 2, 5),
          new Filters(0.3, 0.1, new Range(600, 5000), Range.ALL, 0),
          new Grouping(25, 300, 0.2, null, true, true, 4));

  /** A closed interval. */
  public record Range(double low, double high) {
    static final Range ALL = new Range(0, Double.POSITIVE_INFINITY);

    boolean contains(double value) {
      return value >= low && value <= high;
    }
  }

  /**
   * How features are found at one MS level.
   *
   * @param signalToNoise the least apex height, in multiples of the measured noise level
   * @param missedScans the longest gap within a mass trace
   */
  public record MsLevel(
      @Nullable Tolerance tolerance,
      double signalToNoise,
      double minIntensity,
      int missedScans,
      int minCharge,
      int maxCharge) {

    MsLevel withCharges(int lowest, int highest) {
      return new MsLevel(tolerance, signalToNoise, minIntensity, missedScans, lowest, highest);
    }

    MsLevel withTolerance(@Nullable Tolerance given) {
      return given == null
          ? this
          : new MsLevel(given, signalToNoise, minIntensity, missedScans, minCharge, maxCharge);
    }
  }

  /**
   * Which features are kept.
   *
   * @param minIsotopeFit the least probability of a precursor's isotope pattern
   * @param fractionalMassMargin daltons allowed beyond the fractional masses of plain peptides;
   *     from 0.5, every mass passes
   */
  public record Filters(
      double minIsotopeFit,
      double fractionalMassMargin,
      Range precursorMass,
      Range apexSeconds,
      double minFragmentMz) {}

  /**
   * Which fragments go with which precursor.
   *
   * @param maxPrecursorRank the paper's RPmax: how many precursors may share a fragment
   * @param maxFragmentRank the paper's RFmax: how many fragments a precursor may have
   * @param adjustIntensities whether fragments are weighed by how well they follow the precursor
   */
  public record Grouping(
      int maxPrecursorRank,
      int maxFragmentRank,
      double minCorrelation,
      @Nullable Double maxApexDeltaSeconds,
      boolean adjustIntensities,
      boolean boostComplementaryIons,
      int minFragments) {}

  /** With those of the two tolerances that are not null. */
  public SignalSettings withTolerances(@Nullable Tolerance ms1, @Nullable Tolerance ms2) {
    return new SignalSettings(
        survey.withTolerance(ms1), fragments.withTolerance(ms2), filters, grouping);
  }

  /** For precursors of these charges, both included. */
  public SignalSettings withCharges(int lowest, int highest) {
    return new SignalSettings(
        survey.withCharges(lowest, highest),
        fragments.withCharges(lowest, highest),
        filters,
        grouping);
  }
}
