package org.swathe.spectra.binary;

import java.util.Arrays;

/**
 * A stretch of an {@link ArrayDecoder}'s text. It is decoded here because the JDK's decoder takes
 * no slice without allocating, and its lenient form skips damage along with white space.
 */
public record Base64Text(int from, int to) {
  private static final int[] SEXTETS = sextets();

  void decode(byte[] text, Bytes into) {
    into.length = 0;
    into.reserve((to - from) * 3L / 4);
    int plain = decodeWholeGroups(text, into.array);
    into.length = (plain - from) / 4 * 3;
    int bits = 0;
    int bitCount = 0;
    for (int i = plain; i < to; i++) {
      int sextet = SEXTETS[text[i] & 0xff];
      if (sextet >= 0) {
        bits = bits << 6 | sextet;
        bitCount += 6;
      } else if (text[i] == '&') {
        // An entity can only stand for a line end here.
        while (i < to && text[i] != ';') {
          i++;
        }
      } else if (text[i] != '=' && !Character.isWhitespace(text[i])) {
        throw new BadArrayException("an array is not valid base64");
      }
      if (bitCount >= Byte.SIZE) {
        bitCount -= Byte.SIZE;
        into.array[into.length++] = (byte) (bits >> bitCount);
      }
    }
  }

  /** Decodes up to the first padding or white space, and returns where it stopped. */
  private int decodeWholeGroups(byte[] text, byte[] out) {
    int groups = (to - from) / 4;
    for (int group = 0; group < groups; group++) {
      int i = from + 4 * group;
      int bits =
          SEXTETS[text[i] & 0xff] << 18
              | SEXTETS[text[i + 1] & 0xff] << 12
              | SEXTETS[text[i + 2] & 0xff] << 6
              | SEXTETS[text[i + 3] & 0xff];
      if (bits < 0) {
        return i;
      }
      out[3 * group] = (byte) (bits >> 16);
      out[3 * group + 1] = (byte) (bits >> 8);
      out[3 * group + 2] = (byte) bits;
    }
    return from + 4 * groups;
  }

  private static int[] sextets() {
    String alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    int[] sextets = new int[256];
    Arrays.fill(sextets, -1);
    for (int i = 0; i < alphabet.length(); i++) {
      sextets[alphabet.charAt(i)] = i;
    }
    return sextets;
  }
}
