package org.swathe.engine.chromatogram;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.chem.Isotopes;
import org.swathe.chem.Masses;
import org.swathe.traml.Assay;

/**
 * One peak of a precursor's isotope envelope.
 *
 * @param share of the whole envelope
 */
public record PrecursorIsotope(double mz, float share) {
  public static final int FOLLOWED = 3;

  /** Enough to hold the three most abundant up to about 7 kDa. */
  private static final int ENVELOPE = 7;

  /** The three most abundant, by rising m/z. */
  public static List<PrecursorIsotope> mostAbundant(Assay assay) {
    float[] shares = new float[ENVELOPE];
    Isotopes.envelope(assay.peptide(), shares);
    double step = Masses.ISOTOPE_STEP / Math.max(1, assay.charge());
    return IntStream.range(0, ENVELOPE)
        .mapToObj(i -> new PrecursorIsotope(assay.mz() + i * step, shares[i]))
        .sorted(Comparator.comparingDouble(isotope -> -isotope.share))
        .limit(FOLLOWED)
        .sorted(Comparator.comparingDouble(PrecursorIsotope::mz))
        .toList();
  }
}
