package org.swathe.engine.score;

/** One possible peak of one assay, with its scores. */
public final class Candidate {
  private final int assay;
  private final float[] scores = new float[Subscore.COUNT];
  MatchedIons ions = MatchedIons.NONE;
  float apexSeconds;
  float widthSeconds;
  float promise;
  float mobility;
  float rawErrorPpm;
  float calibratedErrorPpm;
  MatchedIons precursorPoints = MatchedIons.NONE;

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

  /** The cheap part of the start score, which decides whether the rest is computed. */
  public float promise() {
    return promise;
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

  /** The matched fragments. */
  public MatchedIons ions() {
    return ions;
  }

  /** Frees what only calibration and competition need. */
  void forgetIons() {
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
