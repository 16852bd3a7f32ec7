package org.swathe.report.html;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected figures are worked out by hand. */
class AgreementTest {
  @Test
  void cvsAreTakenWithinConditionsFromThreeValuesOn() {
    // The CVs are 10% and 25%, then 0% and none, then 50% and none.
    List<float[]> rows =
        List.of(
            new float[] {9, 10, 11, 30, 40, 50},
            new float[] {5, 5, 5, 1, NaN, 9},
            new float[] {1, 2, 3, NaN, NaN, NaN});
    Agreement agreement = Agreement.of(rows, 6, List.of(List.of(0, 1, 2), List.of(3, 4, 5)));
    assertThat(agreement.medianCv()).isEqualTo(17.5);
    assertThat(IntStream.range(0, 50).filter(bin -> agreement.cvs().counts()[bin] == 1))
        .containsExactly(0, 5, 12, 25);
    assertThat(agreement.byRunsSeen()).containsExactly(0, 0, 0, 1, 0, 1, 1);
  }

  @Test
  void twoRunsHaveNoCv() {
    assertThat(Agreement.of(List.of(new float[] {1, 2}), 2, List.of(List.of(0, 1))).medianCv())
        .isNaN();
  }

  @Test
  void correlationsAreOfLogarithmsAndNeedTenPairs() {
    List<float[]> rows =
        IntStream.rangeClosed(1, 12)
            .mapToObj(x -> new float[] {x, 3f * x * x, 1f / x, x < 10 ? x : NaN})
            .toList();
    double[] withFirst = Correlations.of(rows, 4).matrix()[0];
    assertThat(withFirst[1]).isCloseTo(1, within(1e-6));
    assertThat(withFirst[2]).isCloseTo(-1, within(1e-6));
    assertThat(withFirst[3]).isNaN();
  }
}
