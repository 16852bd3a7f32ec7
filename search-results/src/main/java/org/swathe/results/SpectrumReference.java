package org.swathe.results;

import java.util.regex.Pattern;

/**
 * How a result file points to a spectrum. Engines state different parts; the rest are empty or 0.
 *
 * @param run the spectrum file's name without folder or extensions
 * @param nativeId as in mzML, or {@code index=N} for the place in an MGF file, counted from 0
 * @param title as in MGF
 * @param seconds the spectrum's time, or NaN
 * @param mobility its 1/K0, or NaN
 */
public record SpectrumReference(
    String run, String nativeId, String title, int scan, double seconds, double mobility) {
  private static final Pattern EXTENSIONS =
      Pattern.compile(
          "(?i)(_(un)?calibrated)?(\\.(mzml|mzxml|mgf|raw|wiff|d|ms2))?(\\.(gz|bz2|zst))?$");

  /** Engines write 0 or -1 for what they do not know. */
  public SpectrumReference {
    seconds = seconds > 0 ? seconds : Double.NaN;
    mobility = mobility > 0 ? mobility : Double.NaN;
  }

  /**
   * The name of a run from the path of its file, which may be another system's, or MSFragger's
   * copy.
   */
  public static String runName(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return EXTENSIONS.matcher(name.replace("%20", " ")).replaceFirst("");
  }
}
