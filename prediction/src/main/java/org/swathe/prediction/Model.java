package org.swathe.prediction;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.network.Network;

/** The trained networks that come with Swathe. Each is read when it is first needed. */
public enum Model {
  SPECTRA,
  TIMES,
  /** Less exact, and quick enough for every peptide of a proteome. */
  ROUGH_TIMES,
  MOBILITY,
  CHARGE;

  private static final Map<Model, Network> LOADED = new EnumMap<>(Model.class);

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it takes {@link Features#ofWhole}. */
  public boolean seesOnlyTheWhole() {
    return this == ROUGH_TIMES || this == CHARGE;
  }

  public String fileName() {
    return label() + ".weights";
  }

  public Network network() {
    synchronized (LOADED) {
      return LOADED.computeIfAbsent(this, Model::read);
    }
  }

  /** Changes with the weights, so that what was predicted with others is not reused. */
  public static long checksum() {
    CRC32 crc = new CRC32();
    for (Model model : values()) {
      try (InputStream in = model.open()) {
        crc.update(in.readAllBytes());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return crc.getValue();
  }

  private Network read() {
    try (InputStream in = open()) {
      return Network.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private InputStream open() {
    return Objects.requireNonNull(Model.class.getResourceAsStream(fileName()), fileName());
  }
}
