package org.swathe.spectra.thermo;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.swathe.spectra.vendor.BinaryFile;

/**
 * The table that Thermo calls the trailer: a row for each scan, in columns that the instrument
 * names. The columns are described behind the error log and the method's own scan events.
 */
final class ScanParameters {
  private static final String PLACE = "scan parameters";
  private static final int MAX_ENTRIES = 1 << 16;
  private static final int MAX_ROW_BYTES = 1 << 20;

  private final Map<String, Column> columns = new HashMap<>();
  private final Cursor rows;
  private final int rowBytes;
  private ByteBuffer row = ByteBuffer.allocate(0);

  private record Column(int type, int offset) {}

  ScanParameters(BinaryFile file, RawLayout layout) {
    Cursor in = new Cursor(file, layout.errorLog, PLACE);
    in.skip(4);
    for (int i = 0; i < layout.errorLogEntries; i++) {
      in.skip(4);
      in.skipTexts(1);
    }
    for (int segments = in.count(MAX_ENTRIES); segments > 0; segments--) {
      for (int events = in.count(MAX_ENTRIES); events > 0; events--) {
        EventRecord.read(in, layout.version);
      }
    }
    int offset = 0;
    for (int count = in.count(MAX_ENTRIES); count > 0; count--) {
      int type = in.count(Integer.MAX_VALUE);
      int bytes = bytes(type, in.count(MAX_ROW_BYTES));
      if (bytes < 0 || offset + bytes > MAX_ROW_BYTES) {
        throw file.damaged(PLACE, "a column of type " + type + " has no known size");
      }
      columns.putIfAbsent(in.text().strip(), new Column(type, offset));
      offset += bytes;
    }
    rowBytes = offset;
    file.require(layout.scanParameters, (long) rowBytes * layout.scans, PLACE);
    rows = new Cursor(file, layout.scanParameters, PLACE);
  }

  void nextScan() {
    row = rows.take(rowBytes);
  }

  /** NaN if the instrument writes no number under that label. */
  double number(String label) {
    Column column = columns.get(label);
    if (column == null) {
      return Double.NaN;
    }
    int at = column.offset();
    return switch (column.type()) {
      case 1 -> row.get(at);
      case 2, 3, 4, 5 -> Byte.toUnsignedInt(row.get(at));
      case 6 -> row.getShort(at);
      case 7 -> Short.toUnsignedInt(row.getShort(at));
      case 8, 9 -> row.getInt(at);
      case 10 -> row.getFloat(at);
      case 11 -> row.getDouble(at);
      default -> Double.NaN;
    };
  }

  /** Type 0 is a heading, and 12 and 13 are texts of 8 and 16 bits. */
  private static int bytes(int type, int textLength) {
    return switch (type) {
      case 0 -> 0;
      case 1, 2, 3, 4, 5 -> 1;
      case 6, 7 -> 2;
      case 8, 9, 10 -> 4;
      case 11 -> 8;
      case 12 -> textLength;
      case 13 -> 2 * textLength;
      default -> -1;
    };
  }
}
