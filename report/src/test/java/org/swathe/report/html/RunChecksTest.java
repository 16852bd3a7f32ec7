package org.swathe.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.swathe.chem.Tolerance;
import org.swathe.experiment.confidence.EntrapmentCount;

class RunChecksTest {
  @Test
  void aUsualRunHasNoFlag() {
    assertThat(flags(run -> {})).isEmpty();
    assertThat(flags(run -> run.entrapped = 35)).isEmpty();
    assertThat(flags(run -> run.window = Double.POSITIVE_INFINITY)).isEmpty();
  }

  @Test
  void eachOddityIsNamedWithItsSize() {
    assertFlag(run -> run.precursors = 0, "Nothing passes 1%");
    assertFlag(run -> run.precursors = 3000, "only 60% of the usual");
    assertFlag(run -> run.uncovered = 30_000, "75% of the library lies outside");
    assertFlag(run -> run.offsetPpm = -14, "Fragment masses are off by -14 ppm");
    assertFlag(run -> run.window = Double.NaN, "Retention times were not calibrated");
    assertFlag(run -> run.width = 12, "2.0 times as wide");
    assertFlag(run -> run.points = 4, "only 4 points");
    assertFlag(run -> run.factor = 3, "3.0 times weaker");
    assertFlag(run -> run.correlation = 0.7, "r = 0.70, where 0.98 is usual");
    // 2 × 100 / 5,100
    assertFlag(run -> run.entrapped = 100, "an error of 3.9%");
    assertThat(flags(run -> run.precursors = 200).get(0)).contains("Only 200 of the 10,000");
  }

  @Test
  void aRunThatDriftsFromTheOthersIsNamed() {
    Run late = new Run();
    late.rtShift = 45;
    late.offsetPpm = -5;
    RunFigures steady = new Run().figures();
    assertThat(new RunChecks(List.of(steady, steady, late.figures())).flags(late.figures()))
        .containsExactly(
            "Its peptides elute 45 s later than in the other runs.",
            "Its fragment masses lie -7 ppm from the other runs'.");
  }

  @Test
  void anOffsetMeansNothingAtLowResolution() {
    Run trap = new Run();
    trap.offsetPpm = 60;
    trap.tolerance = Tolerance.thomson(0.3);
    assertThat(new RunChecks(List.of(trap.figures())).flags(trap.figures())).isEmpty();
  }

  private static void assertFlag(Consumer<Run> change, String words) {
    assertThat(flags(change)).singleElement().asString().contains(words);
  }

  /** Of a changed run beside one usual run. */
  private static List<String> flags(Consumer<Run> change) {
    Run run = new Run();
    change.accept(run);
    return new RunChecks(List.of(new Run().figures(), run.figures())).flags(run.figures());
  }

  private static final class Run {
    int precursors = 5000;
    int uncovered;
    int entrapped = 25;
    Tolerance tolerance = Tolerance.ppm(10);
    double offsetPpm = 2;
    double window = 30;
    double width = 6;
    double points = 9;
    double factor = 1;
    double rtShift;
    double correlation = 0.98;

    RunFigures figures() {
      return new RunFigures(
          "run",
          precursors,
          0,
          0,
          10_000,
          uncovered,
          precursors,
          500,
          tolerance,
          tolerance,
          0,
          offsetPpm,
          window,
          width,
          2,
          points,
          factor,
          correlation,
          1 / factor,
          rtShift,
          List.of(new EntrapmentCount(0.01, 5000, entrapped, 1)),
          "lda",
          List.of());
    }
  }
}
