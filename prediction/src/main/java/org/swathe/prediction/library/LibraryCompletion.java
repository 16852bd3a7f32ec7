package org.swathe.prediction.library;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.swathe.base.BadInputException;
import org.swathe.prediction.Caveats;
import org.swathe.prediction.IonRange;
import org.swathe.prediction.Predictor;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Ions;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.RtAlignment;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/** Predicts what a library lacks, on the scales of what it has. Targets and decoys fare alike. */
public final class LibraryCompletion {
  /** What can be predicted of an assay. */
  public enum Property {
    TIMES,
    MOBILITIES,
    FRAGMENTS
  }

  /** Enough to fit a scale to. */
  private static final int MAX_ANCHORS = 5000;

  /** What a listed transition gets if the model has no such ion, relative to the strongest. */
  private static final float LEAST_INTENSITY = 1e-3f;

  private static final IonRange EVERY_ION = new IonRange(2, 0, Double.POSITIVE_INFINITY, true);

  private final List<Assay> library;
  private final Set<Property> replaced;
  private final AssayPrediction prediction;

  /** The replaced properties are predicted even where the library has them. */
  public LibraryCompletion(
      List<Assay> library, Set<Property> replaced, AssayPrediction prediction) {
    this.library = library;
    this.replaced = replaced;
    this.prediction = prediction;
  }

  /** Gives the sink every assay, in order. */
  public void complete(Consumer<Assay> sink) {
    Curve times =
        scale(Property.TIMES, Assay::irt, (assay, with) -> with.irt(Chain.of(assay.peptide())));
    Curve mobilities =
        scale(
            Property.MOBILITIES,
            Assay::mobility,
            (assay, with) -> with.mobility(Chain.of(assay.peptide()), assay.charge()));
    Caveats caveats = new Caveats();
    prediction
        .batches()
        .<Assay>run(
            "Completing the library",
            library.size(),
            (i, predictor, done) ->
                done.accept(completed(library.get(i), times, mobilities, predictor)),
            assay -> {
              caveats.add(assay.peptide(), assay.charge());
              sink.accept(assay);
            });
    note(
        String.format(
            Locale.ROOT,
            "Predicted %,d retention times, %,d mobilities and the intensities of %,d precursors.",
            library.stream().filter(a -> lacks(Property.TIMES, a.irt())).count(),
            library.stream().filter(a -> lacks(Property.MOBILITIES, a.mobility())).count(),
            library.stream()
                .filter(a -> replaced.contains(Property.FRAGMENTS) || isFlat(a.fragments()))
                .count()));
    caveats.notes().forEach(this::note);
  }

  private Assay completed(Assay assay, Curve times, Curve mobilities, Predictor predictor) {
    Chain chain = Chain.of(assay.peptide());
    Fragments fragments = assay.fragments();
    if (replaced.contains(Property.FRAGMENTS)) {
      requireOwnSequence(assay);
      Fragments predicted = prediction.fragments(assay.peptide(), chain, assay.charge(), predictor);
      fragments = predicted.isEmpty() ? fragments : predicted;
    } else if (isFlat(fragments)) {
      fragments = withIntensities(assay, chain, predictor);
    }
    return new Assay(
        assay.peptide(),
        assay.charge(),
        assay.mz(),
        lacks(Property.TIMES, assay.irt()) ? times.at(predictor.irt(chain)) : assay.irt(),
        lacks(Property.MOBILITIES, assay.mobility())
            ? mobilities.at(predictor.mobility(chain, assay.charge()))
            : assay.mobility(),
        assay.proteins(),
        assay.decoy(),
        fragments);
  }

  /**
   * Some programs write a decoy under its target's sequence. New fragments would be the target's.
   */
  private static void requireOwnSequence(Assay assay) {
    if (assay.decoy()) {
      Ions ions = new Ions(assay.peptide(), assay.charge());
      for (Fragment fragment : assay.fragments()) {
        int ion = ions.find(fragment);
        if (ion >= 0 && Math.abs(ions.mz(ion) - fragment.mz()) > 0.1) {
          throw new BadInputException(
              "The fragments of the decoy "
                  + assay.precursorId()
                  + " are not those of its sequence, so they cannot be replaced. Take the decoys"
                  + " out of the library; a search makes its own.");
        }
      }
    }
  }

  /** Readers give every transition the same intensity where a file has none. */
  private static boolean isFlat(Fragments fragments) {
    return fragments.size() > 1
        && fragments.intensity(0) == fragments.intensity(fragments.size() - 1);
  }

  private static Fragments withIntensities(Assay assay, Chain chain, Predictor predictor) {
    Ions ions = new Ions(assay.peptide(), assay.charge());
    float[] predicted = predictor.intensities(chain, ions, Features.ANY_SOURCE, EVERY_ION);
    List<Fragment> fragments = new ArrayList<>();
    for (Fragment f : assay.fragments()) {
      int ion = ions.find(f);
      float intensity = Ions.BASE_PEAK * Math.max(LEAST_INTENSITY, ion < 0 ? 0 : predicted[ion]);
      fragments.add(new Fragment(f.mz(), intensity, f.type(), f.number(), f.charge(), f.loss()));
    }
    return Fragments.of(fragments);
  }

  private boolean lacks(Property property, double value) {
    return Double.isNaN(value) || replaced.contains(property);
  }

  /** From predicted values to the library's own. */
  private Curve scale(
      Property property,
      ToDoubleFunction<Assay> given,
      BiFunction<Assay, Predictor, Double> predicted) {
    int[] known =
        IntStream.range(0, library.size())
            .filter(i -> !lacks(property, given.applyAsDouble(library.get(i))))
            .toArray();
    if (known.length == 0 || known.length == library.size()) {
      return value -> value;
    }
    int[] targets = Arrays.stream(known).filter(i -> !library.get(i).decoy()).toArray();
    String name = property.name().toLowerCase(Locale.ROOT);
    if (targets.length < RtAlignment.MIN_ANCHORS) {
      throw new BadInputException(
          "Only %s precursors have %s, too few to tell their scale. Use --replace %s."
              .formatted(targets.length, name, name));
    }
    Predictor predictor = new Predictor();
    double[] x = new double[Math.min(targets.length, MAX_ANCHORS)];
    double[] y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Assay anchor = library.get(targets[(int) ((long) i * targets.length / x.length)]);
      x[i] = predicted.apply(anchor, predictor);
      y[i] = given.applyAsDouble(anchor);
    }
    return (property == Property.TIMES ? RtAlignment.segmented(x, y) : RtAlignment.linear(x, y))
        .forward();
  }

  private void note(String message) {
    prediction.batches().progress().note(message);
  }
}
