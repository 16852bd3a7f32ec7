package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.max;
import static org.swathe.engine.score.Approximate.sqrt;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.PeakMap;
import org.swathe.engine.extract.Trace;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.model.PeakShape;
import org.swathe.engine.model.QuickScores;
import org.swathe.engine.model.TimeModel;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

/**
 * Finds the few scans of an assay's time window that deserve full scoring. Its strongest fragments
 * are smoothed to the run's peak width; a scan scores by how rare those present are and by how well
 * they agree with the library, and gains from a precursor peak. Only the part of the window that
 * passes the {@link Presence} is traced.
 */
final class CandidateFinder {
  static final int MAX_CANDIDATES = 3;
  private static final int MAX_FRAGMENTS = LibraryIons.MAX_FRAGMENTS;

  /** A weaker peak than this share of the best almost never wins after full scoring. */
  private static final float MIN_SHARE_OF_BEST = 0.3f;

  /** The score counts ions, and is about the fourth root of the odds that they give. */
  private static final float TIME_WEIGHT = 0.25f;

  // What a peak outside the RT window needs beyond one inside: a sum, and a factor.
  private static final float FAR_OFF_PENALTY = 10;
  private static final float STRONG_TRACES = 4;

  private static final int MAX_MARGIN = Probe.CAPACITY;

  private final Extractor extractor;
  private final PeakIndex index;
  private final MassModel mass;
  private final TimeModel time;
  private final PeakShape shape;
  private final QuickScores least;
  private final Presence presence;
  private final Extractor survey;
  private final MassModel surveyMass;

  /** By survey scan, the nearest of the window's scans; and the reverse. */
  private final int[] scanOfSurvey;

  private final int[] surveyOfScan;

  /** The smoothing kernel at each scan, made when first needed. */
  private final float[][] kernels;

  private final Trace trace;
  private final float[] smoothed;
  private final float[] rarity;
  private final float[] dot;
  private final float[] total;
  private final int[] bestScans = new int[MAX_CANDIDATES + 1];
  private final float[] bestScores = new float[MAX_CANDIDATES + 1];
  private float[] kernel = {1};
  private int margin;

  private double expectedSeconds;
  private double spreadSeconds;
  private int windowFrom;
  private int windowTo;
  private int found;
  private final IntToDoubleFunction penalty = this::timePenalty;

  CandidateFinder(Extractor survey, Extractor extractor, PeakMap map, Calibration calibration) {
    this.survey = survey;
    this.extractor = extractor;
    index = extractor.index();
    mass = calibration.ms2();
    time = calibration.time();
    shape = calibration.peakShape();
    least = calibration.thresholds().least();
    presence = new Presence(map, index.scanCount(), mass);
    surveyMass = calibration.ms1();
    scanOfSurvey = index.nearestScans(survey.index());
    surveyOfScan = survey.index().nearestScans(index);
    kernels = new float[index.scanCount()][];
    int capacity = index.scanCount() + 2 * MAX_MARGIN;
    trace = new Trace(Math.max(capacity, scanOfSurvey.length));
    smoothed = new float[capacity];
    rarity = new float[capacity];
    dot = new float[capacity];
    total = new float[capacity];
  }

  /** Returns how many candidates there are; {@link #scan} then gives them, the best first. */
  int find(Assay assay) {
    found = 0;
    double expected = time.seconds().at(assay.irt());
    expectedSeconds = expected;
    spreadSeconds = time.spreadSeconds().at(assay.irt());
    windowFrom = 0;
    windowTo = index.scanCount();
    if (!Double.isNaN(expected)) {
      double half = time.halfWindowSeconds().at(assay.irt());
      boolean inRun =
          expected + half >= index.seconds(0) && expected - half <= index.seconds(windowTo - 1);
      windowFrom = index.scanAt(expected - half);
      windowTo = inRun ? Math.min(windowTo, index.scanAt(expected + half) + 2) : windowFrom;
    }
    presence.load(assay.fragments(), mass.driftAt(index.seconds((windowFrom + windowTo) >>> 1)));
    if (windowFrom < windowTo
        && presence.reaches(least.presence(), windowFrom, windowTo, penalty)) {
      int reach = kernelAt(Math.min(presence.lastScan, windowTo - 1)).length / 2 + 1;
      look(
          assay,
          Math.max(windowFrom, presence.firstScan - reach),
          Math.min(windowTo, presence.lastScan + 1 + reach));
    }
    while (found > 0 && traces(found - 1) < least.traces()) {
      found--;
    }
    while (found > 1 && bestScores[found - 1] < MIN_SHARE_OF_BEST * bestScores[0]) {
      found--;
    }
    return found;
  }

  /**
   * Whether the assay last given to {@link #find} has a strong peak outside its RT window, as one
   * does whose library RT is far off. It is then the first candidate.
   */
  boolean findElsewhere(Assay assay) {
    if (time.farOffSeconds() == 0 || windowTo - windowFrom == index.scanCount()) {
      return false;
    }
    int scan = presence.strongest(least.presence() + FAR_OFF_PENALTY);
    if (scan < 0 || (scan >= windowFrom && scan < windowTo)) {
      return false;
    }
    found = 0;
    int reach = 2 * kernelAt(Math.min(scan, index.scanCount() - 1)).length;
    expectedSeconds = Double.NaN;
    look(assay, Math.max(0, scan - reach), Math.min(index.scanCount(), scan + reach));
    return found > 0
        && bestScores[0] >= STRONG_TRACES * least.traces()
        && (bestScans[0] < windowFrom || bestScans[0] >= windowTo);
  }

  private void look(Assay assay, int from, int to) {
    kernel = kernelAt((from + to) >>> 1);
    margin = kernel.length / 2;
    int length = to - from + 2 * margin;
    combine(length, accumulate(assay.fragments(), from, to, length));
    if (scanOfSurvey.length > 0) {
      addPrecursor(assay.mz(), from, to, length);
    }
    pick(from, to);
  }

  private float[] kernelAt(int scan) {
    if (kernels[scan] == null) {
      float widthScans = (float) (shape.widthAt(index.seconds(scan)) / index.cycleSeconds());
      int reach = Math.max(1, Math.min(MAX_MARGIN, Math.round(widthScans * 0.7f)));
      float[] weights = new float[2 * reach + 1];
      float sum = 0;
      for (int k = 0; k < weights.length; k++) {
        weights[k] = shape.height((reach - k) / max(1.5f, widthScans * 0.85f));
        sum += weights[k];
      }
      for (int k = 0; k < weights.length; k++) {
        weights[k] /= sum;
      }
      kernels[scan] = weights;
    }
    return kernels[scan];
  }

  int scan(int candidate) {
    return bestScans[candidate];
  }

  /** The first two quick scores of a candidate. */
  float presence(int candidate) {
    return presence.at(bestScans[candidate], penalty);
  }

  /** A peak that trails another of its assay is less likely the one. */
  float traces(int candidate) {
    return bestScores[candidate] * sqrt(bestScores[candidate] / bestScores[0]);
  }

  private float accumulate(Fragments fragments, int from, int to, int length) {
    Arrays.fill(rarity, 0, length, 0);
    Arrays.fill(dot, 0, length, 0);
    Arrays.fill(total, 0, length, 1e-9f);
    int middle = (from + to) >>> 1;
    float drift = mass.driftAt(index.seconds(middle));

    float libraryTotal = 0;
    for (int f = 0; f < Math.min(MAX_FRAGMENTS, fragments.size()); f++) {
      float share = LibraryIons.share(fragments, f);
      libraryTotal += share;
      float mz = mass.expected(fragments.mz(f), drift);
      float halfWidth = mass.halfWidth(mz);
      extractor.extract(mz, halfWidth, from, to, trace);
      if (trace.seenCount() > 0) {
        float background = smoothFragment(from) / backgroundScans(from, to);
        float weight = 1 - Approximate.log(max(2e-3f, index.chance(mz, halfWidth, middle)));
        addFragment(length, weight, 0.5f + background, sqrt(share));
      }
    }
    return libraryTotal;
  }

  /**
   * A stretch that was chosen for its peaks says nothing of the background, so the window counts.
   */
  private int backgroundScans(int from, int to) {
    return Math.max(to - from, windowTo - windowFrom);
  }

  /** Up to doubles the score. A faint peptide may show only one or two fragments beside it. */
  private void addPrecursor(double precursorMz, int from, int to, int length) {
    int first = surveyOfScan[from];
    float mz =
        surveyMass.expected(precursorMz, surveyMass.driftAt(index.seconds((from + to) >>> 1)));
    survey.extract(mz, surveyMass.halfWidth(mz), first, surveyOfScan[to - 1] + 1, trace);
    float sum = 0;
    for (int i = 0; i < trace.seenCount(); i++) {
      int point = trace.seen(i);
      int scan = Math.max(from, Math.min(to - 1, scanOfSurvey[first + point]));
      sum += spread(point, survey.index().detectionFloor(first + point), scan - from);
    }
    float background = 0.5f + sum / backgroundScans(from, to);
    for (int i = 0; i < length; i++) {
      rarity[i] *= 1 + smoothed[i] / (smoothed[i] + background);
      smoothed[i] = 0;
    }
  }

  private float smoothFragment(int from) {
    float sum = 0;
    for (int i = 0; i < trace.seenCount(); i++) {
      int point = trace.seen(i);
      sum += spread(point, index.detectionFloor(from + point), point);
    }
    return sum;
  }

  /** Spreads a peak over its neighbours, less the further its mass is off. Returns its root. */
  private float spread(int point, float floor, int at) {
    float offset = trace.offset(point);
    float height = trace.intensity()[point] / floor * (1 - 0.9f * offset * offset);
    for (int k = 0; k < kernel.length; k++) {
      smoothed[at + k] += height * kernel[k];
    }
    return sqrt(height);
  }

  /** Same index in every array and no branch, so that the compiler vectorises it. */
  private void addFragment(int length, float weight, float background, float libraryRoot) {
    for (int i = 0; i < length; i++) {
      float height = smoothed[i];
      rarity[i] += weight * height / (height + background);
      dot[i] += libraryRoot * (float) Math.sqrt(height);
      total[i] += height;
      smoothed[i] = 0;
    }
  }

  private void combine(int length, float libraryTotal) {
    for (int i = 0; i < length; i++) {
      rarity[i] *= 0.4f + 0.6f * dot[i] * dot[i] / (total[i] * libraryTotal);
    }
  }

  private void pick(int from, int to) {
    for (int scan = from; scan < to; scan++) {
      int i = scan - from + margin;
      float score = rarity[i];
      boolean contends = score > (found < MAX_CANDIDATES ? least.traces() : bestScores[found - 1]);
      if (contends && isLocalMaximum(i)) {
        insert(scan, score * Approximate.exp(-TIME_WEIGHT * timePenalty(scan)));
      }
    }
  }

  private float timePenalty(int scan) {
    double miss = index.seconds(Math.min(scan, index.scanCount() - 1)) - expectedSeconds;
    return Double.isNaN(miss)
        ? 0
        : -Approximate.log(time.likelihood((float) (miss / spreadSeconds), spreadSeconds));
  }

  private boolean isLocalMaximum(int i) {
    for (int d = 1; d <= margin; d++) {
      if (rarity[i - d] >= rarity[i] || rarity[i + d] > rarity[i]) {
        return false;
      }
    }
    return true;
  }

  private void insert(int scan, float score) {
    int at = found;
    while (at > 0 && bestScores[at - 1] < score) {
      bestScores[at] = bestScores[at - 1];
      bestScans[at] = bestScans[at - 1];
      at--;
    }
    bestScores[at] = score;
    bestScans[at] = scan;
    found = Math.min(MAX_CANDIDATES, found + 1);
  }
}
