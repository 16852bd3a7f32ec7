package org.swathe.proteome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.swathe.base.Progress;
import org.swathe.base.Sorted;
import org.swathe.base.Workers;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.Masses;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.dbsearch.search.Siblings;
import org.swathe.engine.model.Calibration;
import org.swathe.prediction.IonRange;
import org.swathe.rtnorm.Curve;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;
import org.swathe.umpire.database.SearchSpace;

/**
 * Picks the few precursors of a proteome that deserve predicted fragments and the engine's time:
 * those with some ions of their ladder near their predicted retention time. Peptides of proteins
 * that were found need less. It never asks whether a peptide is a decoy, and a decoy counts as of
 * the protein that it reverses, so false targets and decoys pass equally often.
 */
record Screen(
    PeptideDatabase database,
    PredictedProteome proteome,
    Adaptation adaptation,
    Calibration calibration,
    Siblings siblings) {

  /** How far from its predicted time a precursor is looked for, in typical residuals. */
  private static final double REACH = 3;

  /** Charges that are rarer than 1 in 200 are not looked for. */
  private static final float MAX_CHARGE_COST = 5.3f;

  /** The ladder's score is smoothed, and so smaller than the log odds that the priors are. */
  private static final float PRIOR_WEIGHT = 0.5f;

  /** So many times as many precursors as will pass have their proteins looked up. */
  private static final int SHORTLIST = 4;

  /** Bounds the survey peaks of a window that is open at the top. */
  private static final double MAX_MZ = 5000;

  private static final int MAX_BANDS = 16;
  private static final double ISOTOPE_ROOM_TH = 2;
  private static final int CHARGE_BITS = 4;

  /** The best precursors, as by {@link org.swathe.dbsearch.search.PrecursorMatch#precursor}. */
  long[] best(int count, Run run, Workers workers, Progress progress) {
    List<IsolationWindow> windows = run.windows();
    progress.stage("Screening the proteome", windows.size());
    ScanSeries survey = run.survey();
    List<long[]> byWindow =
        workers.map(
            windows.size(),
            w -> {
              ScanSeries scans = run.scans(w);
              long[] scored =
                  scans.size() == 0 ? new long[0] : score(windows.get(w), scans, survey);
              progress.advance(1);
              return highest(scored, SHORTLIST * count);
            });
    long[] all =
        highest(byWindow.stream().flatMapToLong(Arrays::stream).toArray(), SHORTLIST * count);
    workers.forEachInBatches(all.length, i -> all[i] = withProteinPriors(all[i]));
    return Arrays.stream(highest(all, count))
        .map(key -> (long) formOf(key) << 8 | chargeOf(key))
        .toArray();
  }

  private long withProteinPriors(long key) {
    int form = formOf(key);
    float prior = (float) siblings.score(form) - PRIOR_WEIGHT * database.missedCleavages(form);
    return key(valueOf(key) + prior, form, chargeOf(key));
  }

  private static long[] highest(long[] keys, int count) {
    Arrays.sort(keys);
    return Arrays.copyOfRange(keys, Math.max(0, keys.length - count), keys.length);
  }

  private long[] score(IsolationWindow window, ScanSeries scans, ScanSeries survey) {
    TimeSlots time = TimeSlots.of(scans, calibration.peakWidthSeconds());
    double[][] irtBySlot = new double[Adaptation.FOLDS][time.count()];
    for (int fold = 0; fold < irtBySlot.length; fold++) {
      Curve irt = adaptation.time(fold).irt();
      Arrays.setAll(irtBySlot[fold], slot -> irt.at(time.endSeconds(slot)));
    }
    double lowest = Math.min(window.lowerMz(), MAX_MZ) - ISOTOPE_ROOM_TH;
    double highest = Math.min(window.upperMz(), MAX_MZ) + ISOTOPE_ROOM_TH;
    PeaksByMz precursors =
        new PeaksByMz(survey, lowest, highest, calibration.ms1(), time, 0, time.count());
    LongStream.Builder keys = LongStream.builder();
    for (Band band : bands(irtBySlot)) {
      PeaksByMz fragments =
          new PeaksByMz(
              scans,
              IonRange.DEFAULTS.minMz(),
              IonRange.DEFAULTS.maxMz(),
              calibration.ms2(),
              time,
              band.firstSlot(),
              band.lastSlot());
      score(window, band, irtBySlot, new LadderScore(fragments, precursors, time), keys);
    }
    return keys.build().toArray();
  }

  /** The peptides from one iRT up to another, and the slots that any of them is looked for in. */
  private record Band(double fromIrt, double toIrt, int firstSlot, int lastSlot) {}

  /** An index of a band's own scans is several times as quick to search as one of the whole run. */
  private List<Band> bands(double[][] irtBySlot) {
    double reach = 0;
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (int fold = 0; fold < irtBySlot.length; fold++) {
      reach = Math.max(reach, REACH * adaptation.time(fold).spread());
      first = Math.min(first, irtBySlot[fold][0]);
      last = Math.max(last, irtBySlot[fold][irtBySlot[fold].length - 1]);
    }
    double width = Math.max(reach, (last - first) / MAX_BANDS);
    List<Band> bands = new ArrayList<>();
    for (double from = first - reach; from < last + reach; from += width) {
      int firstSlot = Integer.MAX_VALUE;
      int lastSlot = 0;
      for (double[] irt : irtBySlot) {
        firstSlot = Math.min(firstSlot, Sorted.countBelow(irt, from - reach));
        lastSlot = Math.max(lastSlot, Sorted.countBelow(irt, from + width + reach));
      }
      bands.add(new Band(from, from + width, firstSlot, lastSlot));
    }
    return bands;
  }

  private void score(
      IsolationWindow window,
      Band band,
      double[][] irtBySlot,
      LadderScore score,
      LongStream.Builder keys) {
    FragmentLadder ladder = new FragmentLadder();
    double[] masses = new double[SearchSpace.MAX_LENGTH];
    for (int charge = database.space().lowestCharge();
        charge <= database.space().highestCharge();
        charge++) {
      int end = database.firstFrom(Masses.neutral(window.upperMz(), charge));
      for (int form = database.firstFrom(Masses.neutral(window.lowerMz(), charge));
          form < end;
          form++) {
        float irt = proteome.irt()[form];
        if (irt >= band.fromIrt()
            && irt < band.toIrt()
            && proteome.chargeCost(form, charge) <= MAX_CHARGE_COST) {
          database.residueMasses(form, masses);
          ladder.load(masses, database.length(form));
          float best = best(form, charge, ladder, irtBySlot[adaptation.foldOf(form)], score);
          if (best > 0) {
            float cost = proteome.chargeCost(form, charge) + database.variableModifications(form);
            keys.add(key(best - PRIOR_WEIGHT * cost, form, charge));
          }
        }
      }
    }
  }

  /** The score of the best slot near the predicted time; not above 0 if no ion shows there. */
  private float best(
      int form, int charge, FragmentLadder ladder, double[] irtBySlot, LadderScore score) {
    double irt = proteome.irt()[form];
    double spread = adaptation.time(adaptation.foldOf(form)).spread();
    int from = Sorted.countBelow(irtBySlot, irt - REACH * spread);
    int to = Sorted.countBelow(irtBySlot, irt + REACH * spread);
    if (from >= to) {
      return 0;
    }
    score.load(ladder, charge, from, to);
    double penalty = PRIOR_WEIGHT / spread;
    double best = 0;
    for (int slot = from; slot < to; slot++) {
      double here = score.at(slot) - penalty * Math.abs(irtBySlot[slot] - irt);
      if (here > best) {
        best = here;
      }
    }
    return (float) best - score.mean();
  }

  /** A precursor in a word that sorts by the value. A database has fewer than 2^28 forms. */
  private static long key(float value, int form, int charge) {
    return (long) ordered(Float.floatToIntBits(value)) << 32 | (long) form << CHARGE_BITS | charge;
  }

  private static float valueOf(long key) {
    return Float.intBitsToFloat(ordered((int) (key >> 32)));
  }

  /** Makes a float's bits sort as the float does, and back. */
  private static int ordered(int bits) {
    return bits ^ (bits >> 31 & Integer.MAX_VALUE);
  }

  private static int formOf(long key) {
    return (int) key >>> CHARGE_BITS;
  }

  private static int chargeOf(long key) {
    return (int) key & ((1 << CHARGE_BITS) - 1);
  }
}
