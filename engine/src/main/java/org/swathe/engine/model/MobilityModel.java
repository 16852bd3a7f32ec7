package org.swathe.engine.model;

import org.swathe.engine.extract.Extractor;
import org.swathe.rtnorm.Curve;

/** The run's 1/K0 by the library's, and how far to each side of it peaks are taken. */
public record MobilityModel(Curve measured, double halfWidth) {
  /** Peaks of any mobility are taken. */
  public static final MobilityModel NONE = new MobilityModel(x -> Double.NaN, Double.NaN);

  /** Has both extractors take only the peaks at this assay's mobility. */
  public void limit(Extractor ms1, Extractor ms2, double libraryMobility) {
    double centre = expected(libraryMobility);
    ms1.limitMobility(centre, halfWidth);
    ms2.limitMobility(centre, halfWidth);
  }

  /** NaN if the run or the assay has no mobility. */
  public double expected(double libraryMobility) {
    return Double.isNaN(libraryMobility) ? Double.NaN : measured.at(libraryMobility);
  }
}
