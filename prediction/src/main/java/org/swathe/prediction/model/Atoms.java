package org.swathe.prediction.model;

/** Counts of the elements that the models know, which may be negative. Isotopes count alike. */
public record Atoms(
    int carbon, int hydrogen, int nitrogen, int oxygen, int sulfur, int phosphorus) {
  public static final Atoms NONE = new Atoms(0, 0, 0, 0, 0, 0);

  static final int ELEMENTS = 6;

  public Atoms plus(Atoms other) {
    return plus(other, 1);
  }

  public Atoms minus(Atoms other) {
    return plus(other, -1);
  }

  private Atoms plus(Atoms other, int times) {
    return new Atoms(
        carbon + times * other.carbon,
        hydrogen + times * other.hydrogen,
        nitrogen + times * other.nitrogen,
        oxygen + times * other.oxygen,
        sulfur + times * other.sulfur,
        phosphorus + times * other.phosphorus);
  }

  boolean isNone() {
    return (carbon | hydrogen | nitrogen | oxygen | sulfur | phosphorus) == 0;
  }

  /** Whether adding these to an amine makes an amide, which no longer takes a proton. */
  boolean isAcyl() {
    return carbon > 0 && oxygen > 0 && (nitrogen == 0 || carbon == 1);
  }

  /**
   * An element's count as a feature. It levels off beyond the largest modifications that were
   * trained on, so that a glycan or a tag does not throw a network far outside what it has seen.
   */
  float feature(int element) {
    float count =
        switch (element) {
          case 0 -> carbon / 3f;
          case 1 -> hydrogen / 5f;
          case 2 -> nitrogen / 2f;
          case 3 -> oxygen / 2f;
          case 4 -> sulfur;
          default -> phosphorus;
        };
    return count / (float) Math.sqrt(1 + count * count / 16);
  }
}
