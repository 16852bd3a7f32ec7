package org.swathe.experiment.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.ExpectedTraces;

/**
 * A run's traces of what it lacks. They lie beside its result, since only the viewer reads them.
 */
public record StoredExpected(Path file, String key) {
  /** None if the pass kept none. */
  public List<ExpectedTraces> read() {
    return Decoder.read(file, Kind.EXPECTED, key, in -> in.list(StoredExpected::read))
        .orElse(List.of());
  }

  /** In the order of the library, whichever thread came first. */
  public void write(List<ExpectedTraces> all) {
    List<ExpectedTraces> sorted =
        all.stream().sorted(Comparator.comparingInt(ExpectedTraces::assay)).toList();
    Encoder.write(file, Kind.EXPECTED, key, out -> out.list(sorted, one -> write(one, out)));
  }

  private static void write(ExpectedTraces one, Encoder out) throws IOException {
    out.integer(one.assay());
    out.single(one.predictedSeconds());
    out.singles(one.traces().seconds());
    ResultCodec.write(one.traces().fragments(), out);
    ResultCodec.write(one.traces().isotopes(), out);
  }

  private static ExpectedTraces read(Decoder in) throws IOException {
    int assay = in.integer();
    float predicted = in.single();
    float[] seconds = in.singles();
    float[][] fragments = ResultCodec.traces(in);
    return new ExpectedTraces(
        assay, predicted, new Chromatogram(seconds, fragments, fragments, ResultCodec.traces(in)));
  }
}
