package org.swathe.spectra;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How a run is read.
 *
 * @param windows a file of isolation windows to use in place of the run's own, or null
 * @param demultiplex whether staggered windows are split into their halves
 * @param mobility whether ion mobility is kept; if not, it is summed over
 */
public record ReadOptions(@Nullable Path windows, boolean demultiplex, boolean mobility) {
  public static final ReadOptions DEFAULTS = new ReadOptions(null, true, true);

  public ReadOptions withWindows(@Nullable Path file) {
    return new ReadOptions(file, demultiplex, mobility);
  }

  public ReadOptions withoutDemultiplexing() {
    return new ReadOptions(windows, false, mobility);
  }

  public ReadOptions withoutMobility() {
    return new ReadOptions(windows, demultiplex, false);
  }
}
