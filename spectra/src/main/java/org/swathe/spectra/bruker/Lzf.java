package org.swathe.spectra.bruker;

import java.util.Arrays;

/**
 * Unpacks a bare LZF stream into a buffer that it keeps. The Java library for LZF needs to be told
 * the unpacked size, which these files do not store.
 */
final class Lzf {
  /** Far more than the 400,000 TOF bins of a scan can fill. */
  private static final int MAX_BYTES = 16 << 20;

  /** What one instruction can write. */
  private static final int LONGEST_RUN = 264;

  private byte[] out = new byte[1 << 12];

  byte[] bytes() {
    return out;
  }

  /** The unpacked length, or -1 if the stream is damaged. */
  int unpack(byte[] in, int from, int to) {
    int length = 0;
    int at = from;
    while (at < to) {
      if (length + LONGEST_RUN > out.length) {
        if (length > MAX_BYTES) {
          return -1;
        }
        out = Arrays.copyOf(out, 2 * out.length);
      }
      int control = in[at++] & 0xff;
      int run = control >> 5;
      int operands = run == 0 ? control + 1 : run == 7 ? 2 : 1;
      if (operands > to - at) {
        return -1;
      }
      if (run == 0) {
        System.arraycopy(in, at, out, length, operands);
        length += operands;
      } else {
        int distance = ((control & 0x1f) << 8 | (in[at + operands - 1] & 0xff)) + 1;
        if (distance > length) {
          return -1;
        }
        // A copy may overlap what it writes.
        for (int end = length + run + 2 + (run == 7 ? in[at] & 0xff : 0); length < end; length++) {
          out[length] = out[length - distance];
        }
      }
      at += operands;
    }
    return length;
  }
}
