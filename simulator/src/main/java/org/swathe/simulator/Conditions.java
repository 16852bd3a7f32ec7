package org.swathe.simulator;

import java.util.SplittableRandom;

/** How the column, the spray and the mass calibration happen to be in one run. */
final class Conditions {
  /** A peak about 6 s wide at half height in mid-gradient: three or four cycles. */
  private static final double SIGMA_SECONDS = 2.5;

  private final Scenario scenario;
  private final long seed;
  private final double runSeconds;
  private final double bend;
  private final double shift;
  private final double wobblePhase;
  private final double loading;
  private final double massOffset;
  private final double massDrift;
  private final double massTilt;

  Conditions(Scenario scenario, int runNumber) {
    SplittableRandom random = Draws.RUN.of(scenario.seed(), runNumber);
    this.scenario = scenario;
    seed = random.nextLong();
    runSeconds = 60 * scenario.minutes();
    bend = 0.06 + 0.008 * random.nextGaussian();
    shift = 0.006 * random.nextGaussian();
    wobblePhase = random.nextDouble(2 * Math.PI);
    loading = Draws.logNormal(random, 0.07);
    massOffset = random.nextDouble(-2.5, 2.5);
    massDrift = random.nextDouble(-2, 2);
    massTilt = random.nextDouble(-1.5, 1.5);
  }

  /** Seeds what differs from run to run. */
  long seed() {
    return seed;
  }

  Elution elution(Analyte analyte, double amount) {
    SplittableRandom shape = Draws.ELUTION.of(scenario.seed(), analyte.subject());
    SplittableRandom jitter = Draws.ELUTION.of(seed, analyte.subject());
    SplittableRandom spray = Draws.SPRAY.of(seed, Double.doubleToLongBits(analyte.mz()));
    double progress = (analyte.irt() + 35) / 170;
    double bent =
        progress
            + bend * Math.sin(Math.PI * progress)
            + 0.006 * Math.sin(5 * Math.PI * progress + wobblePhase);
    double apex = runSeconds * (0.04 + shift + 0.9 * bent) + 0.6 * jitter.nextGaussian();
    double sigma = SIGMA_SECONDS * (0.8 + 0.4 * progress) * Draws.logNormal(shape, 0.15);
    double tau = sigma * shape.nextDouble(0.1, 0.7);
    return new Elution(analyte, apex, sigma, tau, amount * loading * Draws.logNormal(spray, 0.05));
  }

  /** The systematic mass error, in standard deviations of a strong peak's m/z. */
  double massBias(double seconds, double mz) {
    return massOffset + massDrift * (seconds / runSeconds - 0.5) + massTilt * (mz - 700) / 1000;
  }
}
