package org.swathe.experiment.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.RunResult;

/**
 * The results of one pass, a file a run. Each file names the key of the library and settings that
 * made it; under another key it counts as absent. One that is newer or damaged is refused. Several
 * processes may share a store.
 */
public final class ResultStore {
  private final Path folder;
  private final String key;

  /** Runs whose files have passed their checksums, which takes reading them whole. */
  private final Set<String> verified = ConcurrentHashMap.newKeySet();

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
    return header(run).filter(header -> Origin.same(header.key(), key)).map(Header::identity);
  }

  /** Why a result that is stored for the run is not under this key; empty if there is no such. */
  public Optional<String> whyOutdated(String run) {
    return header(run)
        .filter(header -> !Origin.same(header.key(), key))
        .map(header -> Origin.parse(header.key()).whyNot(Origin.parse(key)));
  }

  /** Stores a result whole, or not at all. */
  public void write(String run, RunIdentity identity, RunResult result) {
    Encoder.write(
        file(run),
        Kind.RESULT,
        key,
        out -> {
          identity.write(out);
          ResultCodec.write(result, out);
        });
    verified.add(run);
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

  /** The traces of the targets that have no peak in the run. */
  public StoredExpected expected(String run) {
    return new StoredExpected(folder.resolve(run + ".expected"), key);
  }

  /** Where the run's result is stored. */
  public Path file(String run) {
    return folder.resolve(run + ".result");
  }

  private <T> T read(String run, Decoder.Content<T> content) {
    return open(
            run,
            in -> {
              if (!Origin.same(in.key(), key)) {
                throw replaced(run);
              }
              RunIdentity.read(in);
              return content.readFrom(in);
            })
        .orElseThrow(() -> replaced(run));
  }

  private Optional<Header> header(String run) {
    return open(run, in -> new Header(in.key(), RunIdentity.read(in)));
  }

  private <T> Optional<T> open(String run, Decoder.Content<T> content) {
    Optional<T> read = Decoder.read(file(run), Kind.RESULT, !verified.contains(run), content);
    read.ifPresent(sound -> verified.add(run));
    return read;
  }

  private BadInputException replaced(String run) {
    return new BadInputException(
        file(run),
        "it was removed or replaced during the search",
        "Give each search an output folder of its own");
  }
}
