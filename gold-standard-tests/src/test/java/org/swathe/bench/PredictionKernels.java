package org.swathe.bench;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.swathe.chem.Peptide;
import org.swathe.prediction.IonRange;
import org.swathe.prediction.Predictor;
import org.swathe.prediction.model.Chain;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.model.Ions;
import org.swathe.prediction.network.Terms;

/** The models on one thread, for random tryptic peptides of 14 residues. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class PredictionKernels {
  private static final String LETTERS = "ADEFGHILMNPQSTVWY";
  private static final int WIDTH = 128;

  private final Predictor predictor = new Predictor();
  private final Peptide[] peptides = new Peptide[1024];
  private final float[][] matrix = new float[WIDTH][WIDTH];
  private final float[] sum = new float[WIDTH];
  private final Terms terms = new Terms();
  private int turn;

  @Setup
  public void draw() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < peptides.length; i++) {
      StringBuilder sequence = new StringBuilder();
      random.ints(13, 0, LETTERS.length()).forEach(at -> sequence.append(LETTERS.charAt(at)));
      peptides[i] = Peptide.of(sequence + (i % 2 == 0 ? "K" : "R"));
    }
    for (int row = 0; row < WIDTH; row++) {
      terms.add(row, random.nextFloat());
      for (int column = 0; column < WIDTH; column++) {
        matrix[row][column] = (float) random.nextGaussian();
      }
    }
  }

  /** The networks' one kernel: a vector times a matrix of 128 by 128. */
  @Benchmark
  public float[] multiply() {
    terms.addProduct(matrix, sum);
    return sum;
  }

  /** What each peptide of a proteome gets. */
  @Benchmark
  public double roughTimeAndCharge() {
    Chain chain = Chain.of(next());
    return predictor.roughIrt(chain) + predictor.chargeShare(chain, 2);
  }

  /** What each precursor gets that passes the screen. */
  @Benchmark
  public double timeAndFragments() {
    Peptide peptide = next();
    Chain chain = Chain.of(peptide);
    return predictor.irt(chain)
        + predictor
            .intensities(chain, new Ions(peptide, 2), Features.ANY_SOURCE, IonRange.DEFAULTS)[0];
  }

  private Peptide next() {
    turn = (turn + 1) % peptides.length;
    return peptides[turn];
  }
}
