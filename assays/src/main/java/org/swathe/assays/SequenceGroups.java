package org.swathe.assays;

import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;

/** Groups a table's rows by the stored letters of their sequences, without making strings. */
record SequenceGroups(Pages pages, int[] addresses, boolean leucineForIsoleucine) {
  /** A row has the sequence of the row given for it. Those given as ~row group among themselves. */
  RowGroups of(int rows, IntUnaryOperator spelledAs) {
    return RowGroups.by(
        rows,
        row -> hash(spelledAs.applyAsInt(row)),
        (a, b) -> isSame(spelledAs.applyAsInt(a), spelledAs.applyAsInt(b)));
  }

  private int hash(int row) {
    int address = addresses[row < 0 ? ~row : row];
    ByteBuffer page = pages.page(address);
    int hash = 0;
    for (int i = page.getInt(Pages.offset(address)) - 1; i >= 0; i--) {
      hash = 131 * hash + letter(page, address, i);
    }
    return hash;
  }

  private boolean isSame(int row, int otherRow) {
    int one = addresses[row < 0 ? ~row : row];
    int other = addresses[otherRow < 0 ? ~otherRow : otherRow];
    ByteBuffer page = pages.page(one);
    ByteBuffer otherPage = pages.page(other);
    int length = page.getInt(Pages.offset(one));
    boolean same = (row < 0) == (otherRow < 0) && length == otherPage.getInt(Pages.offset(other));
    for (int i = 0; same && one != other && i < length; i++) {
      same = letter(page, one, i) == letter(otherPage, other, i);
    }
    return same;
  }

  private int letter(ByteBuffer page, int address, int i) {
    byte letter = page.get(Pages.offset(address) + Integer.BYTES + i);
    return leucineForIsoleucine && letter == 'I' ? 'L' : letter;
  }
}
