package org.swathe.chem;

/**
 * A change to a residue or a terminus.
 *
 * @param unimod its Unimod accession, or 0 if it has none
 * @param name its Unimod title, or the spelling that it was read under
 * @param massDelta daltons added; NaN if unknown, and then only the library's m/z values are usable
 */
public record Modification(int unimod, String name, double massDelta) {
  public static final Modification ACETYL = new Modification(1, "Acetyl", 42.010565);
  public static final Modification CARBAMIDOMETHYL =
      new Modification(4, "Carbamidomethyl", 57.021464);
  public static final Modification OXIDATION = new Modification(35, "Oxidation", 15.994915);

  /** Whether it only makes atoms heavy, and so leaves its residue free to be modified. */
  public boolean isIsotopeLabel() {
    return name.startsWith("Label:");
  }

  /** As it stands in a modified sequence: {@code (UniMod:4)}, or else its name in brackets. */
  public String notation() {
    return unimod > 0 ? "(UniMod:" + unimod + ")" : "[" + name + "]";
  }
}
