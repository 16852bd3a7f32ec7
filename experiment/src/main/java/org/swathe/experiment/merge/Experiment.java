package org.swathe.experiment.merge;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.protein.ProteinCatalogue;
import org.swathe.experiment.quant.FragmentChoice;
import org.swathe.experiment.quant.PrecursorAmounts;
import org.swathe.traml.Assay;
import org.swathe.umpire.library.ErrorFloor;

/**
 * The runs' stored results, merged. It holds the matrices and one run at a time; rows are made from
 * the store when they are asked for.
 */
public final class Experiment {
  private final Sources sources;
  private final Confidence confidence;
  private final FragmentChoice fragments;
  private final PrecursorAmounts amounts;
  private final double[] factors;
  private final List<RunSummary> summaries = new ArrayList<>();
  private final List<Precursor> precursors = new ArrayList<>();
  private final Map<Integer, QuantifiedProtein> proteinOfGroup = new HashMap<>();

  /**
   * What is merged.
   *
   * @param last the pass that is reported: the second if there was one, and otherwise the first
   */
  public record Sources(
      List<SearchedRun> runs, List<FailedRun> failures, Pass first, Pass last, ErrorFloor floor) {}

  /** Reads each run's result twice: for the evidence and the fragments, then for the quantities. */
  public Experiment(Sources sources, ProteinCatalogue catalogue, boolean normalise) {
    this.sources = sources;
    Contenders library = sources.last().library();
    Evidence evidence = new Evidence(library.size());
    fragments = new FragmentChoice(library.size());
    for (SearchedRun run : runs()) {
      RunResult result = result(run);
      evidence.add(result);
      tallyFragments(result);
    }
    confidence = new Confidence(sources, evidence, catalogue);
    amounts = new PrecursorAmounts(library.size(), runs().size());
    double entrapmentRatio = sources.first().library().entrapmentRatio();
    for (SearchedRun run : runs()) {
      RunResult result = result(run);
      summaries.add(RunCounts.summary(run, result, library, confidence, entrapmentRatio));
      quantify(run, result);
    }
    factors = normalise ? amounts.normalise() : runs().stream().mapToDouble(run -> 1).toArray();
    for (int assay = 0; assay < library.size(); assay++) {
      if (confidence.isConfident(assay) && !library.entrapment().get(assay)) {
        precursors.add(confidence.precursor(assay));
      }
    }
    quantifyProteins();
  }

  /** The runs that have a result, in the order given. */
  public List<SearchedRun> runs() {
    return sources.runs();
  }

  public List<FailedRun> failures() {
    return sources.failures();
  }

  /** The whole library and its results. */
  public Pass firstPass() {
    return sources.first();
  }

  /** The library and results that rows come from, with the runs' decoys and chromatograms. */
  public Pass reportedPass() {
    return sources.last();
  }

  /** The assays of {@link #firstPass}, with I and L as in the report. It is no part of the API. */
  public List<Assay> firstPassAssays() {
    return confidence.asReported(firstPass().library().assays());
  }

  public boolean hasSecondPass() {
    return sources.last().results() != sources.first().results();
  }

  public RunSummary summary(SearchedRun run) {
    return summaries.get(run.column());
  }

  public double normalisationFactor(SearchedRun run) {
    return factors[run.column()];
  }

  /** The precursors at a global q-value of 1%, in the library's order. */
  public List<Precursor> precursors() {
    return precursors;
  }

  /** The normalised quantity of one of {@link #precursors}; NaN where it does not pass 1%. */
  public double quantity(Precursor precursor, SearchedRun run) {
    return amounts.quantities().get(precursor.index(), run.column());
  }

  /** Whether its assay was cut from these very runs, by a library-free search. */
  public boolean hasOwnAssay(Precursor precursor) {
    return sources.floor().precursorQ(confidence.searchedId(precursor.index())) > 0;
  }

  /** Whether this fragment of the assay follows the precursor's peak well over the runs. */
  public boolean isWellBehaved(Precursor precursor, int fragment) {
    return fragments.isWellBehaved(precursor.index(), fragment);
  }

  /** The protein groups at a global q-value of 1%, by accession. */
  public List<QuantifiedProtein> proteins() {
    return proteinOfGroup.values().stream()
        .filter(protein -> protein.globalQ() <= CONFIDENT_Q)
        .sorted(Comparator.comparing(protein -> protein.group().accessions()))
        .toList();
  }

  /** A run's targets up to a q-value, in the library's order. */
  public List<PrecursorRow> rows(SearchedRun run, double maxQ) {
    RunResult result = result(run);
    Confidence.Scope scope = confidence.within(result);
    List<PrecursorRow> rows = new ArrayList<>();
    for (Identification found : result.identifications()) {
      if (found.qValue() <= maxQ && !sources.last().library().isDecoy(found.assay())) {
        rows.add(row(run, found, scope));
      }
    }
    rows.removeIf(row -> row.q().precursor() > maxQ);
    return rows;
  }

  private PrecursorRow row(SearchedRun run, Identification found, Confidence.Scope scope) {
    Precursor precursor = confidence.precursor(found.assay());
    Quantities areas = found.quantities();
    float quantity =
        areas == null
            ? Float.NaN
            : (float) fragments.quantity(found.assay(), areas.corrected(), areas.quality());
    QuantifiedProtein protein = proteinOfGroup.get(confidence.proteins().groupOf(found.assay()));
    return new PrecursorRow(
        run,
        precursor,
        found,
        scope.levels(found.assay(), found.qValue()),
        confidence.pep(found),
        quantity,
        (float) (quantity * factors[run.column()]),
        protein == null ? Double.NaN : protein.amounts().maxLfq()[run.column()]);
  }

  private RunResult result(SearchedRun run) {
    return sources.last().results().result(run.name());
  }

  private void tallyFragments(RunResult result) {
    for (Identification found : result.identifications()) {
      Quantities areas = found.quantities();
      if (areas != null && found.qValue() <= CONFIDENT_Q) {
        fragments.add(found.assay(), areas.corrected(), areas.quality());
      }
    }
  }

  private void quantify(SearchedRun run, RunResult result) {
    for (Identification found : result.identifications()) {
      int assay = found.assay();
      Quantities areas = found.quantities();
      if (areas != null && found.qValue() <= CONFIDENT_Q && confidence.isConfident(assay)) {
        amounts.set(
            assay,
            run.column(),
            fragments.quantity(assay, areas.corrected(), areas.quality()),
            fragments.topSix(assay, areas.corrected()),
            areas.isotopeArea());
      }
    }
  }

  /** A peptide that groups share carries the sum of their amounts, so it quantifies none. */
  private void quantifyProteins() {
    Map<Integer, List<Integer>> assaysOfGroup = new TreeMap<>();
    for (Precursor precursor : precursors) {
      if (precursor.uniqueToGroup()) {
        assaysOfGroup
            .computeIfAbsent(
                confidence.proteins().groupOf(precursor.index()), g -> new ArrayList<>())
            .add(precursor.index());
      }
    }
    assaysOfGroup.forEach(
        (number, assays) -> {
          Precursor any = confidence.precursor(assays.get(0));
          proteinOfGroup.put(
              number,
              new QuantifiedProtein(
                  any.group(),
                  any.global().group(),
                  amounts.protein(assays, any.group().observablePeptides())));
        });
  }
}
