package org.swathe.experiment.confidence;

import java.util.Arrays;

/**
 * Picked target-decoy competition at one {@link Level} (Savitski et al. 2015). Each entry goes to
 * its strongest assay, target or decoy, ties to the decoy. Down the ranking of the winners, the
 * error rate is (decoys + 1) / targets, each decoy counted as the false targets that it stands for.
 */
public final class Standings {
  private static final int NO_WINNER = -1;

  private final Contenders library;
  private final Level level;
  private final int[] winnerOf;
  private final int[] winners;
  private final double[] qValues;

  /** {@code ranking} is the evidence's, which several levels can share. */
  public Standings(Contenders library, Level level, Evidence evidence, int[] ranking) {
    this.library = library;
    this.level = level;
    winnerOf = new int[level.entries()];
    Arrays.fill(winnerOf, NO_WINNER);
    int[] order = new int[level.entries()];
    int count = 0;
    for (int assay : ranking) {
      int entry = level.entryOf()[assay];
      if (entry == Level.NO_ENTRY) {
        continue;
      }
      if (winnerOf[entry] == NO_WINNER) {
        order[count++] = entry;
        winnerOf[entry] = assay;
      } else if (library.isDecoy(assay)
          && evidence.strength(assay) == evidence.strength(winnerOf[entry])) {
        winnerOf[entry] = assay;
      }
    }
    winners = new int[count];
    Arrays.setAll(winners, rank -> winnerOf[order[rank]]);
    qValues = countDown(evidence);
  }

  /** The assays that won their entries, the strongest first. */
  public int[] winners() {
    return winners;
  }

  /** The q-value at the rank of an assay, target or decoy, that won its entry; otherwise 1. */
  public double qValueIfWinner(int assay) {
    int entry = level.entryOf()[assay];
    return winnerOf[entry] == assay ? qValues[entry] : 1;
  }

  /** An entry's q-value: 1 if it was not seen or a decoy won it. */
  public double qValueOfEntry(int entry) {
    return winnerOf[entry] == NO_WINNER || library.isDecoy(winnerOf[entry]) ? 1 : qValues[entry];
  }

  /** The q-value of the entry that a target is evidence for. */
  public double qValue(int assay) {
    return qValueOfEntry(level.entryOf()[assay]);
  }

  private double[] countDown(Evidence evidence) {
    double[] rates = new double[winners.length];
    double falseTargets = library.heaviestDecoy();
    int targets = 0;
    for (int rank = 0; rank < winners.length; rank++) {
      falseTargets += library.falseTargets()[winners[rank]];
      targets += library.isDecoy(winners[rank]) ? 0 : 1;
      boolean tiedWithNext =
          rank + 1 < winners.length
              && evidence.strength(winners[rank]) == evidence.strength(winners[rank + 1]);
      rates[rank] = tiedWithNext || targets == 0 ? 1 : falseTargets / targets;
    }
    double[] byEntry = new double[level.entries()];
    double lowest = 1;
    for (int rank = winners.length - 1; rank >= 0; rank--) {
      lowest = Math.min(lowest, rates[rank]);
      byEntry[level.entryOf()[winners[rank]]] = lowest;
    }
    return byEntry;
  }
}
