package org.swathe.engine.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.swathe.chem.Peptide;
import org.swathe.engine.calibrate.SequenceRegression.Example;

class SequenceRegressionTest {
  @Test
  void retentionIsLearnedFromSequenceButNeverFromTheOwnFamily() {
    Random random = new Random(2);
    List<Example> examples = new ArrayList<>();
    for (int family = 0; family < 2000; family++) {
      StringBuilder letters = new StringBuilder();
      random.ints(10, 0, 6).forEach(i -> letters.append("AGLKSV".charAt(i)));
      // Each leucine adds 3 and each lysine takes 1; family 0 is far off.
      double value = letters.chars().map(c -> c == 'L' ? 3 : c == 'K' ? -1 : 0).sum();
      examples.add(
          new Example(
              new Peptide(letters.toString(), List.of()), family, 0, family == 0 ? 1e6 : value));
    }
    assertThat(new SequenceRegression(examples).predict(new Peptide("ALLGSVLAGK", List.of()), 0, 0))
        .isCloseTo(8, within(0.05));
  }
}
