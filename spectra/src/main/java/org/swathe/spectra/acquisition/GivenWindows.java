package org.swathe.spectra.acquisition;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.io.Decimals;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.SelectedIon;

/**
 * Gives each fragment scan its window from the user's file, and checks the two against each other.
 */
final class GivenWindows {
  /** Files round edges and trim or add margins of about this much. */
  private static final double SLACK_MZ = 1;

  /** Converters that do not know the width write one as small as this. */
  private static final double PLACEHOLDER_WIDTH_MZ = 2;

  private final Path run;
  private final Path file;
  private final List<IsolationWindow> windows;

  /** The run's centre for each window; NaN until it is used. */
  private final double[] centres;

  /** Scans placed by their order since the last MS1 scan; negative before the first. */
  private int position = -1;

  GivenWindows(Path run, Path file) {
    this.run = run;
    this.file = file;
    windows = WindowFile.read(file);
    centres = new double[windows.size()];
    Arrays.fill(centres, Double.NaN);
  }

  void surveySeen() {
    if (position > 0 && position < windows.size()) {
      throw mismatch("it lists " + windows.size() + " windows but a cycle has " + position);
    }
    position = 0;
  }

  /** Null for a scan that states no m/z and comes before the first whole cycle. */
  @Nullable IsolationWindow windowOf(@Nullable SelectedIon precursor) {
    if (precursor == null || !(precursor.mz() > 0)) {
      return nextInCycle();
    }
    IsolationWindow stated = precursor.isolation();
    double centre = stated == null ? precursor.mz() : stated.centreMz();
    int nearest = nearest(centre);
    IsolationWindow given = windows.get(nearest);
    if (!given.contains(centre)) {
      throw mismatch("none of its windows is centred near the scans at m/z " + mz(centre));
    }
    if (Math.abs(centres[nearest] - centre) > SLACK_MZ) {
      throw mismatch(
          "its window %s holds the scans at both m/z %s and %s"
              .formatted(range(given), mz(centres[nearest]), mz(centre)));
    }
    centres[nearest] = centre;
    if (stated == null) {
      return given;
    }
    double excess =
        Math.max(stated.lowerMz() - given.lowerMz(), given.upperMz() - stated.upperMz());
    if (stated.widthMz() > PLACEHOLDER_WIDTH_MZ && excess > SLACK_MZ) {
      throw mismatch("its window " + range(given) + " reaches beyond the run's " + range(stated));
    }
    return stated.withMz(given.lowerMz(), given.upperMz());
  }

  void requireAllUsed() {
    for (int i = 0; i < centres.length; i++) {
      if (Double.isNaN(centres[i])) {
        throw mismatch("the run has no scans for its window " + range(windows.get(i)));
      }
    }
  }

  private @Nullable IsolationWindow nextInCycle() {
    if (position == windows.size()) {
      throw mismatch("it lists " + windows.size() + " windows but a cycle has more");
    }
    if (position < 0) {
      return null;
    }
    centres[position] = windows.get(position).centreMz();
    return windows.get(position++);
  }

  private int nearest(double centre) {
    int best = 0;
    for (int i = 1; i < windows.size(); i++) {
      double distance = Math.abs(windows.get(i).centreMz() - centre);
      if (distance < Math.abs(windows.get(best).centreMz() - centre)) {
        best = i;
      }
    }
    return best;
  }

  private BadInputException mismatch(String cause) {
    return new BadInputException(
        file,
        "it does not fit " + run + ": " + cause,
        "Give --windows the windows of this run's method");
  }

  private static String range(IsolationWindow window) {
    return mz(window.lowerMz()) + "-" + mz(window.upperMz());
  }

  private static String mz(double value) {
    return Decimals.fixed(value, 2);
  }
}
