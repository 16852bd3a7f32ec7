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
      int character = text[i] & 0xff;
      if (character == '&') {
        int start = i;
        while (i < to && text[i] != ';') {
          i++;
        }
        character = referenced(text, start, i);
      }
      int sextet = SEXTETS[character];
      if (sextet >= 0) {
        bits = bits << 6 | sextet;
        bitCount += 6;
      } else if (character != '=' && !Character.isWhitespace(character)) {
        throw new BadArrayException("an array is not valid base64");
      }
      if (bitCount >= Byte.SIZE) {
        bitCount -= Byte.SIZE;
        into.array[into.length++] = (byte) (bits >> bitCount);
      }
    }
  }

  /** The ASCII character of a reference such as {@code &#43} or {@code &#x2B}; else 0. */
  private static int referenced(byte[] text, int from, int to) {
    if (to - from < 3 || text[from + 1] != '#') {
      return 0;
    }
    int radix = text[from + 2] == 'x' ? 16 : 10;
    int character = 0;
    for (int i = from + (radix == 16 ? 3 : 2); i < to; i++) {
      int digit = Character.digit(text[i], radix);
      character = character * radix + digit;
      if (digit < 0 || character > Byte.MAX_VALUE) {
        return 0;
      }
    }
    return character;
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
