package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.cli.Main;
import org.swathe.report.validate.Figures;
import org.swathe.report.validate.Quantity;
import org.swathe.report.validate.RocCurve;
import org.swathe.report.validate.Validation;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.simulator.Simulation;
import org.swathe.simulator.SimulationFiles;
import org.swathe.simulator.StudyDesign;

/** A simulated experiment on disk, searched through the command line. */
record Trial(Path folder, Simulation simulation, SimulationFiles files) {
  /** One run about as crowded as a real one, but three minutes long. */
  static final Scenario SMALL =
      Scenario.of(StudyDesign.SINGLE).sized(new Contents(1500, 0.7, 2000, 11), 3);

  static final double Q_VALUE = 0.01;

  /** What a command gave. */
  record Outcome(int status, String log) {}

  static Trial of(Scenario scenario, Path folder) {
    Simulation simulation = new Simulation(scenario);
    return new Trial(
        folder,
        simulation,
        SimulationFiles.write(
            simulation,
            folder.resolve("input"),
            SimulationFiles.LibraryOutput.TSV,
            Workers.allCores(),
            Progress.SILENT));
  }

  static Outcome swathe(Object... arguments) {
    StringWriter log = new StringWriter();
    PrintWriter writer = new PrintWriter(log);
    int status =
        Main.run(writer, writer, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Outcome(status, log.toString());
  }

  /** Searches all runs into a folder of this name, which must succeed, and gives the report. */
  Path search(String name, Object... options) {
    Outcome outcome = trySearch(name, options);
    assertThat(outcome.status()).as(outcome.log()).isZero();
    return folder.resolve(name).resolve("report.tsv");
  }

  Outcome trySearch(String name, Object... options) {
    List<Object> arguments = new ArrayList<>(List.of("search", "--library", files.library()));
    if (files.standards() != null) {
      arguments.addAll(List.of("--irt", files.standards()));
    }
    arguments.addAll(List.of("--out", folder.resolve(name)));
    arguments.addAll(List.of(options));
    arguments.addAll(files.runs());
    return swathe(arguments.toArray());
  }

  Validation validate(Path report) {
    return new Validation(report, files.answers(), files.design(), Q_VALUE, Quantity.PRECURSOR);
  }

  /** The figures of a search without options. */
  Figures figures() {
    return validate(search("results")).overall();
  }

  /** Holds the share of false rows to the q-value, give or take three standard deviations. */
  static void assertErrorHolds(RocCurve.Point point, double qValue) {
    double expected = qValue * (point.trueRows() + point.falseRows());
    // The count of false targets varies, and so does that of the decoys which set the threshold.
    assertThat((double) point.falseRows())
        .as("false rows of %s at q = %s", point, qValue)
        .isLessThanOrEqualTo(expected + 3 * Math.sqrt(2 * expected));
  }

  /** Most of the peaks that could be marked by eye are found, at the stated error. */
  static void assertSound(Figures figures) {
    assertThat(figures.get(Figures.Name.SENSITIVITY)).as("sensitivity").isGreaterThan(0.9);
    assertErrorHolds(figures.curve().at(Q_VALUE), Q_VALUE);
  }
}
