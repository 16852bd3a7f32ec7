package org.swathe.experiment.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.engine.result.UnlistedAssay;

/**
 * The results of one pass, a file a run. Each file names the key of the library and settings that
 * made it; under another key it counts as absent. One that is newer or damaged is refused. Several
 * processes may share a store.
 */
public final class ResultStore {
  private final Path folder;
  private final String key;

  /** Runs whose files have passed their checksums, which takes reading them whole. */
  private final Set<String> verified;

  private final ToIntFunction<UnlistedAssay> rowOf;

  /** The result used last, which spares a search of one run from reading what it has written. */
  private volatile @Nullable Recent recent;

  private record Recent(String run, RunResult result) {}

  private record Header(String key, RunIdentity identity) {}

  public ResultStore(Path folder, String key) {
    this(folder, key, ConcurrentHashMap.newKeySet(), UnlistedAssay::row);
  }

  private ResultStore(
      Path folder, String key, Set<String> verified, ToIntFunction<UnlistedAssay> rowOf) {
    this.folder = folder;
    this.key = key;
    this.verified = verified;
    this.rowOf = rowOf;
  }

  /** The same for reading, with every run's unlisted assays under these numbers. */
  public ResultStore renumbered(ToIntFunction<UnlistedAssay> rows) {
    return new ResultStore(folder, key, verified, rows);
  }

  /** The run's assays that its library lacks, without reading the rest. */
  public List<UnlistedAssay> unlisted(String run) {
    return read(run, PeptidoformCodec::unlisted);
  }

  public String key() {
    return key;
  }

  /** Whether the run has no file here at all, under any key. */
  public boolean lacks(String run) {
    return !Files.exists(file(run));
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
      last = new Recent(run, read(run, in -> renumber(ResultCodec.result(in))));
      recent = last;
    }
    return last.result();
  }

  /** The traces of the run's confident targets, by assay. */
  public Map<Integer, Chromatogram> chromatograms(String run) {
    return read(
        run,
        in -> {
          IntUnaryOperator rows = rows(ResultCodec.result(in));
          Map<Integer, Chromatogram> traces = new HashMap<>();
          ResultCodec.chromatograms(in)
              .forEach((row, own) -> traces.put(rows.applyAsInt(row), own));
          return traces;
        });
  }

  private RunResult renumber(RunResult stored) {
    if (stored.unlisted().isEmpty()) {
      return stored;
    }
    IntUnaryOperator rows = rows(stored);
    return stored.with(
        stored.identifications().stream()
            .map(found -> found.withAssay(rows.applyAsInt(found.assay())))
            .sorted(Comparator.comparingInt(Identification::assay))
            .toList(),
        stored.unlisted().stream()
            .map(one -> new UnlistedAssay(rows.applyAsInt(one.row()), one.origin(), one.assay()))
            .sorted(Comparator.comparingInt(UnlistedAssay::row))
            .toList());
  }

  private IntUnaryOperator rows(RunResult stored) {
    Map<Integer, Integer> moved = new HashMap<>();
    stored.unlisted().forEach(one -> moved.put(one.row(), rowOf.applyAsInt(one)));
    return row -> moved.getOrDefault(row, row);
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
