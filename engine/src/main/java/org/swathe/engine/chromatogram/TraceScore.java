package org.swathe.engine.chromatogram;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The subscores of a peak group in a file of chromatograms. One that cannot be had is NaN. */
enum TraceScore {
  /** The log odds from which learning starts: {@link #EVIDENCE} and {@link #RT_ODDS}. */
  MAIN,
  /** The pattern evidence of fragments and isotopes, as far as they co-elute. */
  EVIDENCE,
  /** The fragments' {@link PatternEvidence}: in all, without its best part, and its worst part. */
  PATTERN,
  PATTERN_WITHOUT_BEST,
  PATTERN_WORST,
  /** Each fragment's correlation with the others: the mean, by library intensity, the lowest. */
  COELUTION,
  COELUTION_WEIGHTED,
  COELUTION_WORST,
  /** The mean correlation with a bell curve. */
  SHAPE,
  /** How far the fragments' centres lie apart, in peak widths. */
  APEX_SPREAD,
  /** The angle between the roots of measured and library intensities. */
  LIBRARY_ANGLE,
  /** Signal to noise on a compressed scale: the mean, and by library intensity. */
  SIGNAL_TO_NOISE,
  SIGNAL_TO_NOISE_WEIGHTED,
  /** The mean over the fragments of the logarithm of the height. */
  LOG_INTENSITY,
  /** The mean share that this peak has of the tallest in each trace. */
  HEIGHT_SHARE,
  /** The logarithm of the width over the run's median, and its size. */
  WIDTH,
  WIDTH_DEVIATION,
  /** The precursor isotopes' pattern evidence, correlation with the fragments, signal to noise. */
  ISOTOPE_PATTERN,
  ISOTOPE_COELUTION,
  ISOTOPE_SIGNAL_TO_NOISE,
  /** The logarithm of the chance that the precursor elutes within this peak. */
  RT_ODDS,
  /** The root of the distance from the library's RT, in units of the run's scatter. */
  RT_RESIDUAL,
  /** This peak group's share of the odds of all those of its precursor. */
  LEAD,
  /** In match between runs, how sure the other runs are of the target-decoy pair. */
  OTHER_RUNS;

  static final int COUNT = values().length;

  static List<String> names() {
    return Arrays.stream(values()).map(score -> score.name().toLowerCase(Locale.ROOT)).toList();
  }

  @SuppressWarnings("EnumOrdinal") // The names are stored beside the values.
  int column() {
    return ordinal();
  }
}
