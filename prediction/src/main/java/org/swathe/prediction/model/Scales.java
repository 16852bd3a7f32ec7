package org.swathe.prediction.model;

/** What the outputs of the networks for whole peptides stand for. */
public final class Scales {
  /** The data are rich in charges from this one up. The mobility network has an output for each. */
  public static final int MIN_KNOWN_CHARGE = 2;

  public static final int MAX_KNOWN_CHARGE = 4;

  /** The charge network has the log odds of each charge from 1 up to this one. */
  public static final int MAX_CHARGE = 5;

  private static final double IRT_CENTRE = 50;
  private static final double IRT_SPREAD = 40;
  private static final double LOG_CCS_SPREAD = 0.1;

  private Scales() {}

  public static double irt(double output) {
    return IRT_CENTRE + IRT_SPREAD * output;
  }

  public static double outputOfIrt(double irt) {
    return (irt - IRT_CENTRE) / IRT_SPREAD;
  }

  /** The collision cross section in Å². */
  public static double ccs(double output, double mass) {
    return typicalCcs(mass) * Math.exp(LOG_CCS_SPREAD * output);
  }

  public static double outputOfCcs(double ccs, double mass) {
    return Math.log(ccs / typicalCcs(mass)) / LOG_CCS_SPREAD;
  }

  /** Which output of the mobility network serves a charge. */
  public static int mobilityOutput(int charge) {
    return Math.max(0, Math.min(charge, MAX_KNOWN_CHARGE) - MIN_KNOWN_CHARGE);
  }

  /** Which output of the charge network serves a charge. */
  public static int chargeOutput(int charge) {
    return mobilityOutput(charge) + MIN_KNOWN_CHARGE - 1;
  }

  /**
   * The data have next to no charges of 1 or above 4. The first is taken to be as likely as 2, and
   * each of the others a fifth as likely as the one below. This is the factor for that.
   */
  public static double beyondKnownCharges(int charge) {
    return charge <= MAX_KNOWN_CHARGE ? 1 : Math.pow(0.2, charge - MAX_KNOWN_CHARGE);
  }

  /** The network learns only the departure from this. */
  private static double typicalCcs(double mass) {
    return 11 * Math.sqrt(mass);
  }
}
