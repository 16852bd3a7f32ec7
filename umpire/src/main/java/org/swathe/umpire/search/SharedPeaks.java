package org.swathe.umpire.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.swathe.chem.Masses;
import org.swathe.chem.Tolerance;
import org.swathe.umpire.database.PeptideDatabase;

/**
 * Gives each peak to the best hit that explains it. A fragment joins every pseudo spectrum that
 * elutes with it, and so lends itself to homologues, modified forms and chance matches. Decoys
 * model only the last of these.
 */
final class SharedPeaks {
  /** Where an ion also shows, in daltons: its isotopes, and without water or ammonia. */
  private static final double[] SATELLITES = {
    0, Masses.ISOTOPE_STEP, 2 * Masses.ISOTOPE_STEP, -Masses.WATER, -Masses.AMMONIA
  };

  /** Two isotope steps, and a little: what a wrongly picked monoisotopic peak can be off by. */
  private static final double MAX_ISOTOPE_SHIFT = 2.1;

  /** A hit that takes peaks from worse ones, with every m/z that it accounts for, rising. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Owner(Hit hit, float[] explained) {}

  private final PeptideDatabase database;
  private final Tolerance tolerance;
  private final double peakWidthSeconds;
  private final double ownerEvidence;

  /**
   * @param ownerEvidence from this on a hit, target or decoy, takes peaks in other spectra too
   */
  SharedPeaks(
      PeptideDatabase database,
      Tolerance tolerance,
      double peakWidthSeconds,
      double ownerEvidence) {
    this.database = database;
    this.tolerance = tolerance;
    this.peakWidthSeconds = peakWidthSeconds;
    this.ownerEvidence = ownerEvidence;
  }

  /** Of the hits in one isolation window, those that keep enough peaks of their own. */
  List<Hit> settle(List<Hit> hits) {
    Map<Integer, List<Owner>> bySpectrum = new HashMap<>();
    TreeMap<Double, List<Owner>> byTime = new TreeMap<>();
    List<Hit> kept = new ArrayList<>();
    List<Owner> rivals = new ArrayList<>();
    Ladder ladder = new Ladder(database);
    for (Hit hit : hits.stream().sorted(Hit.BEST_FIRST).toList()) {
      List<Owner> sameSpectrum =
          bySpectrum.computeIfAbsent(hit.query().spectrum(), s -> new ArrayList<>(2));
      rivals.clear();
      rivals.addAll(sameSpectrum);
      if (peakWidthSeconds > 0) {
        byTime
            .subMap(hit.seconds() - peakWidthSeconds, hit.seconds() + peakWidthSeconds)
            .values()
            .forEach(rivals::addAll);
      }
      rivals.removeIf(rival -> rival.hit().precursor() == hit.precursor());
      if (rivals.stream().anyMatch(rival -> isIsotopeOf(hit, rival.hit()))
          || !keepsPeaks(hit, rivals)) {
        continue;
      }
      kept.add(hit);
      Owner owner = new Owner(hit, explainedBy(hit, ladder));
      if (peakWidthSeconds > 0 && hit.get(Subscore.OWN_EVIDENCE) >= ownerEvidence) {
        byTime.computeIfAbsent(hit.seconds(), t -> new ArrayList<>(2)).add(owner);
      } else {
        sameSpectrum.add(owner);
      }
    }
    return kept;
  }

  /**
   * The wrong-monoisotope filter (Tsou's thesis, 2.2.12): a form that elutes with a better one of
   * the same sequence and lies an isotope or two from it, as a deamidated one does, is that
   * isotope.
   */
  private boolean isIsotopeOf(Hit hit, Hit better) {
    double shift = Math.abs(database.mass(hit.form()) - database.mass(better.form()));
    return database.sequence(hit.form()) == database.sequence(better.form())
        && hit.charge() == better.charge()
        && shift > 0.5
        && shift < MAX_ISOTOPE_SHIFT;
  }

  private boolean keepsPeaks(Hit hit, List<Owner> rivals) {
    MatchedIons ions = hit.ions();
    int own = ions.size();
    double evidence = hit.get(Subscore.EVIDENCE);
    for (int i = 0; i < ions.size(); i++) {
      if (isTaken(ions.mz()[i], rivals)) {
        own--;
        evidence -= Math.max(0, ions.evidence()[i]);
      }
    }
    hit.set(Subscore.OWN_EVIDENCE, evidence);
    hit.set(Subscore.OWN_MATCHES, Math.log1p(own));
    hit.set(Subscore.OWN_SHARE, (double) own / ions.size());
    return own >= SpectrumScorer.MIN_MATCHES;
  }

  private boolean isTaken(float mz, List<Owner> rivals) {
    float halfWidth = (float) tolerance.halfWidth(mz);
    for (int r = 0; r < rivals.size(); r++) {
      float[] explained = rivals.get(r).explained();
      int at = Arrays.binarySearch(explained, mz - halfWidth);
      if (at >= 0 || (-at - 1 < explained.length && explained[-at - 1] <= mz + halfWidth)) {
        return true;
      }
    }
    return false;
  }

  private float[] explainedBy(Hit hit, Ladder ladder) {
    // At low resolution the satellites of a few peptides would cover the whole spectrum.
    int satellites = tolerance.unit() == Tolerance.Unit.PPM ? SATELLITES.length : 1;
    ladder.load(hit.form());
    float[] explained = new float[hit.ions().size() * satellites];
    for (int i = 0; i < explained.length; i++) {
      int ion = hit.ions().ion()[i / satellites];
      explained[i] = (float) (ladder.mz(ion) + SATELLITES[i % satellites] / Ladder.charge(ion));
    }
    Arrays.sort(explained);
    return explained;
  }
}
