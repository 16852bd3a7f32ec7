package org.swathe.experiment.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.swathe.experiment.merge.FailedRun;
import org.swathe.spectra.SpectrumFile;

/** Why a run's pass failed, for the processes that take the later stages. */
public record StoredFailure(Path folder, Path run, String key) {
  /** Empty unless the run failed under this key. */
  public Optional<FailedRun> read() {
    return Decoder.read(
        file(),
        Kind.FAILURE,
        key,
        in -> new FailedRun(SpectrumFile.name(run), run, in.text(), in.flag()));
  }

  public void write(FailedRun failure) {
    Encoder.write(
        file(),
        Kind.FAILURE,
        key,
        out -> {
          out.text(failure.message());
          out.flag(failure.badInput());
        });
  }

  public void delete() {
    try {
      Files.deleteIfExists(file());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path file() {
    return folder.resolve(SpectrumFile.name(run) + ".failure");
  }
}
