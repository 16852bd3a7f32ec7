package org.swathe.training;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Ions;
import org.swathe.prediction.network.Input;

/**
 * A measured spectrum. The outputs are logarithms of intensities, up to a constant. The loss is the
 * distance between unit vectors, which unlike its square lets a poor spectrum count for little. It
 * is taken once of the intensities and once of their roots, which gives weak ions a say.
 *
 * @param ions those that were looked for
 * @param roots the square roots of their intensities, which are 0 for the unlisted
 * @param ceiling the root that an unlisted ion may reach: 0, unless only the top ions are listed
 */
record SpectrumExample(Origin origin, int charge, short[] ions, float[] roots, float ceiling)
    implements Example {
  private static final Pattern ION =
      Pattern.compile("([by])(\\d+)(?:-(H2O|NH3|H3PO4))?(?:\\^(\\d))?:([\\d.eE+-]+)");

  static SpectrumExample read(Tables.Row row, LookedFor.Limits limits) {
    int charge = (int) row.number("charge");
    Ions all = new Ions(row.peptide(), charge);
    float[] listed = new float[all.count()];
    float least = 1;
    for (Matcher ion = ION.matcher(row.text("ions")); ion.find(); ) {
      int index =
          all.find(
              ion.group(1).equals("b") ? IonType.B : IonType.Y,
              Integer.parseInt(ion.group(2)),
              ion.group(4) == null ? 1 : Integer.parseInt(ion.group(4)),
              ion.group(3) == null ? NeutralLoss.NONE : NeutralLoss.valueOf(ion.group(3)));
      float root = (float) Math.sqrt(Double.parseDouble(ion.group(5)));
      least = Math.min(least, root);
      if (index >= 0) {
        listed[index] = root;
      }
    }
    short[] ions = new short[listed.length];
    float[] roots = new float[listed.length];
    int count = 0;
    for (int ion = 0; ion < listed.length; ion++) {
      if (all.canForm(ion) && limits.include(all, ion)) {
        ions[count] = (short) ion;
        roots[count++] = listed[ion];
      }
    }
    return new SpectrumExample(
        row.origin(),
        charge,
        Arrays.copyOf(ions, count),
        Arrays.copyOf(roots, count),
        row.number("complete") == 1 ? 0 : least);
  }

  boolean hasSignal() {
    int seen = 0;
    for (float root : roots) {
      seen += root > 0 ? 1 : 0;
    }
    return seen >= 3;
  }

  /** Spectra that were taken out of DIA runs lack ions, as do those that list only the top. */
  @Override
  public boolean isTypical() {
    return ceiling == 0 && !origin.source().endsWith("-dia");
  }

  @Override
  public void describe(Chain chain, int source, Input input) {
    Features.ofBonds(chain, charge, source, input);
  }

  /** Gives one less the cosine of the intensities. */
  @Override
  public double compare(float[][] outputs, float[][] slopes) {
    float[] predicted = new float[ions.length];
    float top = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < ions.length; i++) {
      predicted[i] = outputs[ions[i] / Ions.KINDS][ions[i] % Ions.KINDS];
      top = Math.max(top, predicted[i]);
    }
    for (int i = 0; i < ions.length; i++) {
      predicted[i] = (float) Math.exp(0.5f * Math.max(predicted[i] - top, -16));
    }
    float[] measured = imputed(predicted);
    addDistance(predicted, measured, 0.5f, slopes);
    for (int i = 0; i < ions.length; i++) {
      predicted[i] *= predicted[i];
      measured[i] *= measured[i];
    }
    return addDistance(predicted, measured, 1, slopes);
  }

  /** An unlisted ion is taken to be as predicted, as far as the ceiling allows. */
  private float[] imputed(float[] predicted) {
    float[] measured = roots.clone();
    if (ceiling > 0) {
      float seen = 0;
      float expected = 0;
      for (int i = 0; i < ions.length; i++) {
        seen += roots[i];
        expected += roots[i] > 0 ? predicted[i] : 0;
      }
      for (int i = 0; i < ions.length; i++) {
        measured[i] = roots[i] > 0 ? roots[i] : Math.min(ceiling, predicted[i] * seen / expected);
      }
    }
    return measured;
  }

  private double addDistance(float[] predicted, float[] measured, float power, float[][] slopes) {
    double product = 0;
    double ownSquares = 0;
    double measuredSquares = 0;
    for (int i = 0; i < ions.length; i++) {
      product += predicted[i] * measured[i];
      ownSquares += predicted[i] * predicted[i];
      measuredSquares += measured[i] * measured[i];
    }
    double norms = Math.sqrt(ownSquares * measuredSquares);
    double cosine = product / norms;
    double scale = power / Math.sqrt(1.005 - cosine);
    float own = (float) (scale * cosine / ownSquares);
    float other = (float) (scale / norms);
    for (int i = 0; i < ions.length; i++) {
      slopes[ions[i] / Ions.KINDS][ions[i] % Ions.KINDS] +=
          predicted[i] * (own * predicted[i] - other * measured[i]);
    }
    return 1 - cosine;
  }
}
