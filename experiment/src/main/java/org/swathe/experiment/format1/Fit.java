package org.swathe.experiment.format1;

import java.util.Arrays;
import java.util.List;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.result.RunCalibration.TimeFit;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.store.Refinement.Entry;
import org.swathe.traml.Assay;

/** Checks a library that was made again against all that format 1 tells of the one searched. */
public final class Fit {
  /** Far more of the gradient than a correction by sequence moves an expected retention time. */
  private static final double FAR_SHARE = 0.15;

  /** An assay far off counts 2 and one near -1, so some twenty misplaced in a row reach this. */
  private static final int TOO_FAR = 16;

  private Fit() {}

  /** Whether the targets' number, the fragments' and the expected retention times agree. */
  public static boolean holds(Contenders library, RunResult result) {
    List<Assay> assays = library.assays();
    // Decoys follow the targets, and MBR searched the first pass's decoys as targets.
    int targets = result.searchedTargets() + result.uncoveredTargets();
    if (targets != assays.stream().filter(assay -> !assay.decoy()).count()) {
      return false;
    }
    int doubt = 0;
    double lastIrt = Double.NaN;
    for (Identification found : result.identifications()) {
      if (found.assay() >= assays.size()) {
        return false;
      }
      Assay assay = assays.get(found.assay());
      if (assay.irt() != lastIrt) {
        lastIrt = assay.irt();
        boolean far =
            isFar(result.calibration().timeFit(), lastIrt, found.peak().predictedSeconds());
        doubt = Math.max(0, doubt + (far ? 2 : -1));
      }
      Quantities areas = found.quantities();
      if (doubt >= TOO_FAR || (areas != null && areas.raw().length > assay.fragments().size())) {
        return false;
      }
    }
    return true;
  }

  public static boolean holds(Contenders library, Entry entry) {
    return entry.assay() < library.size()
        && library.assays().get(entry.assay()).fragments().size() == entry.intensities().length;
  }

  private static boolean isFar(TimeFit fit, double irt, double seconds) {
    int last = fit.irt().length - 1;
    if (last < 1 || !(irt >= fit.irt()[0] && irt <= fit.irt()[last])) {
      return false;
    }
    int at = Arrays.binarySearch(fit.irt(), irt);
    at = at < 0 ? -at - 1 : at;
    double span = Math.abs(fit.seconds()[last] - fit.seconds()[0]);
    return Math.abs(seconds - fit.seconds()[at])
        > Math.max(FAR_SHARE * span, fit.halfWindowSeconds()[at]);
  }
}
