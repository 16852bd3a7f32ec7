package org.swathe.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.chem.Tolerance;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.EngineSettings.Extraction;
import org.swathe.engine.EngineSettings.Method;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.spectra.ReadOptions;
import picocli.CommandLine.Option;

/** The options that replace what a search would measure or detect in each run. */
final class MeasurementOptions {
  @Option(
      names = "--ms1-tolerance",
      paramLabel = "TOL",
      description = "For precursors, to either side: 20ppm or 0.05Th.")
  private @Nullable Tolerance ms1Tolerance;

  @Option(names = "--ms2-tolerance", paramLabel = "TOL", description = "The same for fragments.")
  private @Nullable Tolerance ms2Tolerance;

  @Option(
      names = "--extraction",
      paramLabel = "SHAPE",
      description =
          "uniform (default; OpenSWATH's tophat) or bartlett, a triangle (DIANA's top-hat).")
  private Extraction extraction = Extraction.UNIFORM;

  @Option(names = "--rt-model", paramLabel = "MODEL", description = "linear, segmented or none.")
  private @Nullable RtModel rtModel;

  @Option(
      names = "--rt-window",
      paramLabel = "SECONDS",
      description = "How far from its predicted retention time a peak may be, to either side.")
  private @Nullable Double rtWindowSeconds;

  @Option(
      names = "--windows",
      paramLabel = "FILE",
      description = "The isolation windows, if the runs do not state them.")
  private @Nullable Path windows;

  @Option(
      names = "--no-demultiplex",
      description = "Leave staggered windows as they were acquired.")
  private boolean noDemultiplex;

  @Option(names = "--no-mobility", description = "Ignore ion mobility.")
  private boolean noMobility;

  EngineSettings engine(Method method, long seed, boolean keepSubscores) {
    if (rtWindowSeconds != null && !(rtWindowSeconds > 0)) {
      throw new BadInputException(
          "--rt-window must be a positive number of seconds, not " + rtWindowSeconds + ".");
    }
    return new EngineSettings(
        method,
        extraction,
        ms1Tolerance,
        ms2Tolerance,
        rtModel,
        rtWindowSeconds,
        seed,
        keepSubscores);
  }

  ReadOptions reading() {
    return new ReadOptions(windows, !noDemultiplex, !noMobility);
  }
}
