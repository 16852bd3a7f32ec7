package org.swathe.proteome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.Fasta;
import org.swathe.chem.IonType;
import org.swathe.chem.Peptide;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.dbsearch.search.PrecursorMatch;
import org.swathe.prediction.Batches;
import org.swathe.prediction.IonRange;
import org.swathe.prediction.Predictor;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Ions;
import org.swathe.traml.Fragments;
import org.swathe.umpire.database.SearchSpace;

class AdaptationTest {
  private static final PeptideDatabase DATABASE =
      new PeptideDatabase(List.of(Fasta.entry("P", protein())), SearchSpace.DEFAULTS);
  private static final PredictedProteome PROTEOME =
      PredictedProteome.of(DATABASE, new Batches(Workers.SERIAL, Progress.SILENT));

  private final Predictor predictor = new Predictor();

  private static String protein() {
    String letters = "ADEFGKLNPQRSTVY";
    StringBuilder protein = new StringBuilder();
    new SplittableRandom(1)
        .ints(800, 0, letters.length())
        .forEach(i -> protein.append(letters.charAt(i)));
    return protein.toString();
  }

  /** On a gradient of 10 s an iRT. The odd peptides come 300 s late and show b ions alone. */
  private Adaptation adaptedWith(IntPredicate odd) {
    List<PrecursorMatch> anchors =
        IntStream.range(0, DATABASE.size())
            .filter(form -> !DATABASE.isDecoy(form))
            .mapToObj(
                form ->
                    new PrecursorMatch(
                        form,
                        2,
                        false,
                        1000 + 10 * PROTEOME.irt()[form] + (odd.test(form) ? 300 : 0),
                        Double.NaN,
                        0,
                        0,
                        0,
                        0,
                        spectrum(form, odd.test(form))))
            .toList();
    return new Adaptation(anchors, DATABASE, PROTEOME, Workers.SERIAL);
  }

  private Fragments spectrum(int form, boolean withoutY) {
    Peptide peptide = DATABASE.peptide(form);
    Ions ions = new Ions(peptide, 2);
    float[] seen =
        predictor.intensities(Chain.of(peptide), ions, Features.ANY_SOURCE, IonRange.DEFAULTS);
    for (int ion = 0; ion < seen.length; ion++) {
      seen[ion] = withoutY && Ions.type(ion) == IonType.Y ? 0 : seen[ion];
    }
    return ions.strongest(seen, 30);
  }

  private Fragments predicted(Adaptation adaptation, int form) {
    return adaptation.assay(form, 2, false, predictor).fragments();
  }

  @Test
  void aPeptideIsPredictedFromOtherPeptidesAlone() {
    Adaptation plain = adaptedWith(form -> false);
    Adaptation odd = adaptedWith(form -> plain.foldOf(form) == 0);
    assertThat(plain.time(0).irt().at(1500)).isCloseTo(50, within(1.0));
    assertThat(odd.time(0).irt().at(1500)).isEqualTo(plain.time(0).irt().at(1500));
    assertThat(odd.time(1).spread()).isGreaterThan(plain.time(1).spread());
    for (int form = 0; form < DATABASE.size(); form += 7) {
      // Decoys too get what the other folds showed.
      assertThat(predicted(odd, form).equals(predicted(plain, form)))
          .as(DATABASE.peptide(form).toString())
          .isEqualTo(plain.foldOf(form) == 0);
    }
  }
}
