package org.swathe.engine.calibrate;

import java.util.List;
import org.swathe.engine.model.MobilityModel;
import org.swathe.engine.score.Candidate;
import org.swathe.rtnorm.LinearFit;
import org.swathe.rtnorm.Quantiles;
import org.swathe.traml.Assay;

/** Fits the run's ion mobility to the library's. */
final class MobilityFit {
  private static final int MIN_ANCHORS = 20;

  /** About half the width of one ion's own mobility peak, in 1/K0. */
  private static final double ION_HALF_WIDTH = 0.02;

  private MobilityFit() {}

  static MobilityModel of(List<Candidate> anchors, List<Assay> assays) {
    List<Candidate> both =
        anchors.stream()
            .filter(a -> !Double.isNaN(a.mobility() + assays.get(a.assay()).mobility()))
            .toList();
    if (both.size() < MIN_ANCHORS) {
      return MobilityModel.NONE;
    }
    double[] library = both.stream().mapToDouble(a -> assays.get(a.assay()).mobility()).toArray();
    double[] measured = both.stream().mapToDouble(Candidate::mobility).toArray();
    LinearFit line = LinearFit.theilSen(library, measured);
    double spread = Quantiles.ofAbsolute(line.residuals(library, measured), 0.75);
    return new MobilityModel(line, ION_HALF_WIDTH + 2.2 * spread);
  }
}
