package org.swathe.bench;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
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
import org.swathe.base.Workers;
import org.swathe.classifier.Classification;
import org.swathe.classifier.Classifier;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.ScoreTable;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.calibrate.Calibrator;
import org.swathe.engine.extract.Extractor;
import org.swathe.engine.extract.PeakIndex;
import org.swathe.engine.extract.RunIndex;
import org.swathe.engine.extract.Trace;
import org.swathe.engine.model.Calibration;
import org.swathe.engine.score.Candidate;
import org.swathe.engine.score.RunScorer;
import org.swathe.engine.score.Subscore;
import org.swathe.simulator.Scenario;
import org.swathe.simulator.Simulation;
import org.swathe.simulator.StudyDesign;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanSeries;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.binary.Encoding;
import org.swathe.traml.AssayLibrary;

/** The inner loops of a search, on one thread and a simulated run of ten minutes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class Kernels {
  private static final Encoding ZLIB_DOUBLES =
      new Encoding(Encoding.Numbers.FLOAT64, ByteOrder.LITTLE_ENDIAN, Encoding.Compression.ZLIB);
  private static final int LOOK_UPS = 1000;
  private static final int TRACE_SCANS = 15;

  private final SplittableRandom random = new SplittableRandom(1);
  private final ArrayDecoder decoder = new ArrayDecoder();
  private final Trace trace = new Trace(TRACE_SCANS);
  private byte[] packed;
  private ScanSeries window;
  private Extractor extractor;
  private SearchLibrary library;
  private RunScorer scorer;
  private Calibration calibration;
  private ScoreTable table;

  @Setup
  public void simulate() throws IOException {
    Simulation simulation =
        new Simulation(
            Scenario.of(StudyDesign.SINGLE)
                .sized(new Scenario.Contents(10_000, 0.6, 10_000, 11), 10));
    Run run = simulation.runs().get(0).inMemory(Workers.allCores());
    window = run.scans(run.windows().size() / 3);
    packed = packed(run.survey().mz()[run.survey().size() / 2]);
    EngineSettings settings = EngineSettings.DEFAULTS;
    extractor = new Extractor(new PeakIndex(window), settings.extraction());
    library =
        SearchLibrary.prepare(
            AssayLibrary.of(simulation.library()), DecoySettings.DEFAULTS, Workers.SERIAL);
    scorer = new RunScorer(new RunIndex(run), settings.extraction(), Workers.SERIAL);
    calibration = new Calibrator(scorer, library, List.of(), settings, note -> {}).calibrate();
    table = randomTable(20_000);
  }

  /** One survey scan's m/z array, from zlib-compressed doubles. */
  @Benchmark
  public float[] decodeArray() {
    return decoder.floats(packed, ZLIB_DOUBLES);
  }

  /** All scans of one isolation window. */
  @Benchmark
  public PeakIndex indexWindow() {
    return new PeakIndex(window);
  }

  /** A thousand short traces at random places, at 15 ppm. */
  @Benchmark
  public int extractTraces() {
    int seen = 0;
    for (int i = 0; i < LOOK_UPS; i++) {
      float mz = 300 + 900 * random.nextFloat();
      int from = random.nextInt(window.size());
      extractor.extract(mz, mz * 15e-6f, from, from + TRACE_SCANS, trace);
      seen += trace.seenCount();
    }
    return seen;
  }

  /** Finding and scoring the peaks of every target and decoy. */
  @Benchmark
  public List<Candidate> scoreLibrary() {
    return scorer.sample(library.assays(), 0, calibration);
  }

  /** LDA and the network, cross-validated. */
  @Benchmark
  public Classification classify() {
    return Classifier.classify(table, ClassifierSettings.DEFAULTS, Workers.SERIAL);
  }

  private static byte[] packed(float[] values) throws IOException {
    ByteBuffer doubles = ByteBuffer.allocate(Double.BYTES * values.length);
    doubles.order(ZLIB_DOUBLES.order());
    for (float value : values) {
      doubles.putDouble(value);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DeflaterOutputStream zlib = new DeflaterOutputStream(bytes)) {
      zlib.write(doubles.array());
    }
    return bytes.toByteArray();
  }

  /** Half the rows are decoys, and half the targets stand out in every tenth column. */
  private ScoreTable randomTable(int rows) {
    float[] values = new float[rows * Subscore.COUNT];
    for (int i = 0; i < values.length; i++) {
      boolean standsOut = i / Subscore.COUNT % 4 == 0 && i % Subscore.COUNT % 10 == 0;
      values[i] = (float) random.nextGaussian() + (standsOut ? 1.5f : 0);
    }
    int[] numbers = IntStream.rangeClosed(0, rows).toArray();
    boolean[] decoy = new boolean[rows];
    for (int row = 1; row < rows; row += 2) {
      decoy[row] = true;
    }
    return new ScoreTable(
        Subscore.names(), values, numbers, decoy, Arrays.copyOf(numbers, rows), 0, 1);
  }
}
