package org.swathe.simulator;

import org.swathe.base.BadInputException;

/**
 * Everything that decides a simulated experiment.
 *
 * @param minutes the length of each run
 * @param replicates injections of each sample
 * @param dilutions steps from 1:1 to 1:512, where the design has them
 */
public record Scenario(
    StudyDesign design,
    Acquisition acquisition,
    Instrument instrument,
    Contents contents,
    double minutes,
    int replicates,
    int dilutions,
    long seed) {

  private static final int MAX_PRECURSORS = 20_000_000;

  /**
   * What the library and the samples hold.
   *
   * @param precursors entries of the library
   * @param presentShare how many of those are in the sample, on average, from 0 to 1
   * @param background precursors in the sample that the library lacks
   * @param standards how many of the 11 iRT peptides are spiked in
   */
  public record Contents(int precursors, double presentShare, int background, int standards) {
    public Contents {
      require("library precursors", precursors, 1, MAX_PRECURSORS);
      require("share of the library that is present", presentShare, 0, 1);
      require("background precursors", background, 0, MAX_PRECURSORS);
      require("standards", standards, 0, Proteome.STANDARD_COUNT);
    }
  }

  public Scenario {
    require("minutes of a run", minutes, 1, 600);
    require("replicates", replicates, 1, 1000);
    require("dilutions", dilutions, 2, 10);
  }

  /** A design at its default size, in 10-minute Orbitrap runs with fixed windows. */
  public static Scenario of(StudyDesign design) {
    return new Scenario(
        design,
        Acquisition.FIXED,
        Instrument.ORBITRAP,
        design.defaultContents(),
        10,
        design.defaultReplicates(),
        10,
        1);
  }

  public Scenario with(Acquisition other) {
    return new Scenario(design, other, instrument, contents, minutes, replicates, dilutions, seed);
  }

  public Scenario with(Instrument other) {
    return new Scenario(design, acquisition, other, contents, minutes, replicates, dilutions, seed);
  }

  public Scenario sized(Contents other, double runMinutes) {
    return new Scenario(
        design, acquisition, instrument, other, runMinutes, replicates, dilutions, seed);
  }

  public Scenario repeated(int replicateCount, int dilutionCount) {
    return new Scenario(
        design, acquisition, instrument, contents, minutes, replicateCount, dilutionCount, seed);
  }

  public Scenario seeded(long other) {
    return new Scenario(
        design, acquisition, instrument, contents, minutes, replicates, dilutions, other);
  }

  private static void require(String what, double value, int least, int most) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException("The " + what + " must be from " + least + " to " + most + ".");
    }
  }
}
