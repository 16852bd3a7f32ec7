package org.swathe.spectra;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.spectra.bruker.TdfSource;

/** When a run began, by the instrument's clock. Zones are dropped: converters call any one UTC. */
public final class AcquisitionTime {
  private static final int HEAD_BYTES = 1 << 17;
  private static final Pattern MZML = Pattern.compile("startTimeStamp=.(.{19})");
  private static final int CLOCK_CHARS = 19;

  /** A Thermo file has a Windows FILETIME here: ticks of 100 ns since 1601. */
  private static final int THERMO_OFFSET = 40;

  private static final long TICKS_A_SECOND = 10_000_000;

  private AcquisitionTime() {}

  /** Empty if the file does not say, or is not at hand. */
  public static Optional<LocalDateTime> of(Path run) {
    try {
      return switch (SpectrumFormat.of(run)) {
        case MZML -> ofMzml(run);
        case THERMO -> ofThermo(run);
        case BRUKER -> Optional.of(parse(TdfSource.acquired(run)));
        default -> Optional.empty();
      };
    } catch (BadInputException | DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<LocalDateTime> ofMzml(Path run) {
    String head = new String(InputFile.head(run, HEAD_BYTES), ISO_8859_1);
    Optional<MatchResult> stamp = MZML.matcher(head).results().findFirst();
    return stamp.map(found -> parse(found.group(1)));
  }

  private static Optional<LocalDateTime> ofThermo(Path run) {
    ByteBuffer head =
        ByteBuffer.allocate(THERMO_OFFSET + Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    long ticks = head.put(InputFile.head(run, head.capacity())).getLong(THERMO_OFFSET);
    return Optional.of(LocalDateTime.of(1601, 1, 1, 0, 0).plusSeconds(ticks / TICKS_A_SECOND))
        .filter(time -> ticks > 0);
  }

  private static LocalDateTime parse(String stamp) {
    return LocalDateTime.parse(stamp.substring(0, Math.min(stamp.length(), CLOCK_CHARS)));
  }
}
