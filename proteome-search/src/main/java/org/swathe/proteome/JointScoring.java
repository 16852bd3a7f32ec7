package org.swathe.proteome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Workers;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ErrorRates;
import org.swathe.classifier.ScoreTable;
import org.swathe.classifier.SecondError;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.dbsearch.search.PrecursorMatch;
import org.swathe.dbsearch.search.Siblings;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.result.RunResult;
import org.swathe.engine.score.Subscore;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/**
 * Weighs the engine's score of each precursor with that of its pseudo spectrum, and with how likely
 * such a precursor is to be seen at all. Both searches had the same decoys, so one competition
 * gives the error rates of the whole.
 */
final class JointScoring {
  private static final List<String> SCORES =
      List.of(
          "engine",
          "has_spectrum",
          "spectrum",
          "charge_cost",
          "variable_modifications",
          "missed_cleavages",
          "siblings");

  /** Precursors worse than this are of no use to any library. */
  private static final double MAX_KEPT_Q = 0.25;

  static final double CONFIDENT_Q = 0.01;

  /** The log odds from which the survey scans show a precursor. */
  private static final float PRECURSOR_SEEN = 1;

  private final PeptideDatabase database;
  private final PredictedProteome proteome;
  private final long[] precursors;
  private final List<Assay> assays;
  private final Map<Long, PrecursorMatch> ofSpectra = new HashMap<>();
  private final double leastSpectrumScore;

  /** The precursors and the assays are those that the engine searched, in its order. */
  JointScoring(
      PeptideDatabase database,
      PredictedProteome proteome,
      long[] precursors,
      List<Assay> assays,
      List<PrecursorMatch> matches) {
    this.database = database;
    this.proteome = proteome;
    this.precursors = precursors;
    this.assays = assays;
    matches.forEach(match -> ofSpectra.put(match.precursor(), match));
    leastSpectrumScore = matches.stream().mapToDouble(PrecursorMatch::score).min().orElse(0);
  }

  /** {@code nearMisses} are the engine's, by assay. */
  List<PrecursorMatch> matches(
      RunResult result, double[] nearMisses, ClassifierSettings settings, Workers workers) {
    List<Identification> found = result.identifications();
    double peakWidthSeconds = result.calibration().peakWidthSeconds();
    ScoreTable table = tabulate(found, peakWidthSeconds);
    boolean[] decoy = table.decoy();
    double[] joint = table.bestScores(Classifier.classify(table, settings, workers).scores());
    // The whole database has a decoy for each target, whatever share of each passed the screen.
    double[] firstQ = ErrorRates.estimate(joint, decoy, 1, settings).qValues();
    dropRelatives(found, joint, firstQ, peakWidthSeconds);
    double[] peps = ErrorRates.estimate(joint, decoy, 1, settings).peps();
    double[] errors = found.stream().mapToDouble(one -> nearMisses[one.assay()]).toArray();
    double[] scores = SecondError.demoted(joint, peps, errors);
    ErrorRates rates =
        SecondError.added(
            ErrorRates.estimate(scores, decoy, 1, settings), scores, decoy, peps, errors);
    List<PrecursorMatch> matches = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      Identification one = found.get(i);
      if (rates.qValues()[i] <= MAX_KEPT_Q) {
        Assay assay = assays.get(one.assay());
        PrecursorMatch spectrum = spectrumAt(one, peakWidthSeconds);
        matches.add(
            new PrecursorMatch(
                formOf(one),
                assay.charge(),
                assay.decoy(),
                one.peak().apexSeconds(),
                one.peak().mobility(),
                scores[i],
                rates.qValues()[i],
                rates.peps()[i],
                errors[i] * (1 - peps[i]),
                spectrum != null && ProteomeSearch.passes(spectrum)
                    ? spectrum.fragments()
                    : scaled(assay.fragments(), one.quantities())));
      }
    }
    return matches;
  }

  /** Gives the lowest score to the peaks that a better peptide explains. */
  private void dropRelatives(
      List<Identification> found, double[] scores, double[] qValues, double peakWidthSeconds) {
    double lowest = Arrays.stream(scores).min().orElse(0);
    Relatives relatives = new Relatives(peakWidthSeconds);
    List<Integer> bestFirst =
        IntStream.range(0, scores.length)
            .filter(i -> qValues[i] <= MAX_KEPT_Q)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -scores[i]))
            .toList();
    for (int i : bestFirst) {
      Identification one = found.get(i);
      float precursor = Objects.requireNonNull(one.subscores())[Subscore.MS1_EVIDENCE.column()];
      if (!relatives.stands(
          assays.get(one.assay()), one.peak().apexSeconds(), precursor > PRECURSOR_SEEN)) {
        scores[i] = lowest;
      }
    }
  }

  private ScoreTable tabulate(List<Identification> found, double peakWidthSeconds) {
    Siblings siblings =
        new Siblings(
            found.stream()
                .filter(one -> one.qValue() <= CONFIDENT_Q && !database.isDecoy(formOf(one)))
                .mapToInt(this::formOf),
            database);
    float[] values = new float[found.size() * SCORES.size()];
    boolean[] decoy = new boolean[found.size()];
    int at = 0;
    for (int i = 0; i < decoy.length; i++) {
      Identification one = found.get(i);
      int form = formOf(one);
      PrecursorMatch spectrum = spectrumAt(one, peakWidthSeconds);
      decoy[i] = database.isDecoy(form);
      values[at++] = (float) one.score();
      values[at++] = spectrum == null ? 0 : 1;
      values[at++] = spectrum == null ? 0 : (float) (spectrum.score() - leastSpectrumScore);
      values[at++] = proteome.chargeCost(form, ProteomeSearch.chargeOf(precursors[one.assay()]));
      values[at++] = database.variableModifications(form);
      values[at++] = database.missedCleavages(form);
      values[at++] = (float) siblings.score(form);
    }
    return new ScoreTable(
        SCORES,
        values,
        IntStream.rangeClosed(0, decoy.length).toArray(),
        decoy,
        found.stream().mapToInt(one -> database.sequence(formOf(one))).toArray(),
        0,
        1);
  }

  /** The precursor's pseudo spectrum, if it is of the same peak. */
  private @Nullable PrecursorMatch spectrumAt(Identification found, double peakWidthSeconds) {
    PrecursorMatch spectrum = ofSpectra.get(precursors[found.assay()]);
    return spectrum != null
            && Math.abs(spectrum.seconds() - found.peak().apexSeconds()) <= peakWidthSeconds
        ? spectrum
        : null;
  }

  private int formOf(Identification found) {
    return ProteomeSearch.formOf(precursors[found.assay()]);
  }

  /**
   * For want of a sure spectrum, the predicted pattern at the peak's height, by which a library
   * weighs runs. A weak peak's own areas would be a worse guide to the other runs, and would let a
   * false one find itself again.
   */
  private static Fragments scaled(Fragments predicted, @Nullable Quantities quantities) {
    float area = 1;
    for (int i = 0; quantities != null && i < quantities.corrected().length; i++) {
      area = Math.max(area, quantities.corrected()[i]);
    }
    List<Fragment> fragments = new ArrayList<>();
    for (Fragment f : predicted) {
      float intensity = area * f.intensity() / predicted.intensity(0);
      fragments.add(new Fragment(f.mz(), intensity, f.type(), f.number(), f.charge(), f.loss()));
    }
    return Fragments.of(fragments);
  }
}
