package org.swathe.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.chem.Tolerance;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.Quantities;
import org.swathe.engine.result.RunCalibration;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/** Libraries and results made by hand. */
public final class Fixtures {
  private static final String RESIDUES = "ADEFGHMNPQSTVWY";

  private Fixtures() {}

  /** A distinct peptide for each number, with three fragments at intensities 3, 2 and 1. */
  public static Assay assay(int number, boolean decoy, String... proteins) {
    StringBuilder sequence = new StringBuilder(decoy ? "LGASTV" : "VTSAGL");
    for (int rest = number, place = 0; place < 4; place++, rest /= RESIDUES.length()) {
      sequence.append(RESIDUES.charAt(rest % RESIDUES.length()));
    }
    Peptide peptide = Peptide.of(sequence + "K");
    List<Fragment> fragments = new ArrayList<>();
    for (int f = 0; f < 3; f++) {
      fragments.add(
          new Fragment(
              peptide.fragmentMz(IonType.Y, 6 + f, 1),
              3 - f,
              IonType.Y,
              6 + f,
              1,
              NeutralLoss.NONE));
    }
    return new Assay(
        peptide,
        2,
        peptide.mz(2),
        number,
        Double.NaN,
        Arrays.stream(proteins).map(Protein::of).toList(),
        decoy,
        Fragments.of(fragments));
  }

  /** Targets with these proteins, such as {@code A;B}; target i's decoy is at count + i. */
  public static Contenders library(List<String> proteins) {
    int count = proteins.size();
    List<Assay> assays = new ArrayList<>();
    int[] rival = new int[2 * count];
    double[] falseTargets = new double[2 * count];
    for (int i = 0; i < 2 * count; i++) {
      assays.add(assay(i % count, i >= count, proteins.get(i % count).split(";")));
      rival[i] = i % count;
      falseTargets[i] = i < count ? 0 : 1;
    }
    return new Contenders(assays, rival, falseTargets, new BitSet());
  }

  /** A peak whose PEP equals its q-value. */
  public static Identification found(int assay, double score, double q, float irt, float... areas) {
    float[] quality = new float[areas.length];
    Arrays.fill(quality, 1);
    Peak peak = new Peak(10 * irt, 10 * irt - 5, 10 * irt + 5, 10 * irt, irt, 1, 0, Float.NaN);
    Quantities quantities = areas.length == 0 ? null : new Quantities(areas, areas, quality, 100);
    return new Identification(assay, score, q, q, peak, quantities, null, null);
  }

  /** A peak that is no chance match, but may be a near miss. */
  public static Identification doubted(int assay, double nearMissPep) {
    Peak peak = found(assay, 0, 0, assay).peak().withNearMissPep(nearMissPep);
    return new Identification(assay, 0, 0, nearMissPep, peak, null, null, null);
  }

  public static RunResult result(List<Identification> found) {
    RunCalibration calibration =
        new RunCalibration(
            7,
            Tolerance.ppm(5),
            Tolerance.thomson(0.5),
            1,
            2,
            6,
            1.5,
            new RunCalibration.TimeFit(
                new double[] {0, 1}, new double[] {2, 3}, new double[] {4, 5}));
    return new RunResult(
        found,
        calibration,
        11,
        3,
        "lda",
        List.of(new RunResult.ScoreWeight("shape", 1)),
        List.of("A note, µs."));
  }
}
