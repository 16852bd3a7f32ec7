package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.QMethod;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.EngineSettings.Extraction;
import org.swathe.engine.EngineSettings.Method;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.diana.ChromatogramExport;
import org.swathe.engine.diana.DianaSearch;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.simulator.Answer;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.simulator.SimulatedRun;
import org.swathe.simulator.Simulation;
import org.swathe.simulator.StudyDesign;
import org.swathe.spectra.IonTrace;
import org.swathe.spectra.Run;
import org.swathe.spectra.SpectrumFile;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;

/** DIANA's method on a simulated run, and on the chromatograms that are extracted from it. */
class DianaMethodTest {
  private static final Workers SERIAL = Workers.SERIAL;
  private static final Simulation SIMULATION =
      new Simulation(Scenario.of(StudyDesign.SINGLE).sized(new Contents(400, 0.6, 1000, 11), 4));
  private static final SimulatedRun SIMULATED = SIMULATION.runs().get(0);
  private static final Run RUN = SIMULATED.inMemory(SERIAL);
  private static final SearchLibrary LIBRARY =
      SearchLibrary.prepare(
          AssayLibrary.of(SIMULATION.library()), DecoySettings.DEFAULTS.withPerTarget(1), SERIAL);
  private static final RunResult FROM_SPECTRA =
      searchRun(SIMULATION.standards(), EngineSettings.DEFAULTS, SERIAL);

  @Test
  void findsPeptidesWithTimesFromTheStandards() {
    assertThat(FROM_SPECTRA.calibration().anchors()).isBetween(5, 11);
    assertThat(FROM_SPECTRA.notes()).isEmpty();
    assertFindsMostWithFewErrors(FROM_SPECTRA);
  }

  /** Storey's estimate is the paper's; any other also strikes out what decoys do not show. */
  @Test
  void cautiousErrorRatesHold() {
    ClassifierSettings paper = ClassifierSettings.DIANA;
    ClassifierSettings cautious =
        new ClassifierSettings(
            paper.learner(), paper.crossValidation(), paper.nullModel(), QMethod.CAUTIOUS, 1);
    RunResult result =
        DianaSearch.search(
            RUN,
            LIBRARY,
            SIMULATION.standards(),
            EngineSettings.DEFAULTS,
            cautious,
            SERIAL,
            Progress.SILENT);
    assertFindsMostWithFewErrors(result);
    assertThat(result.identifications()).hasSizeLessThan(FROM_SPECTRA.identifications().size());
  }

  @Test
  void honoursTheSettingsAndNeedsNoStandards() {
    EngineSettings settings =
        new EngineSettings(
            Method.DIANA, Extraction.TOP_HAT, null, null, RtModel.SEGMENTED, 20.0, 1, true);
    RunResult result = searchRun(List.of(), settings, new Workers(3));
    assertThat(result.notes()).singleElement().asString().contains("No retention time standards");
    for (Identification found : result.identifications()) {
      assertThat(found.peak().apexSeconds() - found.peak().predictedSeconds())
          .isBetween(-20.01f, 20.01f);
      assertThat(found.subscores()).hasSize(5);
    }
    assertFindsMostWithFewErrors(result);
  }

  @Test
  void writtenChromatogramsGiveTheSamePeaksAndQuantities(@TempDir Path folder) {
    Map<Integer, Identification> original = new HashMap<>();
    confident(FROM_SPECTRA).forEach(found -> original.put(found.assay(), found));
    for (String name : List.of("run.mzML", "run.sqMass")) {
      RunResult result = searchFile(export(folder.resolve(name)));
      assertThat(result.notes()).noneMatch(note -> note.contains("too few decoy"));
      assertFindsMostWithFewErrors(result);
      long same =
          confident(result).stream()
              .filter(found -> original.containsKey(found.assay()))
              .filter(found -> Math.abs(area(found) / area(original.get(found.assay())) - 1) < 1e-3)
              .count();
      assertThat(same).isGreaterThan(original.size() * 9L / 10);
    }
  }

  /** Like an SRM run: finely sampled, m/z rounded, and neither decoys nor MS1. */
  @Test
  void scoresTransitionsAlone(@TempDir Path folder) {
    List<IonTrace> transitions = new ArrayList<>();
    for (IonTrace trace : SpectrumFile.traces(export(folder.resolve("all.mzML")))) {
      if (!trace.id().startsWith("DECOY_") && !Double.isNaN(trace.productMz())) {
        transitions.add(likeSrm(trace));
      }
    }
    SpectrumFile.writeTraces(folder.resolve("srm.mzML"), transitions);
    RunResult result = searchFile(folder.resolve("srm.mzML"));
    assertThat(String.join(" ", result.notes())).contains("too few decoy", "averaged");
    assertFindsMostWithFewErrors(result);
  }

  @Test
  void refusesChromatogramsOfOtherPeptides(@TempDir Path folder) {
    Path file = folder.resolve("other.mzML");
    SpectrumFile.writeTraces(
        file, List.of(new IonTrace("a", 100, 90, new double[] {0, 1}, new float[] {1, 2})));
    assertThatThrownBy(() -> searchFile(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no precursor of the library");
  }

  private static IonTrace likeSrm(IonTrace trace) {
    int repeats = 4;
    double[] seconds = new double[repeats * (trace.seconds().length - 1)];
    float[] intensity = new float[seconds.length];
    for (int i = 0; i < seconds.length; i++) {
      int t = i / repeats;
      float along = i % repeats / (float) repeats;
      seconds[i] = trace.seconds()[t] * (1 - along) + trace.seconds()[t + 1] * along;
      intensity[i] = trace.intensity()[t] * (1 - along) + trace.intensity()[t + 1] * along;
    }
    double precursor = Math.rint(trace.precursorMz() * 10) / 10;
    double product = Math.rint(trace.productMz() * 10) / 10;
    return new IonTrace(trace.id(), precursor, product, seconds, intensity);
  }

  /** With some 200 peptides, chance alone moves an error rate of 1% by several points. */
  private static void assertFindsMostWithFewErrors(RunResult result) {
    Map<String, Answer> answers = new HashMap<>();
    SIMULATED.answers().forEach(answer -> answers.put(answer.precursorId(), answer));
    int right = 0;
    for (Identification found : confident(result)) {
      Answer answer = answers.get(LIBRARY.assays().get(found.assay()).precursorId());
      float apex = found.peak().apexSeconds();
      if (answer != null && apex >= answer.startSeconds() && apex <= answer.stopSeconds()) {
        right++;
      }
    }
    long present =
        SIMULATION.library().stream().filter(a -> answers.containsKey(a.precursorId())).count();
    assertThat((long) right).isGreaterThan(present / 2);
    assertThat(confident(result).size() - right).isLessThanOrEqualTo(right / 20);
  }

  private static List<Identification> confident(RunResult result) {
    return result.identifications().stream()
        .filter(found -> found.assay() < LIBRARY.targetCount() && found.qValue() <= 0.01)
        .toList();
  }

  private static double area(Identification found) {
    double area = 0;
    for (float fragment : Objects.requireNonNull(found.quantities()).corrected()) {
      area += fragment;
    }
    return area;
  }

  private static Path export(Path file) {
    ChromatogramExport.write(
        file, RUN, LIBRARY, FROM_SPECTRA.calibration(), EngineSettings.DEFAULTS);
    return file;
  }

  private static RunResult searchRun(
      List<Assay> standards, EngineSettings settings, Workers workers) {
    return DianaSearch.search(
        RUN, LIBRARY, standards, settings, ClassifierSettings.DIANA, workers, Progress.SILENT);
  }

  private static RunResult searchFile(Path file) {
    return DianaSearch.searchChromatograms(
        file,
        LIBRARY,
        List.of(),
        EngineSettings.DEFAULTS,
        ClassifierSettings.DIANA,
        SERIAL,
        Progress.SILENT);
  }
}
