package org.swathe.training;

import static org.swathe.training.Networks.Reach.BOTH;
import static org.swathe.training.Networks.Reach.OWN;
import static org.swathe.training.Networks.Reach.POOL;

import java.util.List;
import org.swathe.prediction.Model;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Ions;
import org.swathe.prediction.model.Scales;
import org.swathe.training.Networks.Shape;

/**
 * The shape of a model's network, and how long it learns.
 *
 * @param width that of the embeddings
 * @param errorUnit what its examples' errors are
 */
record Recipe(int features, int width, List<Shape> layers, int epochs, String errorUnit) {
  static Recipe of(Model model) {
    return switch (model) {
      case SPECTRA ->
          new Recipe(
              Features.OF_BONDS,
              128,
              List.of(new Shape(BOTH, 128), new Shape(OWN, 64), new Shape(OWN, Ions.KINDS)),
              24,
              "1 - cosine");
      case TIMES -> pooled(128, 1, 12, "iRT");
      case MOBILITY -> pooled(96, Scales.mobilityOutput(Integer.MAX_VALUE) + 1, 14, "%");
      case ROUGH_TIMES ->
          new Recipe(
              Features.OF_WHOLE, 64, List.of(new Shape(OWN, 32), new Shape(OWN, 1)), 4, "iRT");
      case CHARGE ->
          new Recipe(
              Features.OF_WHOLE,
              24,
              List.of(new Shape(OWN, Scales.MAX_CHARGE)),
              3,
              "share at a wrong charge");
    };
  }

  private static Recipe pooled(int width, int outputs, int epochs, String errorUnit) {
    List<Shape> layers = List.of(new Shape(POOL, 128), new Shape(OWN, 64), new Shape(OWN, outputs));
    return new Recipe(Features.OF_RESIDUES, width, layers, epochs, errorUnit);
  }

  Recipe withEpochs(int other) {
    return new Recipe(features, width, layers, other, errorUnit);
  }
}
