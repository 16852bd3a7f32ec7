package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.log;
import static org.swathe.engine.score.Approximate.max;
import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.sqrt;
import static org.swathe.engine.score.Approximate.square;

import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.Trace;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.model.PeakShape;

/** Looks at one stretch of one scan series, and asks of any ion whether it elutes there. */
final class Probe {
  /** The most points in a stretch; DIANA's scores hold a stretch in one 64-bit word. */
  static final int CAPACITY = 63;

  /** A stretch reaches this many peak widths to each side. */
  private static final double REACH_WIDTHS = 2;

  /** Points where the profile is lower say little of an ion's mass. */
  static final float CORE = 0.2f;

  /** However empty a spectrum is, peptides of similar sequence share ions this often. */
  private static final float LEAST_CHANCE = 1e-3f;

  /** Peaks within about this many tolerances of each other come out as one centroid. */
  private static final float UNRESOLVED_TOLERANCES = 4;

  private final Extractor extractor;
  private final PeakIndex index;
  private final MassModel mass;
  private final PeakShape shape;
  private final Trace scratch = new Trace(CAPACITY);

  /** Each point's time after the middle point's; infinite beyond the run's ends. */
  private final float[] seconds = new float[CAPACITY];

  private final float[] widths = new float[CAPACITY];
  private final float[] profile = new float[CAPACITY];
  private final float[] taper = new float[CAPACITY];
  private int reach;
  private int length;
  private int middleScan;
  private float driftPpm;
  private float floor;
  private float profileSum;
  private float profileSquares;
  private float taperedSquares;

  /** The mean and variance, in widths, of a perfect trace seen through the profile. */
  private float profileMean;

  private float profileVariance;

  Probe(Extractor extractor, MassModel mass, PeakShape shape) {
    this.extractor = extractor;
    this.index = extractor.index();
    this.mass = mass;
    this.shape = shape;
  }

  void moveTo(int scan) {
    middleScan = scan;
    double middle = index.seconds(scan);
    int wanted = (int) Math.round(REACH_WIDTHS * shape.widthAt(middle) / index.cycleSeconds());
    reach = Math.max(3, Math.min(CAPACITY / 2, wanted));
    length = 2 * reach + 1;
    driftPpm = mass.driftAt(middle);
    floor = index.detectionFloor(scan);
    for (int p = 0; p < length; p++) {
      int at = scan - reach + p;
      boolean inRun = at >= 0 && at < index.scanCount();
      seconds[p] = inRun ? (float) (index.seconds(at) - middle) : 1e9f;
    }
  }

  /** Sets the elution profile: the run's, with this apex and width at half height. */
  void expect(double apexSeconds, float widthSeconds) {
    float centre = (float) (apexSeconds - middleSeconds());
    float perSecond = 1 / widthSeconds;
    float first = 0;
    float second = 0;
    profileSum = 1e-6f;
    profileSquares = 1e-6f;
    taperedSquares = 1e-6f;
    for (int p = 0; p < length; p++) {
      float x = min(10, (seconds[p] - centre) * perSecond);
      float height = shape.height(x);
      widths[p] = x;
      profile[p] = height;
      taper[p] = 1 / (1 + square(square(x)));
      profileSum += height;
      profileSquares += height * height;
      taperedSquares += height * height * taper[p];
      first += height * height * x;
      second += height * height * x * x;
    }
    profileMean = first / profileSquares;
    profileVariance = max(0.01f, second / profileSquares - square(profileMean));
  }

  PeakIndex index() {
    return index;
  }

  int length() {
    return length;
  }

  double middleSeconds() {
    return index.seconds(middleScan);
  }

  float floor() {
    return floor;
  }

  float profileMean() {
    return profileMean;
  }

  float profileVariance() {
    return profileVariance;
  }

  float profile(int point) {
    return profile[point];
  }

  float taper(int point) {
    return taper[point];
  }

  /** The point's distance from the apex, in peak widths. */
  float widths(int point) {
    return widths[point];
  }

  /** The first point of the peak itself. */
  int peakStart() {
    int p = 0;
    while (p < reach && profile[p] < CORE / 4) {
      p++;
    }
    return p;
  }

  /** The point after the peak's last. */
  int peakEnd() {
    int p = length;
    while (p > reach + 1 && profile[p - 1] < CORE / 4) {
      p--;
    }
    return p;
  }

  void extract(double mz, Trace into) {
    extractor.extract(
        mass.expected(mz, driftPpm),
        mass.halfWidth(mz),
        middleScan - reach,
        middleScan + reach + 1,
        into);
  }

  /**
   * Fits all that lies within the instrument's resolution of an ion. A taller neighbour there
   * merges with it into one centroid, and draws that out of the tolerance.
   */
  void lookAround(double mz, IonMatch into) {
    float expected = mass.expected(mz, driftPpm);
    float halfWidth = UNRESOLVED_TOLERANCES * mass.halfWidth(mz);
    extractor.extract(expected, halfWidth, middleScan - reach, middleScan + reach + 1, scratch);
    if (!Float.isNaN(fitShape(mz, scratch, into))) {
      into.odds = shapeOdds(into.shape) / chance(expected, halfWidth);
    }
  }

  /** Extracts and fits an ion whose trace is not needed afterwards. */
  void look(double mz, IonMatch into) {
    extract(mz, scratch);
    fit(mz, scratch, into);
  }

  void fit(double mz, Trace trace, IonMatch into) {
    float offset = fitShape(mz, trace, into);
    if (!Float.isNaN(offset)) {
      weigh(mz, offset, into);
      into.pointEvidence = pointEvidence(trace, into.chance);
    }
  }

  /** A faint ion has no shape, so each of its points is weighed alone. */
  private float pointEvidence(Trace trace, float chance) {
    float odds = 1;
    for (int i = 0; i < trace.seenCount(); i++) {
      int p = trace.seen(i);
      if (profile[p] > CORE / 2) {
        odds *=
            1
                + 0.5f
                    * profile[p]
                    * massOdds(trace.offset(p), trace.intensity()[p] / floor)
                    / chance;
      }
    }
    return log(min(1e20f, odds));
  }

  /** Returns the mean m/z error, from -1 to 1 over the tolerance; NaN if nothing is at the apex. */
  private float fitShape(double mz, Trace trace, IonMatch into) {
    into.clear(mz);
    float[] intensity = trace.intensity();
    float dot = 0;
    float taperedDot = 0;
    float squares = 0;
    float tapered = 0;
    float covered = 0;
    float moment = 0;
    float core = 0;
    float offset = 0;
    float mobility = 0;
    float perFloor = 1 / floor;
    for (int i = 0; i < trace.seenCount(); i++) {
      int p = trace.seen(i);
      float x = intensity[p] * perFloor;
      float overlap = x * profile[p];
      dot += overlap;
      taperedDot += overlap * taper[p];
      squares += x * x;
      tapered += x * x * taper[p];
      covered += profile[p];
      moment += overlap * widths[p];
      if (profile[p] > CORE) {
        core += intensity[p];
        offset += trace.weightedOffset(p);
        mobility += trace.weightedMobility(p);
      }
    }
    if (core == 0) {
      return Float.NaN;
    }
    into.height = taperedDot / taperedSquares;
    into.signal = core * perFloor;
    into.shape = min(1, taperedDot / sqrt(tapered * taperedSquares));
    into.wideShape = dot / sqrt(squares * profileSquares);
    into.cover = covered / profileSum;
    into.apexOffset = 2 * (moment / dot - profileMean);
    into.mobility = mobility / core;
    return offset / core;
  }

  /** A trace with its times and detection floors. */
  ElutionSample sample(Trace trace) {
    int half = Math.min(reach, Math.min(middleScan, index.scanCount() - 1 - middleScan));
    ElutionSample sample =
        new ElutionSample(
            new float[2 * half + 1], new float[2 * half + 1], new float[2 * half + 1]);
    for (int i = 0; i <= 2 * half; i++) {
      sample.seconds()[i] = (float) index.seconds(middleScan - half + i);
      sample.heights()[i] = trace.intensity()[reach - half + i];
      sample.floors()[i] = index.detectionFloor(middleScan - half + i);
    }
    return sample;
  }

  /** The trace of the ion last looked at. */
  Trace lastTrace() {
    return scratch;
  }

  /** The uncalibrated error of a peak that lies at this offset, from -1 to 1, in the tolerance. */
  float errorPpm(double mz, float offset) {
    return (float) ((mass.expected(mz, driftPpm) - mz + offset * mass.halfWidth(mz)) / mz * 1e6);
  }

  float massOdds(float offset, float signal) {
    return mass.odds(offset, signal);
  }

  /** The probability that a scan here has an unrelated peak within the tolerance. */
  float chance(double mz) {
    return chance((float) mz, mass.halfWidth(mz));
  }

  private float chance(float mz, float halfWidth) {
    return max(LEAST_CHANCE, index.chance(mz, halfWidth, middleScan));
  }

  /** Rises steeply towards a perfect fit, which chance seldom gives. */
  private static float shapeOdds(float shape) {
    return 0.15f * square(square(shape)) / (1.02f - shape);
  }

  /** The odds are the product of three ratios: of mass, of shape, and of any peak being there. */
  private void weigh(double mz, float offset, IonMatch ion) {
    ion.calibratedErrorPpm = offset * mass.halfWidth(mz) * 1e6f / ion.mz;
    ion.errorPpm = errorPpm(mz, offset);
    ion.massZ = offset / mass.relativeDeviation(ion.signal);
    ion.chance = chance(mz);
    ion.odds = massOdds(offset, ion.signal) * shapeOdds(ion.shape) / ion.chance;
  }
}
