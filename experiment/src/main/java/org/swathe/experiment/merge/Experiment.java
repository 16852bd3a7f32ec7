package org.swathe.experiment.merge;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Localisation;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.protein.ProteinCatalogue;
import org.swathe.experiment.quant.FragmentChoice;
import org.swathe.experiment.quant.PrecursorAmounts;
import org.swathe.experiment.quant.QuantityMatrix;
import org.swathe.experiment.quant.RunFactor;
import org.swathe.experiment.quant.Samples;
import org.swathe.experiment.sites.QuantifiedSite;
import org.swathe.experiment.sites.Sites;
import org.swathe.experiment.store.Origin;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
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
  private final MergeSettings settings;
  private final ProteinCatalogue catalogue;
  private final Samples samples;
  private final Rollups rollups;
  private final Sites sites;
  private final Channels channels;
  private final @Nullable FalseEntries falseEntries;
  private final List<BitSet> transfersByRun = new ArrayList<>();

  /** Whether every run has a time model, so that iRT can be the scale that they share. */
  private boolean aligned = true;

  private final List<RunSummary> summaries = new ArrayList<>();
  private final List<Precursor> precursors = new ArrayList<>();

  /**
   * What is merged.
   *
   * @param last the pass that is reported: the second if there was one, and otherwise the first
   */
  public record Sources(
      List<SearchedRun> runs, List<FailedRun> failures, Pass first, Pass last, ErrorFloor floor) {

    /**
     * Whether a run's q-values must allow for a built library's errors beyond their floor. Those of
     * scoring revision 1 stay as they were reported.
     */
    boolean hasFalseEntries() {
      return runs.size() > 1 && !floor.precursorIds().isEmpty() && isAfterRevision1();
    }

    /** Whether runs were searched with assays that were built or refined on other runs. */
    boolean hasTransfers() {
      return hasFalseEntries() || (!last.library().equals(first.library()) && isAfterRevision1());
    }

    private boolean isAfterRevision1() {
      return Origin.parse(last.results().key()).revision() > 1;
    }
  }

  /** With the default settings, or those without normalisation. */
  public Experiment(Sources sources, ProteinCatalogue catalogue, boolean normalise) {
    this(sources, catalogue, MergeSettings.DEFAULTS.normalisingIf(normalise));
  }

  /** Reads each run's result twice: for the evidence and the fragments, then for the quantities. */
  public Experiment(Sources sources, ProteinCatalogue catalogue, MergeSettings settings) {
    this.sources = sources;
    this.settings = settings;
    this.catalogue = catalogue;
    samples = new Samples(runs().stream().map(SearchedRun::name).toList(), settings.fractions());
    Transfers transfers = new Transfers(sources.first(), sources.last());
    List<BitSet> groupsByRun = new ArrayList<>();
    Contenders library = sources.last().library();
    falseEntries = sources.hasFalseEntries() ? new FalseEntries(library, sources.floor()) : null;
    Evidence evidence = new Evidence(library.size());
    fragments = new FragmentChoice(library.size());
    for (SearchedRun run : runs()) {
      RunResult result = result(run);
      evidence.add(result);
      tallyFragments(result);
      transfersByRun.add(transfers.in(run, result));
    }
    confidence = new Confidence(sources, evidence, catalogue);
    amounts = new PrecursorAmounts(library.size(), samples);
    channels = new Channels(settings.labels(), library, evidence::has);
    sites = new Sites(catalogue, settings.siteConfidence(), runs().size());
    double entrapmentRatio = sources.first().library().entrapmentRatio();
    double nearMissRatio = sources.first().library().nearMissRatio();
    for (SearchedRun run : runs()) {
      RunResult result = result(run);
      summaries.add(
          RunCounts.summary(run, result, library, confidence, entrapmentRatio, nearMissRatio));
      quantify(run, result);
      groupsByRun.add(confidence.within(result).groupsUpTo(settings.proteinQ()));
    }
    amounts.normalise(
        settings.normalisation(), assay -> catalogue.anyContaminant(library.proteins(assay)));
    for (int assay = 0; assay < library.size(); assay++) {
      if (confidence.isConfident(assay) && !library.entrapment().get(assay)) {
        precursors.add(confidence.precursor(assay));
      }
    }
    rollups =
        new Rollups(precursors, confidence, amounts, groupsByRun, settings.proteinQ(), channels);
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

  public MergeSettings settings() {
    return settings;
  }

  /** The runs, with the fractions of a sample taken together. */
  public Samples samples() {
    return samples;
  }

  /** Whether a file of contaminants was given. */
  public boolean marksContaminants() {
    return catalogue.marksContaminants();
  }

  /** Over the whole run, where it follows retention time. */
  public double normalisationFactor(SearchedRun run) {
    return normalisation(run).overall();
  }

  public RunFactor normalisation(SearchedRun run) {
    return amounts.factor(run.column());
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
    if (!channels.any()) {
      return fragments.isWellBehaved(precursor.index(), fragment);
    }
    // Channels are compared fragment by fragment, so one that is good in any counts in all.
    Fragment ion = precursor.assay().fragments().get(fragment);
    return Arrays.stream(channels.siblings(precursor.index()))
        .filter(assay -> assay != Channels.NONE)
        .anyMatch(
            assay -> {
              List<Fragment> ions = reportedPass().library().assays().get(assay).fragments();
              return IntStream.range(0, ions.size())
                  .anyMatch(
                      f ->
                          ions.get(f).isSameIon(ion)
                              && fragments.wasMeasured(assay, f)
                              && fragments.isWellBehaved(assay, f));
            });
  }

  /** The protein groups that pass over the whole experiment, by accession; of the first channel. */
  public List<QuantifiedProtein> proteins() {
    return rollups.proteins(0);
  }

  /** The same groups for each label channel in turn; one list for label-free samples. */
  public List<List<QuantifiedProtein>> proteinsByChannel() {
    return IntStream.range(0, Math.max(1, channels.names().size()))
        .mapToObj(rollups::proteins)
        .toList();
  }

  public Channels channels() {
    return channels;
  }

  /** A row over its precursor's first channel in the same run; NaN unless both pass 1%. */
  public double ratio(PrecursorRow row) {
    int assay = row.precursor().index();
    int first = channels.siblings(assay)[0];
    QuantityMatrix all = amounts.quantities();
    return first == assay || first == Channels.NONE
        ? Double.NaN
        : all.get(assay, row.run().column()) / all.get(first, row.run().column());
  }

  /** The genes of those groups, by name. Each is worked out as it is asked for. */
  public Iterable<Rollup> genes() {
    return () -> rollups.genes().iterator();
  }

  /** The modified sequences of {@link #precursors}, likewise. */
  public Iterable<Rollup> peptides() {
    return () -> rollups.peptides().iterator();
  }

  /** What is known of the sites of variable modifications. It is no part of the API. */
  public Sites sites() {
    return sites;
  }

  /** The sites of {@link #precursors}, by protein and position. It is no part of the API. */
  public Iterable<QuantifiedSite> quantifiedSites() {
    return () -> sites.of(precursors, rollups::of).iterator();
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
    float quantity = areas == null ? Float.NaN : (float) quantity(found.assay(), areas);
    QuantifiedProtein protein = rollups.proteinOf(precursor);
    double cycleSeconds = summary(run).calibration().cycleSeconds();
    Peak peak = found.peak();
    return new PrecursorRow(
        run,
        precursor,
        found,
        scope.levels(found.assay(), found.qValue()),
        confidence.pep(found),
        quantity,
        (float) (quantity * amounts.factor(found.assay(), run.column(), time(peak))),
        protein == null ? Double.NaN : protein.amounts().maxLfq()[run.column()],
        new PrecursorRow.Support(
            1 + Math.rint((peak.stopSeconds() - peak.startSeconds()) / cycleSeconds),
            transfersByRun.get(run.column()).get(found.assay()),
            protein == null ? 0 : protein.amounts().peptides()[run.column()],
            protein == null ? 0 : protein.amounts().allPeptides()));
  }

  /** A channel's areas sum to its fitted ratio, which weights of its own would bend. */
  private double quantity(int assay, Quantities areas) {
    return channels.of(assay) == Channels.NONE
        ? fragments.quantity(assay, areas.corrected(), areas.quality())
        : FragmentChoice.sum(areas.corrected());
  }

  private double time(Peak peak) {
    return aligned ? peak.observedIrt() : peak.apexSeconds();
  }

  private RunResult result(SearchedRun run) {
    RunResult stored = sources.last().results().result(run.name());
    return falseEntries == null ? stored : falseEntries.addedTo(stored);
  }

  private void tallyFragments(RunResult result) {
    for (Identification found : result.identifications()) {
      Quantities areas = found.quantities();
      if (areas != null && found.qValue() <= CONFIDENT_Q) {
        fragments.add(found.assay(), areas.corrected(), areas.quality());
        aligned &= Float.isFinite(found.peak().observedIrt());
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
            quantity(assay, areas),
            fragments.topSix(assay, areas.measured()),
            areas.isotopeArea());
        // With one RT, the channels get one factor, and their ratios stay as measured.
        Arrays.stream(channels.siblings(assay))
            .filter(sibling -> sibling != Channels.NONE)
            .forEach(sibling -> amounts.addTime(sibling, time(found.peak())));
        Localisation placed = found.localisation();
        if (placed != null && !sources.last().library().entrapment().get(assay)) {
          sites.add(assay, confidence.precursor(assay).assay().peptide(), run.column(), placed);
        }
      }
    }
  }
}
