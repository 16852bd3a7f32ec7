package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.swathe.chem.Masses;
import org.swathe.chem.Tolerance;
import org.swathe.dbsearch.database.PeptideDatabase;

/**
 * Gives each peak to the best hit that explains it. A fragment joins every pseudo spectrum that
 * elutes with it, and so lends itself to homologues, peptidoforms and chance matches. Decoys model
 * only the last of these.
 */
final class SharedPeaks {
  /** Where an ion also shows, in daltons: its isotopes, and without water or ammonia. */
  private static final double[] SATELLITES = {
    Masses.ISOTOPE_STEP, 2 * Masses.ISOTOPE_STEP, -Masses.WATER, -Masses.AMMONIA
  };

  /** In peak widths. The tail of a strong peak makes spectra of its own. */
  private static final double REACH = 1.5;

  /** Chance takes a peak or two; a hit that loses more than this is a homologue of the owner. */
  private static final double MIN_OWN_SHARE = 0.5;

  /** A hit that takes peaks from worse ones, with every m/z that it accounts for, rising. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Owner(long precursor, float[] explained) {}

  private final PeptideDatabase database;
  private final Tolerance tolerance;
  private final double reachSeconds;
  private final double ownerEvidence;

  /** From {@code ownerEvidence} on a hit, target or decoy, takes peaks in other spectra too. */
  SharedPeaks(
      PeptideDatabase database,
      Tolerance tolerance,
      double peakWidthSeconds,
      double ownerEvidence) {
    this.database = database;
    this.tolerance = tolerance;
    this.reachSeconds = REACH * peakWidthSeconds;
    this.ownerEvidence = ownerEvidence;
  }

  /** Of the hits in one isolation window, passes on those that keep enough peaks of their own. */
  void settle(List<Hit> hits, BiConsumer<Hit, TakenPeaks> survivors) {
    Map<Integer, List<Owner>> bySpectrum = new HashMap<>();
    TreeMap<Double, List<Owner>> byTime = new TreeMap<>();
    Set<Long> owners = new HashSet<>();
    TakenPeaks taken = new TakenPeaks(tolerance);
    NumberedIons ladder = new NumberedIons(database);
    for (Hit hit : hits.stream().sorted(Hit.BEST_FIRST).toList()) {
      List<Owner> sameSpectrum =
          bySpectrum.computeIfAbsent(hit.query().spectrum(), s -> new ArrayList<>(2));
      taken.clear();
      gather(sameSpectrum, hit, taken);
      if (reachSeconds > 0) {
        for (List<Owner> near :
            byTime.subMap(hit.seconds() - reachSeconds, hit.seconds() + reachSeconds).values()) {
          gather(near, hit, taken);
        }
      }
      if (!keepsPeaks(hit, taken)) {
        continue;
      }
      survivors.accept(hit, taken);
      if (reachSeconds > 0
          && hit.get(PsmScore.OWN_EVIDENCE) >= ownerEvidence
          && owners.add(hit.precursor())) {
        byTime
            .computeIfAbsent(hit.seconds(), t -> new ArrayList<>(2))
            .add(new Owner(hit.precursor(), explainedBy(hit, ladder)));
      } else {
        float[] matched = hit.ions().mz().clone();
        Arrays.sort(matched);
        sameSpectrum.add(new Owner(hit.precursor(), matched));
      }
    }
  }

  private static void gather(List<Owner> owners, Hit hit, TakenPeaks into) {
    for (Owner owner : owners) {
      if (owner.precursor() != hit.precursor()) {
        into.add(owner.explained());
      }
    }
  }

  private static boolean keepsPeaks(Hit hit, TakenPeaks taken) {
    MatchedPeaks ions = hit.ions();
    int own = ions.size();
    double all = 1e-6;
    double lost = 0;
    for (int i = 0; i < ions.size(); i++) {
      double evidence = Math.max(0, ions.evidence()[i]);
      all += evidence;
      if (taken.contains(ions.mz()[i])) {
        own--;
        lost += evidence;
      }
    }
    hit.set(PsmScore.OWN_EVIDENCE, hit.get(PsmScore.EVIDENCE) - lost);
    hit.set(PsmScore.OWN_MATCHES, Math.log(1 + own));
    hit.set(PsmScore.OWN_SHARE, 1 - lost / all);
    return own >= SpectrumScorer.MIN_MATCHES - 1 && 1 - lost / all >= MIN_OWN_SHARE;
  }

  /** All its ions, as another spectrum may hold those that its own lacks, and their satellites. */
  private float[] explainedBy(Hit hit, NumberedIons ladder) {
    DoubleStream.Builder explained = DoubleStream.builder();
    ladder.load(hit.form());
    // At low resolution that much from a few peptides would cover the whole spectrum.
    boolean exact = tolerance.unit() == Tolerance.Unit.PPM;
    for (int ion = 0; exact && ion < ladder.ions(); ion++) {
      if (NumberedIons.charge(ion) == 1 || (NumberedIons.isY(ion) && hit.charge() > 2)) {
        explained.add(ladder.mz(ion));
      }
    }
    for (int ion : hit.ions().ion()) {
      explained.add(ladder.mz(ion));
      for (int s = 0; exact && s < SATELLITES.length; s++) {
        explained.add(ladder.mz(ion) + SATELLITES[s] / NumberedIons.charge(ion));
      }
    }
    double[] sorted = explained.build().sorted().toArray();
    float[] mz = new float[sorted.length];
    for (int i = 0; i < mz.length; i++) {
      mz[i] = (float) sorted[i];
    }
    return mz;
  }
}
