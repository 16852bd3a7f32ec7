package org.swathe.spectra.thermo;

import java.nio.ByteBuffer;
import java.util.zip.Adler32;
import org.swathe.spectra.vendor.BinaryFile;

/**
 * Where the parts of a Thermo file are. From the front it has a header, the sample's description, a
 * table of devices and the method. Each device then has its scan data, and behind them a run header
 * with the addresses of its logs, scan index, scan events and scan parameters. Addresses have 32
 * bits before version 64, and 64 from then on.
 */
final class RawLayout {
  private static final int OLDEST_VERSION = 57;
  private static final int NEWEST_VERSION = 66;
  private static final int HEADER_BYTES = 1356;
  private static final int MAX_DEVICES = 64;
  private static final int MASS_SPECTROMETER = 0;
  private static final String RUN_HEADER = "run header";

  private static final int CHECKSUM_AT = 148;
  private static final int CHECKSUM_SPAN = 10 << 20;
  private static final int ADLER_MODULUS = 65521;

  final int version;
  final int firstScan;
  final int scans;
  final int errorLogEntries;

  /** The method lies between this and the scan data. */
  final long deviceTable;

  final long scanData;
  final long errorLog;
  final long scanIndex;
  final long scanEvents;
  final long scanParameters;
  final String instrument;

  RawLayout(BinaryFile file) {
    version = file.read(0, HEADER_BYTES, "header").getInt(36);
    if (version < OLDEST_VERSION || version > NEWEST_VERSION) {
      throw file.unsupported(
          "header",
          "this is version %d of Thermo's format, and Swathe reads versions %d to %d"
              .formatted(version, OLDEST_VERSION, NEWEST_VERSION));
    }
    deviceTable = pastSample(file);
    long address = runHeaderAddress(file);
    Cursor cursor = new Cursor(file, address, RUN_HEADER);
    ByteBuffer header = cursor.take(isWide() ? 7576 : 7408);
    if (address(header, 7396, 7472) != address) {
      throw file.damaged(RUN_HEADER, "it is not where the table of devices says");
    }
    firstScan = header.getInt(8);
    long count = header.getInt(12) - (long) firstScan + 1;
    if (firstScan < 1 || count < 1) {
      throw file.unfinished(RUN_HEADER, "it lists no scans");
    }
    scans = (int) count;
    if (header.getInt(7376) != scans || header.getInt(7380) != scans) {
      throw file.unsupported(
          RUN_HEADER, "not every scan has its scan event and parameters, as in a TSQ's files");
    }
    errorLogEntries = header.getInt(20);
    scanIndex = address(header, 28, 7408);
    scanData = address(header, 32, 7416);
    errorLog = address(header, 40, 7432);
    scanEvents = address(header, 7368, 7448);
    scanParameters = address(header, 7372, 7456);
    file.require(scanData, 0, "scan data");
    file.require(scanIndex, count * indexRowBytes(), "scan index");
    cursor.skip(12);
    String name = cursor.text().strip();
    // Newer instruments put a serial number in place of the name, and prototypes have no model.
    String model = cursor.text().strip();
    instrument = model.isEmpty() || model.startsWith("Unknown") ? name : model;
  }

  boolean isWide() {
    return version >= 64;
  }

  int indexRowBytes() {
    return version >= 66 ? 88 : isWide() ? 80 : 72;
  }

  /** The header has an Adler-32 of the first 10 MB, which starts from 0 and skips itself. */
  static boolean checksumHolds(BinaryFile file) {
    int length = (int) Math.min(file.size(), CHECKSUM_SPAN);
    ByteBuffer head = file.read(0, HEADER_BYTES, "header");
    int stated = head.getInt(CHECKSUM_AT);
    Adler32 adler = new Adler32();
    adler.update(head.putInt(CHECKSUM_AT, 0));
    file.addTo(adler, HEADER_BYTES, length);
    // The JDK starts from 1, which adds 1 to the lower sum and the length to the upper.
    int lower = Math.floorMod((adler.getValue() & 0xffff) - 1, ADLER_MODULUS);
    int upper = Math.floorMod((adler.getValue() >>> 16) - length, ADLER_MODULUS);
    return stated == (upper << 16 | lower);
  }

  private long pastSample(BinaryFile file) {
    Cursor cursor = new Cursor(file, HEADER_BYTES, "sample description");
    cursor.skip(64);
    cursor.skipTexts(16);
    cursor.skip(4);
    cursor.skipTexts(version >= 60 ? 15 : 0);
    // The autosampler.
    cursor.skip(24);
    cursor.skipTexts(1);
    return cursor.position();
  }

  /** Pumps and detectors may come before the mass spectrometer. */
  private long runHeaderAddress(BinaryFile file) {
    String place = "table of devices";
    int devices = new Cursor(file, deviceTable + 28, place).count(MAX_DEVICES);
    Cursor rows = new Cursor(file, deviceTable + (isWide() ? 816 : 36), place);
    for (int i = 0; i < devices; i++) {
      ByteBuffer row = rows.take(isWide() ? 16 : 12);
      if (row.getInt(0) == MASS_SPECTROMETER && address(row, 8, 8) != 0) {
        return address(row, 8, 8);
      }
    }
    throw file.unfinished(place, "no mass spectrometer has closed its data");
  }

  /** An address that stands at one place in old versions and at another in new ones. */
  long address(ByteBuffer bytes, int narrowAt, int wideAt) {
    return isWide() ? bytes.getLong(wideAt) : Integer.toUnsignedLong(bytes.getInt(narrowAt));
  }
}
