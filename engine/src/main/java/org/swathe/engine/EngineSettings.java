package org.swathe.engine;

import org.jspecify.annotations.Nullable;
import org.swathe.chem.Tolerance;

/**
 * How one run is searched. What is null is measured in the run, or taken from the method.
 *
 * @param keepSubscores whether each identification carries its subscores, for export
 */
public record EngineSettings(
    Method method,
    Extraction extraction,
    @Nullable Tolerance ms1Tolerance,
    @Nullable Tolerance ms2Tolerance,
    @Nullable RtModel rtModel,
    @Nullable Double rtHalfWindowSeconds,
    long seed,
    boolean keepSubscores) {

  public static final EngineSettings DEFAULTS =
      new EngineSettings(Method.DEFAULT, Extraction.UNIFORM, null, null, null, null, 1, false);

  /** Which peaks are picked and which scores they get. */
  public enum Method {
    DEFAULT,
    /** Teleman et al. 2015, with its parameters. */
    DIANA,
    /** DIA-Umpire's targeted re-extraction, Tsou et al. 2016. */
    UMPIRE
  }

  /** How peaks within the mass tolerance are weighed. The names are DIANA's, not OpenSWATH's. */
  public enum Extraction {
    /** All alike. */
    UNIFORM,
    /** Falling in a straight line from the centre to the edges. */
    TOP_HAT
  }

  /** How library times are mapped to the run's. */
  public enum RtModel {
    LINEAR,
    SEGMENTED,
    NONE
  }
}
