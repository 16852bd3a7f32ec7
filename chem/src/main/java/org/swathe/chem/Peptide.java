package org.swathe.chem;

import java.util.Comparator;
import java.util.List;

/**
 * An amino acid sequence with its modifications.
 *
 * @param sequence upper-case one-letter codes
 * @param sites the modifications, kept in order of position
 */
public record Peptide(String sequence, List<Site> sites) {
  /** The position of a modification of the N-terminus. That of the C-terminus is the length. */
  public static final int N_TERMINUS = -1;

  /** A modification at a zero-based position. */
  public record Site(int position, Modification modification) {}

  public Peptide {
    sites =
        sites.size() < 2
            ? List.copyOf(sites)
            : sites.stream().sorted(Comparator.comparingInt(Site::position)).toList();
  }

  /** An unmodified peptide. */
  public static Peptide of(String sequence) {
    return new Peptide(sequence, List.of());
  }

  public int length() {
    return sequence.length();
  }

  /** The neutral monoisotopic mass; NaN if that of a residue or modification is unknown. */
  public double mass() {
    return massOf(0, length()) + Masses.WATER;
  }

  public double mz(int charge) {
    return Masses.mz(mass(), charge);
  }

  /** The m/z of the fragment of {@code number} residues; NaN if a mass within it is unknown. */
  public double fragmentMz(IonType type, int number, int charge) {
    double residues =
        type.holdsNTerminus() ? massOf(0, number) : massOf(length() - number, length());
    return Masses.mz(residues + type.massOffset(), charge);
  }

  /** Fills the first {@link #length} places; terminal modifications go to the end residues. */
  public void residueMasses(double[] into) {
    for (int i = 0; i < length(); i++) {
      into[i] = Masses.residue(sequence.charAt(i));
    }
    for (int s = 0; s < sites.size(); s++) {
      into[residueOf(sites.get(s))] += sites.get(s).modification().massDelta();
    }
  }

  /** The modified sequence as DIA-NN spells it: {@code (UniMod:1)AC(UniMod:4)K}. */
  public String modifiedSequence() {
    if (sites.isEmpty()) {
      return sequence;
    }
    StringBuilder text = new StringBuilder();
    int written = 0;
    for (Site site : sites) {
      int upTo = Math.min(site.position() + 1, length());
      text.append(sequence, written, upTo);
      if (site.position() == length()) {
        text.append('.');
      }
      text.append(site.modification().notation());
      written = upTo;
    }
    return text.append(sequence, written, length()).toString();
  }

  @Override
  public String toString() {
    return modifiedSequence();
  }

  private double massOf(int from, int to) {
    double mass = 0;
    for (int i = from; i < to; i++) {
      mass += Masses.residue(sequence.charAt(i));
    }
    for (int s = 0; s < sites.size(); s++) {
      int residue = residueOf(sites.get(s));
      if (residue >= from && residue < to) {
        mass += sites.get(s).modification().massDelta();
      }
    }
    return mass;
  }

  private int residueOf(Site site) {
    return Math.max(0, Math.min(site.position(), length() - 1));
  }
}
