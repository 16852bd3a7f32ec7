package org.swathe.umpire.signal;

/** The course in time of one ion: the sum of some elution peaks, such as its isotopes. */
public final class IonElution {
  private final ElutionPeaks peaks;
  private final int[] members;
  private final double apexSeconds;

  /** The first member is the one whose height and extent are reported. */
  IonElution(ElutionPeaks peaks, int... members) {
    this.peaks = peaks;
    this.members = members;
    double sum = 0;
    double weight = 0;
    for (int peak : members) {
      sum += (double) peaks.height[peak] * peaks.apex[peak];
      weight += peaks.height[peak];
    }
    apexSeconds = peaks.axis.seconds(sum / weight);
  }

  public double apexSeconds() {
    return apexSeconds;
  }

  /** Half a scan before the first point. */
  public double startSeconds() {
    return Math.min(apexSeconds, peaks.axis.seconds(peaks.firstScan(members[0]) - 0.5));
  }

  /** Half a scan after the last point. */
  public double stopSeconds() {
    return Math.max(apexSeconds, peaks.axis.seconds(peaks.lastScan(members[0]) + 0.5));
  }

  public float height() {
    return peaks.height[members[0]];
  }

  /** The members' summed area, in intensity times seconds. */
  public float area() {
    double sum = 0;
    for (int peak : members) {
      sum += peaks.area(peak);
    }
    return (float) sum;
  }

  /** The smoothed intensity at any time. */
  double at(double seconds) {
    double position = peaks.axis.position(seconds);
    double sum = 0;
    for (int peak : members) {
      sum += peaks.smoothed(peak, position);
    }
    return sum;
  }
}
