package org.swathe.traml;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;

/**
 * An assay's fragments, the most intense first. They are packed into one array, and the accessors
 * by index allocate nothing.
 */
public final class Fragments extends AbstractList<Fragment> implements RandomAccess {
  private static final IonType[] TYPES = IonType.values();
  private static final NeutralLoss[] LOSSES = NeutralLoss.values();

  /** Far more than any peptide has ions worth extracting. */
  private static final int MAX_DISTINCT = 1000;

  /** Repeats of one transition differ by rounding only. */
  private static final double SAME_MZ = 1e-4;

  public static final Fragments NONE = new Fragments(new long[0]);

  /** Two words a fragment: its m/z; then intensity, number, charge, type and loss. */
  private volatile long @Nullable [] unpacked;

  private final Supplier<Fragments> source;

  Fragments(long[] words) {
    unpacked = words;
    source = () -> NONE;
  }

  Fragments(Supplier<Fragments> source) {
    this.source = source;
  }

  long[] words() {
    long[] words = unpacked;
    return words != null ? words : unpack();
  }

  private long[] unpack() {
    long[] words = source.get().words();
    unpacked = words;
    return words;
  }

  /** Sorts by falling intensity, then by m/z, so the order in a file changes no result. */
  public static Fragments of(List<Fragment> fragments) {
    Fragment[] sorted = fragments.toArray(new Fragment[0]);
    Arrays.sort(sorted, Fragments::byFallingIntensity);
    long[] words = new long[2 * sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      words[2 * i] = Double.doubleToLongBits(sorted[i].mz());
      words[2 * i + 1] = pack(sorted[i]);
    }
    return new Fragments(words);
  }

  /** Without the weaker repeats of an m/z, and no more than the most intense thousand. */
  public Fragments distinct() {
    long[] kept = new long[2 * Math.min(size(), MAX_DISTINCT)];
    int length = 0;
    for (int i = 0; i < size() && length < kept.length; i++) {
      int seen = 0;
      while (seen < length && Math.abs(Double.longBitsToDouble(kept[seen]) - mz(i)) > SAME_MZ) {
        seen += 2;
      }
      if (seen == length) {
        kept[length++] = words()[2 * i];
        kept[length++] = words()[2 * i + 1];
      }
    }
    return length == words().length ? this : new Fragments(Arrays.copyOf(kept, length));
  }

  private static int byFallingIntensity(Fragment a, Fragment b) {
    int order = Float.compare(b.intensity(), a.intensity());
    order = order != 0 ? order : Double.compare(a.mz(), b.mz());
    return order != 0 ? order : Long.compare(pack(a), pack(b));
  }

  @SuppressWarnings("EnumOrdinal") // Never stored outside this process.
  private static long pack(Fragment f) {
    return (long) Float.floatToIntBits(f.intensity()) << 32
        | (long) (f.number() & 0xffff) << 16
        | (f.charge() & 0xff) << 8
        | f.type().ordinal() << 4
        | f.loss().ordinal();
  }

  @Override
  public int size() {
    return words().length / 2;
  }

  @Override
  public Fragment get(int i) {
    return new Fragment(mz(i), intensity(i), type(i), number(i), charge(i), loss(i));
  }

  public double mz(int i) {
    return Double.longBitsToDouble(words()[2 * i]);
  }

  public float intensity(int i) {
    return Float.intBitsToFloat((int) (words()[2 * i + 1] >> 32));
  }

  public int number(int i) {
    return (int) (words()[2 * i + 1] >> 16) & 0xffff;
  }

  public int charge(int i) {
    return (byte) (words()[2 * i + 1] >> 8);
  }

  public IonType type(int i) {
    return TYPES[(int) (words()[2 * i + 1] >> 4) & 0xf];
  }

  public NeutralLoss loss(int i) {
    return LOSSES[(int) words()[2 * i + 1] & 0xf];
  }
}
