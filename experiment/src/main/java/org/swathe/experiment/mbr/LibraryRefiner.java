package org.swathe.experiment.mbr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.confidence.Level;
import org.swathe.experiment.confidence.PickedQValues;
import org.swathe.experiment.store.Refinement.Entry;

/**
 * Learns times and fragment intensities from the first pass. A false target that was lucky there
 * gets an assay fitted to its lucky peak, and will be found again. So nothing here tells targets
 * from decoys: lucky decoys are selected and refined alike, and later count those false targets.
 */
public final class LibraryRefiner {
  /** Wider than what is reported; a doubtful entry carries its doubt into the MBR pass. */
  private static final double LIBRARY_Q = 0.05;

  /** With fewer entries the MBR pass could neither calibrate nor train. */
  private static final int MIN_ENTRIES = 100;

  private LibraryRefiner() {}

  /** Goes through the runs twice, holding one at a time. Empty if too little was found. */
  public static List<Entry> refine(Contenders library, Iterable<RunResult> runs) {
    Evidence evidence = new Evidence(library.size());
    CommonRtScale byIrt = new CommonRtScale(library.size(), true);
    CommonRtScale bySeconds = new CommonRtScale(library.size(), false);
    boolean allHaveIrt = true;
    for (RunResult run : runs) {
      evidence.add(run);
      byIrt.add(run);
      bySeconds.add(run);
      allHaveIrt &= run.identifications().stream().noneMatch(LibraryRefiner::lacksIrt);
    }
    PickedQValues qValues =
        new PickedQValues(library, Level.precursors(library), evidence, evidence.ranking());
    int[] selected =
        Arrays.stream(qValues.winners())
            .filter(a -> qValues.qValueIfWinner(a) <= LIBRARY_Q)
            .toArray();
    if (selected.length < MIN_ENTRIES) {
      return List.of();
    }
    Observations[] observations = new Observations[library.size()];
    Arrays.stream(selected).forEach(assay -> observations[assay] = new Observations());
    for (RunResult run : runs) {
      gather(run, (allHaveIrt ? byIrt : bySeconds).of(run), evidence, observations);
    }
    double[] peps = peps(library, evidence, qValues.winners());
    List<Entry> entries = new ArrayList<>();
    for (int rank = 0; rank < selected.length; rank++) {
      int assay = selected[rank];
      float[] intensities =
          observations[assay].intensities(library.assays().get(assay).fragments());
      double nearMiss = evidence.nearMissPep(assay);
      entries.add(
          new Entry(
              assay,
              observations[assay].irt(),
              intensities,
              Math.max(nearMiss, peps[rank]),
              nearMiss));
    }
    entries.sort(Comparator.comparingInt(Entry::assay));
    return entries;
  }

  private static boolean lacksIrt(Identification found) {
    return found.qValue() <= LIBRARY_Q && !Float.isFinite(found.peak().observedIrt());
  }

  /** An entry's confident peaks count, and its best one in any case. */
  private static void gather(
      RunResult run,
      ToDoubleFunction<Peak> aligned,
      Evidence evidence,
      Observations[] observations) {
    for (Identification found : run.identifications()) {
      if (observations[found.assay()] == null) {
        continue;
      }
      float strength = Evidence.strength(found.pep(), found.score());
      if (found.qValue() <= Evidence.CONFIDENT_Q || evidence.isBest(found)) {
        observations[found.assay()].add(
            strength, aligned.applyAsDouble(found.peak()), found.quantities());
      }
    }
  }

  private static double[] peps(Contenders library, Evidence evidence, int[] winners) {
    double[] strengths = new double[winners.length];
    boolean[] decoy = new boolean[winners.length];
    for (int rank = 0; rank < winners.length; rank++) {
      strengths[rank] = evidence.strength(winners[rank]);
      decoy[rank] = library.isDecoy(winners[rank]);
    }
    return ErrorRates.estimate(
            strengths, decoy, 1 / library.heaviestDecoy(), ClassifierSettings.DEFAULTS)
        .peps();
  }
}
