package org.swathe.chem;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Expected values are sums of residue masses by hand. */
class FragmentLadderTest {
  private final FragmentLadder ladder = new FragmentLadder();

  @Test
  void givesTheIonsOfEachPeptideInTurn() {
    ladder.load(Peptide.of("GK"));
    assertEquals(147.1128, ladder.mz(IonType.Y, 1, 1), 1e-4);
    ladder.load(Peptide.of("PEPTIDE"));
    assertEquals(799.3600, ladder.mass(), 1e-4);
    assertEquals(227.1026, ladder.mz(IonType.B, 2, 1), 1e-4);
    assertEquals(376.1714, ladder.mz(IonType.Y, 3, 1), 1e-4);
    assertEquals(188.5894, ladder.mz(IonType.Y, 3, 2), 1e-4);
  }

  @Test
  void thePrecursorSuppliesOneUnknownResidueButNotTwo() {
    ladder.load(Peptide.of("PXPTIDE"), 799.3600);
    assertEquals(227.1026, ladder.mz(IonType.B, 2, 1), 1e-4);
    ladder.load(Peptide.of("PXPXIDE"), 799.3600);
    assertEquals(Double.NaN, ladder.mz(IonType.B, 2, 1));
    assertEquals(376.1714, ladder.mz(IonType.Y, 3, 1), 1e-4);
  }
}
