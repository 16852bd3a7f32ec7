package org.swathe.engine.score;

import static org.swathe.engine.score.Approximate.min;
import static org.swathe.engine.score.Approximate.square;

import java.util.Arrays;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.chem.Masses;
import org.swathe.traml.Assay;

/**
 * Scores of the b and y ions that the library does not list. They were not used to find the peak,
 * so they are independent evidence. An ion counts less the more it towers over the library's
 * weakest, since it would then have been listed.
 */
final class SeriesScores {
  /** Ions of up to this many residues are common to many peptides. */
  private static final int SHORT = 2;

  private static final int MIN_DOUBLY_CHARGED = 5;

  private final Probe probe;
  private final IsotopeScores isotopes;
  private final LibraryIons library;
  private final MatchedIons matched;
  private final IonMatch ion = new IonMatch();
  private float[] yEvidence = new float[0];
  private float[] bEvidence = new float[0];
  private float ceiling;

  /** The chance that an unlisted ion of the likeliest kind rises above the floor. */
  private float visibility;

  private float gaps;
  private float points;
  private float ungated;
  private float losses;
  private int tried;

  /** What the last ion looked at added: nothing if the library lists it. */
  private float added;

  SeriesScores(Probe probe, IsotopeScores isotopes, LibraryIons library, MatchedIons matched) {
    this.probe = probe;
    this.isotopes = isotopes;
    this.library = library;
    this.matched = matched;
  }

  void score(Assay assay, FragmentLadder ladder, Candidate into) {
    int length = ladder.length();
    if (yEvidence.length <= length) {
      yEvidence = new float[2 * length + 1];
      bEvidence = new float[2 * length + 1];
    }
    Arrays.fill(yEvidence, 0, length + 1, 0);
    Arrays.fill(bEvidence, 0, length + 1, 0);
    ceiling = 1.5f + 2 * library.scale * library.shares[library.count - 1];
    float weakest = library.scale * library.shares[library.count - 1];
    visibility = (weakest + 0.3f) / (weakest + 3);
    gaps = 0;
    points = 0;
    ungated = 0;
    losses = 0;
    tried = 0;
    // The last residue alone, and all but it, are the same in a target and its decoys.
    for (int n = 2; n < length; n++) {
      yEvidence[n] = look(ladder.mz(IonType.Y, n, 1), 1, 0.85f);
      into.add(n <= SHORT ? Subscore.SERIES_SHORT : Subscore.SERIES_Y, added);
      if (n < length - 1) {
        bEvidence[n] = look(ladder.mz(IonType.B, n, 1), 1, min(0.7f, 6f / (n * n)));
        into.add(n <= SHORT ? Subscore.SERIES_SHORT : Subscore.SERIES_B, added);
      }
      if (assay.charge() > 1 && n >= MIN_DOUBLY_CHARGED && 2 * n >= length) {
        yEvidence[n] += look(ladder.mz(IonType.Y, n, 2), 2, assay.charge() > 2 ? 0.45f : 0.08f);
        into.add(Subscore.SERIES_DOUBLY, added);
      }
    }
    float neighbours = 0;
    float pairs = 0;
    for (int n = 2; n < length; n++) {
      neighbours += min(yEvidence[n], yEvidence[n + 1]) + min(bEvidence[n], bEvidence[n + 1]);
      pairs += min(yEvidence[n], bEvidence[length - n]);
    }
    into.set(Subscore.SERIES_UNGATED, ungated);
    into.set(Subscore.SERIES_LOSSES, losses);
    into.set(Subscore.SERIES_LADDER, neighbours);
    into.set(Subscore.SERIES_PAIRS, pairs);
    into.set(Subscore.SERIES_TRIED, tried);
    into.set(Subscore.SERIES_GAPS, gaps);
    into.set(Subscore.SERIES_POINTS, points);
  }

  /** The ion's evidence, whether the library lists it or not. */
  private float look(double mz, int charge, float propensity) {
    added = 0;
    if (!probe.index().covers(mz)) {
      return 0;
    }
    for (int f = 0; f < library.count; f++) {
      if (Math.abs(library.matches[f].mz - (float) mz) < 0.02f) {
        return library.matches[f].evidence(1);
      }
    }
    tried++;
    probe.look(mz, ion);
    points += propensity * Points.evidence(probe, mz, probe.lastTrace(), 0.3f * ceiling);
    float prior = propensity * visibility;
    // An ion that should show and does not counts against the peptide; one under noise does not.
    float absence = ion.height > 0.2f * ceiling ? 0.5f * prior : prior;
    gaps -= Approximate.log(1 - absence);
    prior /= 1 - absence;
    if (ion.odds * prior < 0.1f) {
      return 0;
    }
    ungated += ion.evidence(prior);
    float gated = prior / square(1 + square(ion.height / ceiling));
    if (ion.odds * gated > 2) {
      gated *= 1 - 0.95f * isotopes.doubt(ion, charge);
    }
    added = ion.evidence(gated);
    matched.add(ion, added);
    if (added > 1 && ion.height > 2) {
      float parent = ion.height;
      probe.look(mz - Masses.WATER / charge, ion);
      losses += ion.evidence(0.2f / square(1 + square(ion.height / parent)));
    }
    return added;
  }
}
