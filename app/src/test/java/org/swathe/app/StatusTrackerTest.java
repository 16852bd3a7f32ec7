package org.swathe.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.swathe.app.Status.Step;

class StatusTrackerTest {
  private static final List<Path> RUNS =
      List.of(Path.of("a.mzML"), Path.of("b.mzML"), Path.of("c.mzML"));

  private double now;
  private final StatusTracker tracker = new StatusTracker(() -> now);

  @Test
  void theTimeLeftFollowsThePassesThatWereTimed() {
    tracker.plan(List.of("first", "second"), RUNS);
    tracker.passEnds("first", RUNS.get(0));
    tracker.passBegins("first", RUNS.get(1));
    assertThat(tracker.status().secondsLeft()).isNull();
    now = 100;
    tracker.passEnds("first", RUNS.get(1));
    tracker.passBegins("first", RUNS.get(2));
    now = 130;
    assertThat(tracker.status().secondsLeft()).isEqualTo(70 + 3 * 100);
    tracker.leftOut(RUNS.get(2));
    tracker.passBegins("second", RUNS.get(0));
    now = 140;
    tracker.passEnds("second", RUNS.get(0));
    assertThat(tracker.status().secondsLeft()).isEqualTo(10);
    assertThat(tracker.status().runs())
        .extracting(Status.Run::steps)
        .containsExactly(
            List.of(Step.STORED, Step.DONE),
            List.of(Step.DONE, Step.WAITING),
            List.of(Step.LEFT_OUT, Step.LEFT_OUT));
  }

  @Test
  void aWarningOutlastsTheNewsOfManyRuns() {
    tracker.plan(List.of("First pass"), RUNS);
    tracker.note("Warning: the design has no row for c.");
    for (int run = 1; run <= 1000; run++) {
      tracker.note("First pass, run " + run + " of 1000: a");
    }
    assertThat(tracker.status().messages())
        .containsExactly("Warning: the design has no row for c.");
  }

  @Test
  void theFirstRunIsEstimatedFromItsStage() {
    tracker.plan(List.of("first"), RUNS.subList(0, 1));
    tracker.passBegins("first", RUNS.get(0));
    now = 10;
    tracker.stage("Scoring", 4);
    tracker.advance(1);
    now = 30;
    assertThat(tracker.status().secondsLeft()).isEqualTo(60);
  }
}
