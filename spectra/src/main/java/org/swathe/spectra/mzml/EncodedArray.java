package org.swathe.spectra.mzml;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.zip.Deflater;

/** An array as mzML holds it: its terms, and its numbers in base64. */
record EncodedArray(Cv type, Cv unit, Cv precision, Cv compression, byte[] base64) {
  private static final int CHUNK_BYTES = 1 << 13;

  static EncodedArray of(Cv type, Cv unit, float[] values, boolean zlib) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(values);
    boolean packed = zlib && values.length > 0;
    byte[] base64 = Base64.getEncoder().encode(packed ? deflated(bytes.array()) : bytes.array());
    return new EncodedArray(type, unit, Cv.FLOAT32, packed ? Cv.ZLIB : Cv.UNCOMPRESSED, base64);
  }

  static EncodedArray of(Cv type, Cv unit, double[] values) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
    byte[] base64 = Base64.getEncoder().encode(bytes.array());
    return new EncodedArray(type, unit, Cv.FLOAT64, Cv.UNCOMPRESSED, base64);
  }

  private static byte[] deflated(byte[] bytes) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(bytes);
      deflater.finish();
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      byte[] chunk = new byte[CHUNK_BYTES];
      while (!deflater.finished()) {
        packed.write(chunk, 0, deflater.deflate(chunk));
      }
      return packed.toByteArray();
    } finally {
      deflater.end();
    }
  }
}
