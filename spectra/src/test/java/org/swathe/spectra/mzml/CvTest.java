package org.swathe.spectra.mzml;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CvTest {
  @Test
  void everyTermHasABitAndAHashOfItsOwn() {
    assertThat(Cv.ALL).hasSizeLessThanOrEqualTo(2 * Long.SIZE);
    assertThat(Cv.VALUE_SLOTS).isLessThanOrEqualTo(Long.SIZE);
    for (Cv term : Cv.ALL) {
      assertThat(Cv.of((term.accession.isEmpty() ? term.label : term.accession).hashCode()))
          .isSameAs(term);
    }
  }

  @Test
  void noOtherAccessionIsTakenForATerm() {
    for (int number = 1_000_000; number < 1_010_000; number++) {
      String accession = "MS:" + number;
      Cv term = Cv.of(accession.hashCode());
      assertThat(term == null ? accession : term.accession).isEqualTo(accession);
    }
  }
}
