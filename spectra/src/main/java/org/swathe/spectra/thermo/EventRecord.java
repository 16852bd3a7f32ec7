package org.swathe.spectra.thermo;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.swathe.spectra.ScanDetails.Activation;
import org.swathe.spectra.ScanDetails.Analyser;

/**
 * A scan event as the file stores it: a preamble of one-byte settings, then counted lists of
 * reactions, m/z ranges, coefficients, source voltages and source ranges, and in version 66 a name.
 *
 * @param polarity 0 for negative, 1 for positive
 * @param level below 1 for a precursor-ion or neutral-loss scan
 * @param faimsVolts NaN if the event has none
 */
record EventRecord(
    int polarity, int level, int analyserCode, double faimsVolts, List<Reaction> reactions) {
  private static final int MAX_ENTRIES = 1000;
  private static final int OPTION_ON = 0;
  private static final int SOURCE_CID_AT = 8;
  private static final int FAIMS_AT = 122;

  /** One isolation and fragmentation. The window's centre is the m/z plus the offset. */
  record Reaction(double mz, double widthMz, double offsetMz, double energy, int code) {
    /** The lowest bit says whether the energy is valid. */
    Activation activation() {
      return switch (code >> 1 & 0xff) {
        case 0 -> Activation.CID;
        case 4 -> Activation.ETD;
        case 5 -> Activation.HCD;
        default -> Activation.OTHER;
      };
    }
  }

  static EventRecord read(Cursor in, int version) {
    boolean recent = version >= 66;
    ByteBuffer preamble = in.take(recent ? 136 : version >= 63 ? 128 : version == 62 ? 120 : 80);
    int count = in.count(MAX_ENTRIES);
    List<Reaction> reactions = new ArrayList<>(1);
    for (int i = 0; i < count; i++) {
      ByteBuffer row = in.take(recent ? 56 : 32);
      double offset = recent ? row.getDouble(48) : 0;
      reactions.add(
          new Reaction(
              row.getDouble(0), row.getDouble(8), offset, row.getDouble(16), row.getInt(24)));
    }
    in.skip(16L * in.count(MAX_ENTRIES));
    in.skip(8L * in.count(MAX_ENTRIES));
    ByteBuffer voltages = in.take(8 * in.count(MAX_ENTRIES));
    in.skip(16L * in.count(MAX_ENTRIES));
    in.skipTexts(recent ? 1 : 0);
    return new EventRecord(
        preamble.get(4), preamble.get(6), preamble.get(40), faims(preamble, voltages), reactions);
  }

  /** The file has one code for both kinds of Fourier transform analyser. */
  Analyser analyser(String instrument) {
    return switch (analyserCode) {
      case 0 -> Analyser.ION_TRAP;
      case 4 -> instrument.startsWith("LTQ FT") ? Analyser.ICR : Analyser.ORBITRAP;
      case 7 -> Analyser.ASTRAL;
      default -> Analyser.UNSTATED;
    };
  }

  /** The voltages are those of the options that are on, in-source fragmentation first. */
  private static double faims(ByteBuffer preamble, ByteBuffer voltages) {
    int at = preamble.get(SOURCE_CID_AT) == OPTION_ON ? Double.BYTES : 0;
    boolean on = preamble.limit() > FAIMS_AT && preamble.get(FAIMS_AT) == OPTION_ON;
    return on && at < voltages.limit() ? voltages.getDouble(at) : Double.NaN;
  }
}
