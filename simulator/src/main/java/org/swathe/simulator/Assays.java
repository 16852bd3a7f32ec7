package org.swathe.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.swathe.chem.NeutralLoss;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/** Describes analytes as a library made on another instrument would: a little wrong. */
final class Assays {
  private static final int FRAGMENTS = 6;
  private static final double INTENSITY_SIGMA = 0.3;
  private static final double IRT_SIGMA = 1.5;

  /** A few entries are far off in time, as when the wrong peak went into a library. */
  private static final double IRT_OUTLIER_SHARE = 0.02;

  private Assays() {}

  static Assay of(Analyte analyte, Scenario scenario) {
    SplittableRandom random = Draws.LIBRARY.of(scenario.seed(), analyte.subject());
    double irtError = random.nextGaussian() * (random.nextDouble() < IRT_OUTLIER_SHARE ? 5 : 1);
    boolean standard = analyte.role() == Analyte.Role.STANDARD;
    random = Draws.LIBRARY.of(scenario.seed(), analyte.subject() + analyte.charge());
    double mobility = 0.05 + 0.97 * analyte.mobility() + 0.008 * random.nextGaussian();
    return new Assay(
        analyte.peptide(),
        analyte.charge(),
        rounded(analyte.mz(), 1e5),
        rounded(analyte.irt() + (standard ? 0 : IRT_SIGMA * irtError), 100),
        scenario.acquisition() == Acquisition.MOBILITY ? rounded(mobility, 1e4) : Double.NaN,
        List.copyOf(analyte.proteins()),
        false,
        strongest(Fragmentation.of(analyte, scenario.seed()), random));
  }

  private static Fragments strongest(Fragments all, SplittableRandom random) {
    List<Fragment> usable = new ArrayList<>();
    for (Fragment f : all) {
      double factor = 10_000 * Draws.logNormal(random, INTENSITY_SIGMA);
      if (f.number() >= 3 && f.loss() == NeutralLoss.NONE && Detector.records(f.mz())) {
        float intensity = (float) Math.ceil(f.intensity() * factor);
        usable.add(
            new Fragment(
                rounded(f.mz(), 1e5), intensity, f.type(), f.number(), f.charge(), f.loss()));
      }
    }
    return Fragments.of(Fragments.of(usable).subList(0, Math.min(FRAGMENTS, usable.size())));
  }

  /** To as many places as libraries give. */
  private static double rounded(double value, double scale) {
    return Math.rint(value * scale) / scale;
  }
}
