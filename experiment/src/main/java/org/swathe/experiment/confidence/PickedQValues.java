package org.swathe.experiment.confidence;

import java.util.Arrays;
import org.swathe.classifier.QValues;
import org.swathe.classifier.SecondError;
import org.swathe.classifier.TargetDecoyCompetition;

/**
 * The q-values of one {@link Level}, after picked target-decoy competition among its assays. The
 * FDR is (decoys + 1) / targets, each decoy counted as the false targets that it stands for, plus
 * the share of near misses, which decoys do not show.
 */
public final class PickedQValues {
  private static final int NO_WINNER = -1;

  private final Contenders library;
  private final Level level;
  private final int[] rankOf;
  private final int[] winners;
  private final double[] qValues;

  /** {@code ranking} is the evidence's, which several levels can share. */
  public PickedQValues(Contenders library, Level level, Evidence evidence, int[] ranking) {
    this(library, level, evidence, ranking, false);
  }

  /** If {@code cautious}, with one standard error added to the decoys. */
  public PickedQValues(
      Contenders library, Level level, Evidence evidence, int[] ranking, boolean cautious) {
    this.library = library;
    this.level = level;
    int[] entryOf = level.entryOf();
    winners =
        TargetDecoyCompetition.picked(
            ranking,
            evidence::strength,
            library::isDecoy,
            assay -> entryOf[assay],
            level.entries());
    double[] strengths = Arrays.stream(winners).mapToDouble(evidence::strength).toArray();
    qValues =
        SecondError.added(
            QValues.weighted(
                strengths,
                rank -> library.falseTargets()[winners[rank]],
                library.heaviestDecoy(),
                cautious),
            strengths,
            rank -> library.isDecoy(winners[rank]),
            rank -> evidence.nearMissPep(winners[rank]));
    rankOf = new int[level.entries()];
    Arrays.fill(rankOf, NO_WINNER);
    for (int rank = 0; rank < winners.length; rank++) {
      rankOf[entryOf[winners[rank]]] = rank;
    }
  }

  /** The assays that won their entries, the strongest first. */
  public int[] winners() {
    return winners;
  }

  /** The q-value at the rank of an assay, target or decoy, that won its entry; otherwise 1. */
  public double qValueIfWinner(int assay) {
    int rank = rankOf[level.entryOf()[assay]];
    return rank != NO_WINNER && winners[rank] == assay ? qValues[rank] : 1;
  }

  /** An entry's q-value: 1 if it was not seen or a decoy won it. */
  public double qValueOfEntry(int entry) {
    int rank = rankOf[entry];
    return rank == NO_WINNER || library.isDecoy(winners[rank]) ? 1 : qValues[rank];
  }

  /** The q-value of the entry that a target is evidence for. */
  public double qValue(int assay) {
    return qValueOfEntry(level.entryOf()[assay]);
  }
}
