package org.swathe.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.swathe.simulator.Analyte.Role;
import org.swathe.simulator.Scenario.Contents;

/** Which samples an experiment has. */
public enum StudyDesign {
  SINGLE,
  /** A full sample that holds nothing of the library. */
  BLANK,
  /** Conditions A and B. In B a fifth of the proteins are doubled and a fifth quartered. */
  MIX,
  /** Conditions A and B. A third of the proteins are absent from B. */
  MISSING,
  /** Each peptide is listed light and heavy, and a sample holds either form or both. */
  HEAVY,
  /** That of Teleman et al. 2015: 342 heavy peptides, diluted in water and in a lysate. */
  GOLD_STANDARD;

  /** The last dilution is 1:512. */
  private static final int HALVINGS = 9;

  /** Peptides of a lysate take charge from spiked ones, so fewer dilutions can be seen in it. */
  private static final double SUPPRESSION = 0.3;

  Contents defaultContents() {
    return this == GOLD_STANDARD
        ? new Contents(342, 1, 20_000, Proteome.STANDARD_COUNT)
        : new Contents(5000, 0.7, 10_000, Proteome.STANDARD_COUNT);
  }

  int defaultReplicates() {
    return this == MIX || this == MISSING || this == GOLD_STANDARD ? 3 : 1;
  }

  List<Sample> samples(Scenario scenario) {
    Sample full = new Sample("A", "A", 1, analyte -> 1);
    return switch (this) {
      case SINGLE, HEAVY -> List.of(new Sample("sample", "A", 1, analyte -> 1));
      case BLANK -> List.of(new Sample("blank", "A", 1, a -> a.role() == Role.LIBRARY ? 0 : 1));
      case MIX -> List.of(full, new Sample("B", "B", 1, a -> ratio(lot(scenario, a))));
      case MISSING ->
          List.of(full, new Sample("B", "B", 1, a -> lot(scenario, a) < 1.0 / 3 ? 0 : 1));
      case GOLD_STANDARD -> dilutions(scenario.dilutions());
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** From 0 to 1, and the same for all peptides of a protein. */
  private static double lot(Scenario scenario, Analyte analyte) {
    return Draws.DESIGN.of(scenario.seed(), analyte.source()).nextDouble();
  }

  private static double ratio(double lot) {
    if (lot < 0.2) {
      return 2;
    }
    return lot < 0.4 ? 0.25 : 1;
  }

  private static List<Sample> dilutions(int count) {
    List<Sample> samples = new ArrayList<>();
    for (boolean lysate : new boolean[] {false, true}) {
      String medium = lysate ? "yeast" : "water";
      for (int step = 0; step < count; step++) {
        int times = 1 << Math.round((float) step * HALVINGS / (count - 1));
        double spiked = (lysate ? SUPPRESSION : 1) / times;
        double background = lysate ? 1 : 0;
        samples.add(
            new Sample(
                String.format(Locale.ROOT, "%s_x%03d", medium, times),
                medium,
                1.0 / times,
                analyte -> analyte.role() == Role.LIBRARY ? spiked : background));
      }
    }
    return samples;
  }
}
