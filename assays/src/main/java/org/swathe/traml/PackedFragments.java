package org.swathe.traml;

import java.nio.ByteBuffer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * Fragments as a precursor table holds them in memory, exact to the bit. A fragment takes 10 bytes
 * as most files give it, and at most 16. This is no part of the API.
 */
public final class PackedFragments {
  private static final int WIDE_MZ = 1;
  private static final int WIDE_ION = 2;

  /** The bits of an ion's word that a number below 128 and a charge below 4 leave clear. */
  private static final int RARE_ION_BITS = 0xff80_fc80;

  private PackedFragments() {}

  public static int maxBytes(Fragments fragments) {
    return 4 + 16 * fragments.size();
  }

  public static void write(Fragments fragments, ByteBuffer out) {
    long[] words = fragments.words();
    int layout = 0;
    for (int i = 0; i < fragments.size(); i++) {
      layout |= widened(narrowed(fragments.mz(i))) == fragments.mz(i) ? 0 : WIDE_MZ;
      layout |= ((int) words[2 * i + 1] & RARE_ION_BITS) == 0 ? 0 : WIDE_ION;
    }
    out.putInt(fragments.size() << 2 | layout);
    for (int i = 0; i < fragments.size(); i++) {
      long ion = words[2 * i + 1];
      if ((layout & WIDE_MZ) == 0) {
        out.putInt(narrowed(fragments.mz(i)));
      } else {
        out.putLong(words[2 * i]);
      }
      if ((layout & WIDE_ION) == 0) {
        out.putInt((int) (ion >> 32));
        out.putChar((char) ((ion >> 7 & 0xfe00) | (ion >> 1 & 0x180) | (ion & 0x7f)));
      } else {
        out.putLong(ion);
      }
    }
  }

  public static Fragments read(ByteBuffer in, int start) {
    int layout = in.getInt(start);
    long[] words = new long[2 * (layout >> 2)];
    for (int i = 0, at = start + 4; i < words.length; i += 2) {
      boolean wideMz = (layout & WIDE_MZ) != 0;
      words[i] = wideMz ? in.getLong(at) : Double.doubleToRawLongBits(widened(in.getInt(at)));
      at += wideMz ? 8 : 4;
      if ((layout & WIDE_ION) == 0) {
        int ion = in.getChar(at + 4);
        words[i + 1] =
            (long) in.getInt(at) << 32 | (ion & 0xfe00) << 7 | (ion & 0x180) << 1 | (ion & 0x7f);
        at += 6;
      } else {
        words[i + 1] = in.getLong(at);
        at += 8;
      }
    }
    return new Fragments(words);
  }

  /** Fragments that are unpacked when first looked at, as most readers of a row never do. */
  public static Fragments deferred(Supplier<Fragments> source) {
    return new Fragments(source);
  }

  /** The same ions, each at the m/z given for its place. */
  public static Fragments moved(Fragments fragments, IntToDoubleFunction mz) {
    long[] words = fragments.words().clone();
    boolean tied = false;
    for (int i = 0; i < fragments.size(); i++) {
      words[2 * i] = Double.doubleToLongBits(mz.applyAsDouble(i));
      tied |= i > 0 && fragments.intensity(i) == fragments.intensity(i - 1);
    }
    return tied ? Fragments.of(new Fragments(words)) : new Fragments(words);
  }

  /** Millionths of a thomson, as text files have them, or else a float's bits, negated. */
  private static int narrowed(double mz) {
    int millionths = (int) Math.rint(mz * 1e6);
    return millionths / 1e6 == mz ? millionths : Float.floatToIntBits((float) -mz);
  }

  private static double widened(int mz) {
    return mz >= 0 ? mz / 1e6 : -Float.intBitsToFloat(mz);
  }
}
