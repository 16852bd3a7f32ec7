package org.swathe.spectra.thermo;

import java.nio.ByteBuffer;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanDetails.Analyser;

/** A row of the scan index: where a scan's packet is, and what the instrument saw in it. */
record IndexRow(
    int scan,
    long address,
    long bytes,
    int packetType,
    double seconds,
    double totalCurrent,
    double baseIntensity,
    double baseMz,
    double lowestMz,
    double highestMz) {
  private static final double ROUNDING = 0.01;
  private static final double BASE_MZ_TOLERANCE = 5e-6;

  /** Outside ion traps the total is taken before centroiding; the samples differ by up to 13%. */
  private static final double TOTAL_FACTOR = 2;

  static IndexRow read(Cursor in, RawLayout layout, int scan) {
    ByteBuffer row = in.take(layout.indexRowBytes());
    return new IndexRow(
        scan,
        layout.scanData + layout.address(row, 0, 72),
        Integer.toUnsignedLong(row.getInt(20)),
        Short.toUnsignedInt(row.getShort(16)),
        60 * row.getDouble(24),
        row.getDouble(32),
        row.getDouble(40),
        row.getDouble(48),
        row.getDouble(56),
        row.getDouble(64));
  }

  String place() {
    return "scan " + scan;
  }

  /**
   * Whether the peaks have this row's base peak and total current. An Orbitrap may remove a noise
   * peak after counting it, so its base peak can be missing if the total lacks as much.
   */
  boolean agreesWith(Peaks peaks, Analyser analyser) {
    float[] intensity = peaks.intensity();
    double sum = 0;
    float top = 0;
    boolean baseFound = baseIntensity == 0;
    for (int i = 0; i < intensity.length; i++) {
      sum += intensity[i];
      top = Math.max(top, intensity[i]);
      if (Math.abs(intensity[i] - baseIntensity) <= ROUNDING * baseIntensity) {
        baseFound |= Math.abs(peaks.mz()[i] - baseMz) <= BASE_MZ_TOLERANCE * baseMz;
      }
    }
    boolean trap = analyser == Analyser.ION_TRAP;
    double removed = Math.max(0, baseIntensity - top);
    boolean baseRemoved =
        !trap
            && removed > ROUNDING * baseIntensity
            && sum + removed <= (1 + ROUNDING) * totalCurrent;
    double factor = trap ? 1 + ROUNDING : TOTAL_FACTOR;
    return (baseFound || baseRemoved)
        && top <= (1 + ROUNDING) * baseIntensity
        && sum <= factor * totalCurrent
        && totalCurrent <= factor * (sum + removed);
  }
}
