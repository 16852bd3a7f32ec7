package org.swathe.engine.score;

/** One backbone ion of the candidate being scored. Reused. */
final class LadderIon {
  IonSeries series = IonSeries.Y;
  int number;
  double mz;

  /** Its place among the library's fragments, or -1. */
  int listed;

  /** The library's share for it or, if it is not listed, for the weakest fragment that is. */
  float logShare;

  /** Over the detection floor. */
  float expectedHeight;

  /** The log odds that it is there; negative if it should show and does not. */
  float evidence;
}
