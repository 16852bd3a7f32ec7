package org.swathe.engine.result;

import java.util.List;

/**
 * One run searched against one library.
 *
 * @param identifications the targets and decoys that have a peak, by rising assay index; the
 *     default method keeps only the better of a target and its decoy
 * @param searchedTargets the targets that lie in an isolation window
 * @param uncoveredTargets the targets that lie in none
 * @param classifier the name of the learner that gave the scores
 * @param notes what the user should know, as sentences
 */
public record RunResult(
    List<Identification> identifications,
    RunCalibration calibration,
    int searchedTargets,
    int uncoveredTargets,
    String classifier,
    List<ScoreWeight> scoreWeights,
    List<String> notes) {

  /** How much one subscore mattered to the classifier, as a share of the whole. */
  public record ScoreWeight(String name, double share) {}
}
