package org.swathe.assays;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Values of varying length, end to end in pages, so that growing copies nothing. */
final class Pages {
  /** An address is a page's number above an offset in words of four bytes, which spans 8 GB. */
  private static final int OFFSET_BITS = 18;

  private final List<ByteBuffer> pages = new ArrayList<>();
  private ByteBuffer open = ByteBuffer.allocate(0);

  /** Shares the values that the other has now. Neither sees what the other gains later. */
  void share(Pages other) {
    pages.addAll(other.pages);
  }

  @SuppressWarnings("ReferenceEquality") // Equal bytes are not enough.
  boolean shares(Pages other, int address) {
    return address >> OFFSET_BITS < pages.size() && page(address) == other.page(address);
  }

  /** Copies what remains of the value, and returns its address. */
  int append(ByteBuffer value) {
    int bytes = (value.remaining() + 3) & -4;
    if (bytes > open.remaining()) {
      int pageBytes = 4 << Math.min(OFFSET_BITS, 10 + pages.size());
      open = ByteBuffer.allocate(Math.max(bytes, pageBytes)).order(ByteOrder.LITTLE_ENDIAN);
      pages.add(open);
    }
    int start = open.position();
    open.put(value).position(start + bytes);
    return Math.multiplyExact(pages.size() - 1, 1 << OFFSET_BITS) | start >> 2;
  }

  /** Copies the other's values, and returns what each of their addresses becomes. */
  IntUnaryOperator appendAll(Pages other) {
    int[] starts = other.pages.stream().mapToInt(page -> append(page.duplicate().flip())).toArray();
    return address -> starts[address >> OFFSET_BITS] + (offset(address) >> 2);
  }

  /** To be read by absolute position only, as threads share it. */
  ByteBuffer page(int address) {
    return pages.get(address >> OFFSET_BITS);
  }

  static int offset(int address) {
    return (address & ((1 << OFFSET_BITS) - 1)) << 2;
  }
}
