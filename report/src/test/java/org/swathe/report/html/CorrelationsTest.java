package org.swathe.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CorrelationsTest {
  @Test
  void aFewRunsAreAllShown() {
    assertThat(Correlations.of(List.of(), 5).runs()).containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void ofManyRunsBothAlternatingConditionsAreShown() {
    int[] runs = Correlations.of(List.of(), 1000).runs();
    assertThat(runs).hasSize(100).isSorted().doesNotHaveDuplicates();
    assertThat(Arrays.stream(runs).filter(run -> run % 2 == 0).count()).isBetween(30L, 70L);
  }
}
