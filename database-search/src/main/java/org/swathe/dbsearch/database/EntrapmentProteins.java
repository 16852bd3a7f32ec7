package org.swathe.dbsearch.database;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.swathe.chem.Enzyme;
import org.swathe.chem.Fasta;

/**
 * Proteins that cannot be in the sample, and that a search takes for targets. Each is a real one
 * whose peptides are shuffled between their ends, so it has as many, of the same masses (Wen et al.
 * 2025).
 *
 * @param ratio how many there are for each real protein; 0 for none
 */
public record EntrapmentProteins(double ratio, long seed) {
  public static final EntrapmentProteins NONE = new EntrapmentProteins(0, 0);

  private static final String PREFIX = "ENTRAPMENT";
  private static final int MAX_TRIES = 10;

  public static boolean isOne(String accession) {
    return accession.startsWith(PREFIX);
  }

  /** The real proteins first. */
  List<Fasta.Entry> addedTo(List<Fasta.Entry> real, Enzyme enzyme) {
    List<Fasta.Entry> all = new ArrayList<>(real);
    int copies = (int) Math.ceil(ratio);
    SplittableRandom random = new SplittableRandom(seed);
    for (int copy = 1; copy <= copies; copy++) {
      for (Fasta.Entry entry : real) {
        if (random.nextDouble() < ratio / copies) {
          String accession = PREFIX + (copy == 1 ? "" : copy) + "_" + entry.accession();
          all.add(new Fasta.Entry(accession, "", "", "", shuffled(entry.sequence(), enzyme, copy)));
        }
      }
    }
    return all;
  }

  private String shuffled(String protein, Enzyme enzyme, int copy) {
    StringBuilder shuffled = new StringBuilder();
    for (int end = 1; end <= protein.length(); end++) {
      if (end == protein.length() || enzyme.cuts(protein.charAt(end - 1), protein.charAt(end))) {
        shuffled.append(shuffled(protein.substring(shuffled.length(), end), copy));
      }
    }
    return shuffled.toString();
  }

  /** A peptide is shuffled alike in every protein, so the copies share as many as the real do. */
  private String shuffled(String peptide, int copy) {
    String isobaric = peptide.replace('I', 'L');
    SplittableRandom random = new SplittableRandom((seed * 127 + copy) << 32 ^ isobaric.hashCode());
    char[] letters = peptide.toCharArray();
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      for (int i = letters.length - 2; i > 1; i--) {
        int other = 1 + random.nextInt(i);
        char letter = letters[i];
        letters[i] = letters[other];
        letters[other] = letter;
      }
      if (!new String(letters).replace('I', 'L').equals(isobaric)) {
        break;
      }
    }
    return new String(letters);
  }
}
