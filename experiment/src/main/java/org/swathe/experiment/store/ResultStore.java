package org.swathe.experiment.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.RunResult;

/**
 * The results of one pass, a file a run. Each file names the key of the library and settings that
 * made it; under another key it counts as absent. Several processes may share a store.
 */
public final class ResultStore {
  private final Path folder;
  private final String key;

  /** The result used last, which spares a search of one run from reading what it has written. */
  private volatile @Nullable Recent recent;

  private record Recent(String run, RunResult result) {}

  private record Header(String key, RunIdentity identity) {}

  public ResultStore(Path folder, String key) {
    this.folder = folder;
    this.key = key;
  }

  public String key() {
    return key;
  }

  /** What the run's stored result was made from; empty if it has none under this key. */
  public Optional<RunIdentity> identity(String run) {
    return Decoder.read(file(run), ResultStore::header)
        .filter(header -> header.key().equals(key))
        .map(Header::identity);
  }

  /** Stores a result whole, or not at all. */
  public void write(String run, RunIdentity identity, RunResult result) {
    Encoder.write(
        file(run),
        out -> {
          out.text(key);
          out.text(identity.stamp());
          out.text(identity.checksum());
          ResultCodec.write(result, out);
        });
    recent = new Recent(run, result);
  }

  /** The run's result. For its traces ask {@link #chromatograms}. */
  public RunResult result(String run) {
    Recent last = recent;
    if (last == null || !last.run().equals(run)) {
      last = new Recent(run, read(run, ResultCodec::result));
      recent = last;
    }
    return last.result();
  }

  /** The traces of the run's confident targets, by assay. */
  public Map<Integer, Chromatogram> chromatograms(String run) {
    return read(
        run,
        in -> {
          ResultCodec.result(in);
          return ResultCodec.chromatograms(in);
        });
  }

  private <T> T read(String run, Decoder.Content<T> content) {
    return Decoder.read(
            file(run),
            in -> {
              if (!header(in).key().equals(key)) {
                throw replaced(run);
              }
              return content.readFrom(in);
            })
        .orElseThrow(() -> replaced(run));
  }

  private BadInputException replaced(String run) {
    return new BadInputException(
        file(run),
        "it was removed or replaced during the search",
        "Give each search an output folder of its own");
  }

  private static Header header(Decoder in) throws IOException {
    return new Header(in.text(), new RunIdentity(in.text(), in.text()));
  }

  private Path file(String run) {
    return folder.resolve(run + ".result");
  }
}
