package org.swathe.prediction;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Ions;
import org.swathe.prediction.model.Scales;
import org.swathe.prediction.network.ForwardPass;
import org.swathe.prediction.network.Input;

/** Predicts what an instrument will measure of a peptide. An instance is for one thread. */
public final class Predictor {
  private static final double NITROGEN_MASS = 28.006;

  /** Of the Mason-Schamp equation for nitrogen at 305 K, with Å², daltons and V s/cm². */
  private static final double MASON_SCHAMP = 1059.62;

  /** An ion this far below the strongest, as a natural logarithm, counts as absent. */
  private static final float LOG_RANGE = 7;

  private final Map<Model, ForwardPass> passes = new EnumMap<>(Model.class);
  private final Map<Model, float[]> outputs = new EnumMap<>(Model.class);
  private final Input whole = new Input();
  private final Input residues = new Input();
  private final Input bonds = new Input();
  private @Nullable Chain described;

  /** The retention time on the iRT scale. */
  public double irt(Chain chain) {
    return Scales.irt(run(Model.TIMES, chain)[0]);
  }

  /** The same in a fraction of the time, with a larger error. */
  public double roughIrt(Chain chain) {
    return Scales.irt(run(Model.ROUGH_TIMES, chain)[0]);
  }

  /** The inverse reduced mobility 1/K0 in nitrogen, in V s/cm². */
  public double mobility(Chain chain, int charge) {
    double mass = chain.mass();
    double ccs = Scales.ccs(run(Model.MOBILITY, chain)[Scales.mobilityOutput(charge)], mass);
    return ccs * Math.sqrt(mass * NITROGEN_MASS / (mass + NITROGEN_MASS)) / charge / MASON_SCHAMP;
  }

  /** The share of the peptide's identifications that are at a charge. */
  public float chargeShare(Chain chain, int charge) {
    float[] logOdds = run(Model.CHARGE, chain);
    double total = 0;
    for (float value : logOdds) {
      total += Math.exp(value);
    }
    return (float)
        (Math.exp(logOdds[Scales.chargeOutput(charge)])
            / total
            * Scales.beyondKnownCharges(charge));
  }

  /**
   * The intensity of each of the ions, up to a factor. It is 0 for those that are negligible or
   * that the range leaves out.
   *
   * @param source the index of the data set to imitate, or {@link Features#ANY_SOURCE}
   */
  public float[] intensities(Chain chain, Ions ions, int source, IonRange range) {
    float[] intensities = new float[ions.count()];
    if (intensities.length == 0) {
      return intensities;
    }
    Features.ofBonds(chain, ions.precursorCharge(), source, bonds);
    float[][] byBond = pass(Model.SPECTRA).run(bonds);
    float top = Float.NEGATIVE_INFINITY;
    for (int ion = 0; ion < intensities.length; ion++) {
      float logarithm = byBond[ion / Ions.KINDS][ion % Ions.KINDS];
      boolean wanted = logarithm > top - LOG_RANGE && range.includes(ions, ion);
      intensities[ion] = wanted ? logarithm : Float.NEGATIVE_INFINITY;
      top = Math.max(top, intensities[ion]);
    }
    for (int ion = 0; ion < intensities.length; ion++) {
      float below = intensities[ion] - top;
      intensities[ion] = below > -LOG_RANGE ? (float) Math.exp(below) : 0;
    }
    return intensities;
  }

  /** The charges of a peptide are asked for in turn, so the last chain's outputs are kept. */
  @SuppressWarnings("ReferenceEquality")
  private float[] run(Model model, Chain chain) {
    if (chain != described) {
      described = chain;
      whole.clear();
      residues.clear();
      outputs.clear();
    }
    float[] known = outputs.get(model);
    if (known == null) {
      known = pass(model).run(input(model, chain))[0];
      outputs.put(model, known);
    }
    return known;
  }

  private Input input(Model model, Chain chain) {
    if (model.seesOnlyTheWhole() && whole.positions() == 0) {
      Features.ofWhole(chain, Features.ANY_SOURCE, whole);
    } else if (!model.seesOnlyTheWhole() && residues.positions() == 0) {
      Features.ofResidues(chain, Features.ANY_SOURCE, residues);
    }
    return model.seesOnlyTheWhole() ? whole : residues;
  }

  private ForwardPass pass(Model model) {
    return passes.computeIfAbsent(model, key -> new ForwardPass(key.network()));
  }
}
