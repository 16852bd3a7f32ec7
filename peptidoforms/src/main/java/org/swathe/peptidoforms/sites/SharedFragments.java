package org.swathe.peptidoforms.sites;

import java.util.List;
import java.util.function.BiFunction;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.score.LibraryIons;
import org.swathe.peptidoforms.rows.Row;
import org.swathe.peptidoforms.sites.Claims.Claim;
import org.swathe.traml.Fragments;

/**
 * Isomers whose peaks overlap have most fragments in common. Their signal is divided between them
 * as the ions are that each has alone.
 *
 * @param ownIons of a claim against a rival placement
 */
record SharedFragments(
    IsomerGroup group, List<Claim> claims, BiFunction<Claim, Integer, PeakIons> ownIons) {

  /** An ion that is not seen is taken to be this high, over the detection floor. */
  private static final double UNSEEN_HEIGHT = 0.1;

  /** Changes the quantities of the claims' rows, which are in the same order. */
  void apportion(List<Row> rows) {
    boolean[] settled = new boolean[claims.size()];
    for (int one = 0; one < claims.size(); one++) {
      for (int other = one + 1; other < claims.size(); other++) {
        float distance = claims.get(one).widthsFrom(claims.get(other).apexSeconds());
        if (distance < Claims.APART_WIDTHS && !settled[one] && !settled[other]) {
          double ratio = amount(other, one) / amount(one, other);
          int minor = ratio <= 1 ? other : one;
          if (Double.isFinite(ratio)) {
            divide(rows, one + other - minor, minor, Math.min(ratio, 1 / ratio), distance);
            settled[minor] = true;
          }
        }
      }
    }
  }

  private void divide(List<Row> rows, int major, int minor, double ratio, float distanceWidths) {
    Quantities whole = rows.get(major).found().quantities();
    Quantities part = rows.get(minor).found().quantities();
    if (whole == null || part == null) {
      return;
    }
    // The overlap of two Gaussians of one width.
    double kept = 1 / (1 + ratio * Math.pow(0.5, 2 * distanceWidths * distanceWidths));
    Fragments fragments = rows.get(major).assay().fragments();
    float[] majorAreas = whole.corrected().clone();
    double total = 0;
    for (int f = 0; f < majorAreas.length; f++) {
      majorAreas[f] *= (float) (isShared(fragments, f, major, minor) ? kept : 1);
      total += majorAreas[f];
    }
    Fragments pattern = rows.get(minor).assay().fragments();
    float[] minorAreas = new float[part.corrected().length];
    double shares = 0;
    for (int f = 0; f < minorAreas.length; f++) {
      shares += LibraryIons.share(pattern, f);
    }
    for (int f = 0; f < minorAreas.length; f++) {
      minorAreas[f] = (float) (ratio * total * LibraryIons.share(pattern, f) / shares);
    }
    rows.set(major, rows.get(major).withAreas(majorAreas));
    rows.set(minor, rows.get(minor).withAreas(minorAreas));
  }

  private boolean isShared(Fragments fragments, int f, int one, int other) {
    int length = group.placements.length();
    int bond =
        fragments.type(f).holdsNTerminus() ? fragments.number(f) : length - fragments.number(f);
    return bond <= 0
        || bond >= length
        || group.states[claims.get(one).placement()][bond]
            == group.states[claims.get(other).placement()][bond];
  }

  /** The summed height of a claim's own ions over their summed share; NaN if it has none. */
  private double amount(int claim, int rival) {
    PeakIons own = ownIons.apply(claims.get(claim), claims.get(rival).placement());

    double heights = 0;
    double shares = 0;
    for (int i = 0; i < own.ions().size(); i++) {
      heights += Math.max(UNSEEN_HEIGHT, own.seen(i).realness() * own.seen(i).height());
      shares += own.ions().get(i).share();
    }
    return heights / shares;
  }
}
