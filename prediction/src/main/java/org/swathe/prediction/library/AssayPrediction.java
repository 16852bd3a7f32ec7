package org.swathe.prediction.library;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.swathe.base.BadInputException;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;
import org.swathe.prediction.Batches;
import org.swathe.prediction.Caveats;
import org.swathe.prediction.IonRange;
import org.swathe.prediction.Predictor;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Ions;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/**
 * Predicts the assays of peptides.
 *
 * @param fragments how many an assay has at most
 * @param range for peptides that come without a charge
 */
public record AssayPrediction(int fragments, IonRange ions, PrecursorRange range, Batches batches) {
  public static final int DEFAULT_FRAGMENTS = 12;

  /** Charges that are predicted to be rarer than this are left out. */
  private static final float MIN_CHARGE_SHARE = 0.02f;

  /**
   * A peptide to predict.
   *
   * @param charge 0 for every likely one
   */
  public record Request(Peptide peptide, int charge, List<Protein> proteins) {}

  public AssayPrediction {
    if (fragments < 1) {
      throw new BadInputException("An assay needs 1 fragment or more, not " + fragments + ".");
    }
  }

  /** Gives the sink the assays in the order of the requests, and notes what is less sure. */
  public void predict(int count, IntFunction<Request> requests, Consumer<Assay> sink) {
    Caveats caveats = new Caveats();
    long[] withoutFragments = {0};
    batches.<Assay>run(
        "Predicting the library",
        count,
        (item, predictor, assays) -> predict(requests.apply(item), predictor, assays),
        assay -> {
          if (assay.fragments().isEmpty()) {
            withoutFragments[0]++;
          } else {
            caveats.add(assay.peptide(), assay.charge());
            sink.accept(assay);
          }
        });
    caveats.notes().forEach(batches.progress()::note);
    if (withoutFragments[0] > 0) {
      batches
          .progress()
          .note("Left out " + withoutFragments[0] + " precursors too short to have a fragment.");
    }
  }

  private void predict(Request request, Predictor predictor, Consumer<Assay> assays) {
    Peptide peptide = request.peptide();
    Chain chain = Chain.of(peptide);
    boolean given = request.charge() > 0;
    int highest = given ? request.charge() : range.maxCharge();
    for (int charge = given ? highest : range.minCharge(); charge <= highest; charge++) {
      double mz = Masses.mz(chain.mass(), charge);
      if (given || (range.includes(mz) && isLikely(chain, charge, predictor))) {
        assays.accept(
            new Assay(
                peptide,
                charge,
                mz,
                predictor.irt(chain),
                predictor.mobility(chain, charge),
                request.proteins(),
                false,
                fragments(peptide, chain, charge, predictor)));
      }
    }
  }

  private static boolean isLikely(Chain chain, int charge, Predictor predictor) {
    return predictor.chargeShare(chain, charge) >= MIN_CHARGE_SHARE;
  }

  Fragments fragments(Peptide peptide, Chain chain, int charge, Predictor predictor) {
    Ions all = new Ions(peptide, charge);
    return all.strongest(predictor.intensities(chain, all, Features.ANY_SOURCE, ions), fragments);
  }
}
