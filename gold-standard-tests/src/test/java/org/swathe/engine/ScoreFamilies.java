package org.swathe.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.Learner;
import org.swathe.classifier.ScoreTable;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.calibrate.Calibrator;
import org.swathe.engine.extract.RunIndex;
import org.swathe.engine.extract.WindowAssignment;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.RunScorer;
import org.swathe.engine.score.Subscore;
import org.swathe.formats.LibraryFiles;
import org.swathe.spectra.ReadOptions;
import org.swathe.spectra.Run;
import org.swathe.spectra.RunReader;

/**
 * Prints what each family of scores adds: the targets at q ≤ 0.01 when the classifier is shown only
 * some of the scores of the same candidate peaks.
 */
public record ScoreFamilies(SearchLibrary library, List<Candidate> candidates) {
  /** The first word of the subscores' names, in the order in which they are added. */
  private static final List<String> FAMILIES =
      List.of(
          "DIANA",
          "TIME",
          "LIBRARY",
          "SHAPE",
          "PATTERN",
          "INTENSITY",
          "MASS",
          "MS1",
          "ISOTOPE",
          "SERIES",
          "CONTEXT");

  private static final Workers WORKERS = Workers.allCores();

  /** The arguments are a library and a run. */
  public static void main(String[] args) {
    ScoreFamilies study = score(Path.of(args[0]), Path.of(args[1]));
    System.out.println("family\twith those above\twith all others");
    for (String family : FAMILIES) {
      List<String> others = new ArrayList<>(FAMILIES);
      others.remove(family);
      long upTo = study.found(FAMILIES.subList(0, FAMILIES.indexOf(family) + 1));
      System.out.println(family + "\t" + upTo + "\t" + study.found(others));
    }
    for (Learner learner : List.of(Learner.NONE, Learner.LDA, Learner.NETWORK)) {
      System.out.println(learner + "\t" + study.found(List.of(Subscore.values()), learner));
    }
  }

  private static ScoreFamilies score(Path libraryFile, Path runFile) {
    SearchLibrary library =
        SearchLibrary.prepare(
            LibraryFiles.read(libraryFile, WORKERS), DecoySettings.DEFAULTS, WORKERS);
    EngineSettings settings = EngineSettings.DEFAULTS;
    try (Run run = RunReader.read(runFile, ReadOptions.DEFAULTS, WORKERS, Progress.SILENT)) {
      RunScorer scorer = new RunScorer(new RunIndex(run), settings.extraction(), WORKERS);
      Calibration calibration =
          new Calibrator(scorer, library, List.of(), settings, System.err::println).calibrate();
      WindowAssignment assignment = new WindowAssignment(run.windows(), library.assays());
      return new ScoreFamilies(
          library,
          ScoredPeaks.of(scorer, library, assignment, calibration, settings, Progress.SILENT)
              .candidates());
    }
  }

  /** The start score and the lead in it are left out, since they sum several families. */
  private long found(List<String> families) {
    List<Subscore> shown =
        Arrays.stream(Subscore.values())
            .filter(score -> families.contains(score.name().split("_", -1)[0]))
            .filter(score -> score != Subscore.CONTEXT_LEAD)
            .toList();
    return found(shown, Learner.AUTO);
  }

  /** Learning starts from the first score shown. */
  private long found(List<Subscore> shown, Learner learner) {
    ScoreTable all = Ranking.table(candidates, library);
    float[] values = new float[all.rows() * shown.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = candidates.get(i / shown.size()).get(shown.get(i % shown.size()));
    }
    ScoreTable table =
        new ScoreTable(
            shown.stream().map(Subscore::name).toList(),
            values,
            all.groupStart(),
            all.decoy(),
            all.family(),
            0,
            all.decoysPerTarget());
    ClassifierSettings settings = ClassifierSettings.DEFAULTS.withLearner(learner);
    return Ranking.of(candidates, Candidate::assay, table, library, settings, WORKERS)
        .winners()
        .stream()
        .filter(winner -> winner.qValue() <= 0.01 && winner.peak().assay() < library.targetCount())
        .count();
  }
}
