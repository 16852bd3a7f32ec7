package org.swathe.engine.score;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.engine.model.QuickScores;

/** One possible peak of one assay, with its scores. */
public final class Candidate {
  private final int assay;
  private final float[] scores = new float[Subscore.COUNT];
  MatchedIons ions = MatchedIons.NONE;
  float apexSeconds;
  float widthSeconds;
  float presence;
  float traces;
  float prescore;
  float mobility;
  float rawErrorPpm;
  float calibratedErrorPpm;
  MatchedIons precursorPoints = MatchedIons.NONE;
  @Nullable ElutionSample elution;
  List<IonSample> ionSamples = List.of();
  BondEvidence bonds = BondEvidence.NONE;
  float isotopeShare;
  float rivalOdds;
  float orderByChance;
  boolean beaten;
  @Nullable Candidate nearMiss;

  Candidate(int assay) {
    this.assay = assay;
  }

  public int assay() {
    return assay;
  }

  public float apexSeconds() {
    return apexSeconds;
  }

  /** At half height. */
  public float widthSeconds() {
    return widthSeconds;
  }

  /** The scores that decided whether the rest were computed. */
  public QuickScores quickScores() {
    return new QuickScores(presence, traces, prescore);
  }

  /** The fragments' mean 1/K0; NaN without ion mobility. */
  public float mobility() {
    return mobility;
  }

  public float rawErrorPpm() {
    return rawErrorPpm;
  }

  public float calibratedErrorPpm() {
    return calibratedErrorPpm;
  }

  /** The monoisotopic peak scan by scan; empty unless it clearly elutes with the fragments. */
  public MatchedIons precursorPoints() {
    return precursorPoints;
  }

  /** Its clearest fragment's trace; null if none is tall enough to show its flanks. */
  public @Nullable ElutionSample elution() {
    return elution;
  }

  /** The share of their natural second isotope that its fragments have; NaN if they are weak. */
  public float isotopeShare() {
    return isotopeShare;
  }

  /** The odds that the peak is that of a homologue in the library, which lost it narrowly. */
  public float rivalOdds() {
    return rivalOdds;
  }

  /** The order score if the ions are moved the wrong way, to where no swap would put them. */
  public float orderByChance() {
    return orderByChance;
  }

  /** A near-miss decoy's scores at this peak; null if none was made, or it scored low. */
  public @Nullable Candidate nearMiss() {
    return nearMiss;
  }

  /** The matched fragments. */
  public MatchedIons ions() {
    return ions;
  }

  /** Frees what only calibration and competition need. */
  void forgetIons() {
    bonds = BondEvidence.NONE;
    ionSamples = List.of();
    elution = null;
    ions = MatchedIons.NONE;
    precursorPoints = MatchedIons.NONE;
  }

  public float get(Subscore score) {
    return scores[score.column()];
  }

  void set(Subscore score, float value) {
    scores[score.column()] = value;
  }

  void add(Subscore score, float value) {
    scores[score.column()] += value;
  }

  /** Copies the scores, in the order of {@link Subscore}. */
  public void copyScores(float[] into, int at) {
    System.arraycopy(scores, 0, into, at, scores.length);
  }
}
