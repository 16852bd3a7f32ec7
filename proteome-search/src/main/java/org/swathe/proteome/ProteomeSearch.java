package org.swathe.proteome;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.dbsearch.search.PrecursorMatch;
import org.swathe.dbsearch.search.Siblings;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.Engine;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.calibrate.Calibrator;
import org.swathe.engine.extract.RunIndex;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.result.RunResult;
import org.swathe.engine.score.RunScorer;
import org.swathe.prediction.Batches;
import org.swathe.prediction.Caveats;
import org.swathe.spectra.Run;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;

/**
 * Searches a DIA run for the predicted peptides of a whole proteome: adapt the models on what its
 * pseudo spectra showed, screen, predict fragments, search with the engine, and weigh both kinds of
 * evidence together. The decoys are the database's own, and go through every step as targets do.
 */
public record ProteomeSearch(
    PeptideDatabase database,
    PredictedProteome proteome,
    long seed,
    Workers workers,
    Progress progress) {
  private static final DecoySettings ONE_DECOY = DecoySettings.DEFAULTS.withPerTarget(1);

  /** The fits are robust to this many false anchors, and a poor run has no surer ones. */
  private static final double ANCHOR_Q = 0.03;

  private static final int MIN_ANCHORS = 50;
  private static final int CALIBRATION_ANCHORS = 1000;

  // How many precursors pass the screen: more where the run is richer.
  private static final int SCREENED_PER_ANCHOR = 20;
  private static final int MIN_SCREENED = 30_000;
  private static final int MAX_SCREENED = 600_000;

  /** Takes the matches of the run's pseudo spectra, and gives those that replace them. */
  public List<PrecursorMatch> search(Run run, List<PrecursorMatch> ofSpectra) {
    List<PrecursorMatch> anchors =
        ofSpectra.stream()
            .filter(match -> !match.decoy() && match.qValue() <= ANCHOR_Q)
            .sorted(Comparator.comparingDouble(PrecursorMatch::score).reversed())
            .toList();
    if (anchors.size() < MIN_ANCHORS) {
      progress.note("Too few peptides were found in pseudo spectra to adapt predictions to.");
      return ofSpectra;
    }
    progress.stage("Adapting the models", 0);
    Adaptation adaptation = new Adaptation(anchors, database, proteome, workers);
    boolean mobility = anchors.stream().anyMatch(anchor -> anchor.mobility() > 0);
    long[] calibrants =
        anchors.stream().limit(CALIBRATION_ANCHORS).mapToLong(PrecursorMatch::precursor).toArray();
    Calibration calibration = calibrate(run, assays(calibrants, adaptation, mobility));

    int count = Math.min(MAX_SCREENED, MIN_SCREENED + SCREENED_PER_ANCHOR * anchors.size());
    Siblings siblings = new Siblings(anchors.stream().mapToInt(PrecursorMatch::form), database);
    long[] screened =
        new Screen(database, proteome, adaptation, calibration, siblings)
            .best(count, run, workers, progress);
    long[] precursors = targetsFirst(screened, ofSpectra);
    SearchLibrary library = library(precursors, assays(precursors, adaptation, mobility));
    ClassifierSettings classifier = ClassifierSettings.DEFAULTS.withSeed(seed);
    double[] nearMisses = new double[precursors.length];
    Engine.Listeners listeners =
        new Engine.Listeners(progress, null, (assay, chance) -> nearMisses[assay] = chance);
    RunResult result =
        Engine.search(
            run, library, ONE_DECOY, List.of(), settings(), classifier, workers, listeners);

    List<PrecursorMatch> matches =
        new JointScoring(database, proteome, precursors, library.assays(), ofSpectra)
            .matches(result, nearMisses, classifier, workers);
    progress.note(
        String.format(
            Locale.ROOT,
            "With predictions, %,d precursors pass q <= 0.01; %,d targets and decoys were scored in full.",
            passing(matches),
            precursors.length));
    if (passing(matches) < passing(ofSpectra)) {
      progress.note("The models do not suit this run, so its pseudo spectra alone are used.");
      return ofSpectra;
    }
    Caveats caveats = new Caveats();
    matches.stream()
        .filter(ProteomeSearch::passes)
        .forEach(match -> caveats.add(database.peptide(match.form()), match.charge()));
    caveats.notes().forEach(progress::note);
    return matches;
  }

  private static long passing(List<PrecursorMatch> matches) {
    return matches.stream().filter(ProteomeSearch::passes).count();
  }

  static boolean passes(PrecursorMatch match) {
    return !match.decoy() && match.qValue() <= JointScoring.CONFIDENT_Q;
  }

  /**
   * Everything is measured in the run, as for its pseudo spectra. Joint scoring reads subscores.
   */
  private EngineSettings settings() {
    EngineSettings usual = EngineSettings.DEFAULTS;
    return new EngineSettings(
        usual.method(), usual.extraction(), null, null, null, null, seed, true);
  }

  /** Mass errors and the peak width, as the engine measures them. */
  private Calibration calibrate(Run run, List<Assay> anchors) {
    SearchLibrary library = SearchLibrary.prepare(AssayLibrary.of(anchors), ONE_DECOY, workers);
    RunScorer scorer = new RunScorer(new RunIndex(run), settings().extraction(), workers);
    return new Calibrator(scorer, library, List.of(), settings(), note -> {}).calibrate();
  }

  /** The matches of spectra were kept by their score alone, so they too are blind to decoys. */
  private long[] targetsFirst(long[] screened, List<PrecursorMatch> ofSpectra) {
    long[] all =
        LongStream.concat(
                Arrays.stream(screened), ofSpectra.stream().mapToLong(PrecursorMatch::precursor))
            .sorted()
            .distinct()
            .toArray();
    return LongStream.concat(
            Arrays.stream(all).filter(precursor -> !database.isDecoy(formOf(precursor))),
            Arrays.stream(all).filter(precursor -> database.isDecoy(formOf(precursor))))
        .toArray();
  }

  private List<Assay> assays(long[] precursors, Adaptation adaptation, boolean mobility) {
    PrecursorTable assays = new PrecursorTable();
    new Batches(workers, progress)
        .<Assay>run(
            "Predicting fragments",
            precursors.length,
            (i, predictor, results) ->
                results.accept(
                    adaptation.assay(
                        formOf(precursors[i]), chargeOf(precursors[i]), mobility, predictor)),
            assays::append);
    return assays;
  }

  /** No decoy is paired with a target: each passed the screen on its own. */
  private SearchLibrary library(long[] precursors, List<Assay> assays) {
    int targets = (int) Arrays.stream(precursors).filter(p -> !database.isDecoy(formOf(p))).count();
    int[] sequences =
        Arrays.stream(precursors).mapToInt(p -> database.sequence(formOf(p))).toArray();
    int[] distinct = Arrays.stream(sequences).sorted().distinct().toArray();
    return new SearchLibrary(
        assays,
        targets,
        targets,
        IntStream.range(0, precursors.length).map(i -> i < targets ? i : -1).toArray(),
        Arrays.stream(sequences).map(sequence -> Arrays.binarySearch(distinct, sequence)).toArray(),
        distinct.length,
        List.of());
  }

  static int formOf(long precursor) {
    return (int) (precursor >> 8);
  }

  static int chargeOf(long precursor) {
    return (int) (precursor & 0xff);
  }
}
