package org.swathe.training;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.zip.CRC32;
import org.swathe.chem.Peptide;
import org.swathe.prediction.model.Chain;

/**
 * The peptide of a measurement, and the data set that it is from.
 *
 * @param validates whether the peptide is one of those that show how training goes, and so is not
 *     learned from
 */
record Origin(Chain chain, String source, boolean validates) {
  static Origin of(Peptide peptide, String source) {
    return new Origin(Chain.of(peptide), source, hash(peptide) % 64 == 1);
  }

  /**
   * An eighth of all sequences is kept for checking the finished models, and is never used here.
   */
  static boolean isReserved(Peptide peptide) {
    return hash(peptide) % 8 == 0;
  }

  private static long hash(Peptide peptide) {
    CRC32 crc = new CRC32();
    crc.update(peptide.sequence().replace('I', 'L').getBytes(US_ASCII));
    return crc.getValue();
  }
}
