package org.swathe.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.swathe.training.Networks.Reach.BOTH;
import static org.swathe.training.Networks.Reach.OWN;
import static org.swathe.training.Networks.Reach.POOL;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Progress;
import org.swathe.chem.Peptide;
import org.swathe.prediction.Model;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.network.ForwardPass;
import org.swathe.prediction.network.Input;
import org.swathe.prediction.network.Network;
import org.swathe.training.Networks.Shape;

class TrainingTest {
  @TempDir private Path folder;

  @Test
  void slopesAgreeWithFiniteDifferences() {
    List<Shape> shapes = List.of(new Shape(BOTH, 9), new Shape(POOL, 7), new Shape(OWN, 1));
    Network network = Networks.random(List.of(), Features.OF_BONDS, 8, shapes, new Random(3));
    Input input = new Input();
    Features.ofBonds(Chain.of(Peptide.of("ACDKPEFR")), 2, Features.ANY_SOURCE, input);
    ForwardPass pass = new ForwardPass(network);
    Backpropagation backward = new Backpropagation(network);
    pass.run(input);
    backward.outputErrors(pass)[0][0] = 1;
    backward.add(input, pass);
    List<float[]> weights = Networks.rows(network);
    List<float[]> slopes = Networks.rows(backward.slopes());
    int sizeable = 0;
    for (int row = 0; row < weights.size(); row++) {
      float[] some = weights.get(row);
      for (int column = 0; column < some.length; column++) {
        float weight = some[column];
        some[column] = weight + 1e-4f;
        double above = pass.run(input)[0][0];
        some[column] = weight - 1e-4f;
        double slope = (above - pass.run(input)[0][0]) / 2e-4;
        some[column] = weight;
        assertThat((double) slopes.get(row)[column]).isCloseTo(slope, within(3e-4));
        sizeable += Math.abs(slope) > 3e-3 ? 1 : 0;
      }
    }
    assertThat(sizeable).isGreaterThan(20);
  }

  /**
   * By Python's zlib, the CRC-32 of PEPTLDEAGK is a multiple of 8, and that of PEPTLDEAAK is not.
   */
  @Test
  void reservedPeptidesAreNeverRead() throws IOException {
    Files.writeString(
        folder.resolve("charge-a.tsv"),
        "peptide\tcharges\nPEPTIDEAGK\t2\n(UniMod:1)PEPTLDEAGK\t2\nPEPTLDEAAK\t2;3\n");
    assertThat(new Tables(folder).read("charge", row -> row.peptide().sequence()))
        .containsExactly("PEPTLDEAAK");
  }

  @Test
  void learnsARuleAndKeepsItThroughItsFile() throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("peptide\tcharges\n");
    for (int row = 0; row < 8000; row++) {
      String peptide = peptide(random);
      table.append(peptide).append(peptide.contains("H") ? "\t3\n" : "\t2\n");
    }
    Files.writeString(folder.resolve("charge-a.tsv"), table);
    Network trained =
        new Training(new Tables(folder), Set.of(), Progress.SILENT)
            .train(Model.CHARGE, Recipe.of(Model.CHARGE).withEpochs(6));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    trained.write(file);
    ForwardPass pass = new ForwardPass(Network.read(new ByteArrayInputStream(file.toByteArray())));
    Input input = new Input();
    for (int trial = 0; trial < 50; trial++) {
      String peptide = peptide(random);
      Features.ofWhole(Chain.of(Peptide.of(peptide)), Features.ANY_SOURCE, input);
      float[] logOdds = pass.run(input)[0];
      assertThat(logOdds[2] > logOdds[1]).as(peptide).isEqualTo(peptide.contains("H"));
    }
  }

  private static String peptide(Random random) {
    StringBuilder letters = new StringBuilder();
    random.ints(9, 0, 12).forEach(i -> letters.append("ADEFGHLNPSTV".charAt(i)));
    return letters + "K";
  }
}
