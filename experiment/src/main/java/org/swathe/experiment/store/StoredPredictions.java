package org.swathe.experiment.store;

import java.nio.file.Path;
import java.util.Optional;
import org.swathe.proteome.PredictedProteome;

/**
 * What was predicted for a proteome, so that no run's job need predict it again.
 *
 * @param key of the weights and the database, whose peptides it lists by number
 */
public record StoredPredictions(Path file, String key) {
  /** Empty if nothing is stored under this key. */
  public Optional<PredictedProteome> read() {
    return Decoder.read(
        file, Kind.PREDICTIONS, key, in -> new PredictedProteome(in.singles(), in.bytes()));
  }

  public void write(PredictedProteome proteome) {
    Encoder.write(
        file,
        Kind.PREDICTIONS,
        key,
        out -> {
          out.singles(proteome.irt());
          out.bytes(proteome.chargeCosts());
        });
  }
}
