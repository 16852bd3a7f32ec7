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
 * @param unlisted the assays of the identifications that the library lacks, by rising row
 */
public record RunResult(
    List<Identification> identifications,
    RunCalibration calibration,
    int searchedTargets,
    int uncoveredTargets,
    String classifier,
    List<ScoreWeight> scoreWeights,
    List<String> notes,
    List<UnlistedAssay> unlisted) {

  /** Of the library's own assays alone. */
  public RunResult(
      List<Identification> identifications,
      RunCalibration calibration,
      int searchedTargets,
      int uncoveredTargets,
      String classifier,
      List<ScoreWeight> scoreWeights,
      List<String> notes) {
    this(
        identifications,
        calibration,
        searchedTargets,
        uncoveredTargets,
        classifier,
        scoreWeights,
        notes,
        List.of());
  }

  /** The same run with other rows. */
  public RunResult with(List<Identification> others, List<UnlistedAssay> theirAssays) {
    return new RunResult(
        others,
        calibration,
        searchedTargets,
        uncoveredTargets,
        classifier,
        scoreWeights,
        notes,
        theirAssays);
  }

  public RunResult withNotes(List<String> others) {
    return new RunResult(
        identifications,
        calibration,
        searchedTargets,
        uncoveredTargets,
        classifier,
        scoreWeights,
        others,
        unlisted);
  }

  /** How much one subscore mattered to the classifier, as a share of the whole. */
  public record ScoreWeight(String name, double share) {}
}
