package org.swathe.umpire.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.chem.Masses;
import org.swathe.umpire.PseudoSpectrum.Tier;
import org.swathe.umpire.signal.SignalSettings.Filters;
import org.swathe.umpire.signal.SignalSettings.MsLevel;
import org.swathe.umpire.signal.SignalSettings.Range;

/**
 * Finds precursors as series of co-eluting isotope peaks. Every peak is tried as the monoisotopic
 * one at every charge, unless a lighter cluster accounts for its height; so overlapping peptides
 * are both found.
 */
final class IsotopeClusters {
  /** Two isotopes that are each a single point apart in time correlate below this. */
  private static final double MIN_CORRELATION = 0.4;

  /** An isotope taller than this multiple of what is expected may hide another peptide. */
  private static final double EXCESS = 1.6;

  /** A lone peak of one point is most often noise. */
  private static final int MIN_LONE_POINTS = 2;

  private final ElutionPeaks peaks;
  private final MsLevel level;
  private final Filters filters;
  private final boolean survey;
  private final boolean[] explained;
  private final float[] curve;
  private final int[] members = new int[IsotopePattern.MAX_ISOTOPES];
  private final float[] heights = new float[IsotopePattern.MAX_ISOTOPES];
  private final List<PrecursorFeature> found = new ArrayList<>();

  private IsotopeClusters(ElutionPeaks peaks, MsLevel level, Filters filters, boolean survey) {
    this.peaks = peaks;
    this.level = level;
    this.filters = filters;
    this.survey = survey;
    explained = new boolean[peaks.size()];
    curve = new float[peaks.axis.scans()];
  }

  /** Tiers Q1 and Q2, and lone peaks as Q4, by the rising m/z of their peaks. */
  static List<PrecursorFeature> inSurvey(ElutionPeaks peaks, MsLevel level, Filters filters) {
    return new IsotopeClusters(peaks, level, filters, true).find(Range.ALL);
  }

  /** Tier Q3: what is left unfragmented within an isolation window. */
  static List<PrecursorFeature> unfragmented(
      ElutionPeaks peaks, MsLevel level, Filters filters, Range mz) {
    return new IsotopeClusters(peaks, level, filters, false).find(mz);
  }

  private List<PrecursorFeature> find(Range mz) {
    long[] byMz =
        IntStream.range(0, peaks.size())
            .filter(peak -> mz.contains(peaks.mz[peak]))
            .mapToLong(peak -> SortKeys.of(peaks.mz[peak], peak))
            .sorted()
            .toArray();
    for (long key : byMz) {
      int peak = SortKeys.index(key);
      if (!explained[peak] && filters.apexSeconds().contains(peaks.apexSeconds(peak))) {
        tryAsMonoisotopic(peak);
      }
    }
    return found;
  }

  private void tryAsMonoisotopic(int peak) {
    int before = found.size();
    for (int charge = level.maxCharge(); charge >= level.minCharge(); charge--) {
      tryCharge(peak, charge);
    }
    if (survey && found.size() == before && peaks.length[peak] >= MIN_LONE_POINTS) {
      found.add(precursor(0, Tier.Q4, 0, 0, peak));
    }
  }

  private void tryCharge(int peak, int charge) {
    double mass = Masses.neutral(peaks.mz[peak], charge);
    if (!filters.precursorMass().contains(mass)
        || !FractionalMass.isPeptideLike(mass, filters.fractionalMassMargin())) {
      return;
    }
    int count = follow(peak, charge);
    // Another peptide's peak may lie on a later isotope, and leave the earlier ones good.
    while (count >= 2 && IsotopePattern.fit(mass, heights, count) < filters.minIsotopeFit()) {
      count--;
    }
    // Fragment scans are full of stray single points, and two of them pair by chance.
    if (count < 2 || (!survey && peaks.length[peak] < 2)) {
      return;
    }
    for (int isotope = 1; isotope < count; isotope++) {
      explained[members[isotope]] |=
          heights[isotope] < EXCESS * heights[0] * IsotopePattern.ratio(mass, isotope);
    }
    Tier tier = !survey ? Tier.Q3 : count > 2 ? Tier.Q1 : Tier.Q2;
    double correlation = Math.max(0, correlation(peak, members[1]));
    double fit = IsotopePattern.fit(mass, heights, count);
    // Later isotopes add little signal and more risk of interference.
    found.add(
        precursor(charge, tier, correlation, fit, Arrays.copyOf(members, Math.min(3, count))));
  }

  /** Fills {@link #members} and {@link #heights} with the unbroken series, and counts it. */
  private int follow(int monoisotopic, int charge) {
    int count = 0;
    for (int peak = monoisotopic; count < members.length; ) {
      members[count] = peak;
      heights[count++] = peaks.height[peak];
      peak =
          peaks.coeluting(
              monoisotopic, peaks.mz[monoisotopic] + count * Masses.ISOTOPE_STEP / charge);
      if (peak == ElutionPeaks.NONE || correlation(monoisotopic, peak) < MIN_CORRELATION) {
        break;
      }
    }
    return count;
  }

  private float correlation(int monoisotopic, int isotope) {
    return new Profile(new IonElution(peaks, monoisotopic), peaks)
        .correlation(peaks, isotope, curve);
  }

  private PrecursorFeature precursor(
      int charge, Tier tier, double correlation, double fit, int... isotopes) {
    double mz = peaks.mz[isotopes[0]];
    return new PrecursorFeature(
        mz,
        peaks.tolerance.halfWidth(mz),
        charge,
        tier,
        new IonElution(peaks, isotopes),
        (float) correlation,
        (float) fit);
  }
}
