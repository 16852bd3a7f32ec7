package org.swathe.prediction.model;

import org.swathe.prediction.network.Input;
import org.swathe.prediction.network.Terms;

/**
 * Turns a chain into a network's input. The weights hold a row for each feature, so any change here
 * calls for new training.
 */
@SuppressWarnings("EnumOrdinal") // The weights are rows in the order of the residues.
public final class Features {
  /** The first features tell which data set to imitate. */
  public static final int MAX_SOURCES = 16;

  /** Imitates no one data set, but what they have in common. */
  public static final int ANY_SOURCE = -1;

  /** How many neighbours on each side a position sees. */
  private static final int REACH = 4;

  /** How many positions at each end every position sees, the terminus included. */
  private static final int END = 3;

  private static final int MAX_CHARGE = 5;
  private static final int MAX_DISTANCE = 24;

  /** A residue, and then the elements of its difference. */
  private static final int SLOT = Residue.COUNT + Atoms.ELEMENTS;

  /** The weight of each residue in a sum over many. */
  private static final float SUMMED = 0.3f;

  private static final float SUMMED_PAIR = 0.1f;

  private static final int WINDOW = MAX_SOURCES;
  private static final int PAIR = WINDOW + (2 * REACH + 1) * SLOT;
  private static final int ENDS = PAIR + Residue.COUNT * Residue.COUNT;
  private static final int WHOLE = ENDS + 2 * END * SLOT;
  private static final int PREFIX = WHOLE + SLOT;
  private static final int FROM_N = PREFIX + SLOT;
  private static final int FROM_C = FROM_N + MAX_DISTANCE + 1;
  private static final int SIZE = FROM_C + MAX_DISTANCE + 1;

  /** How many features {@link #ofResidues} has. */
  public static final int OF_RESIDUES = SIZE + 2;

  private static final int CHARGE = OF_RESIDUES;
  private static final int PROTONS = CHARGE + MAX_CHARGE;
  private static final int BASES = PROTONS + 4 * 7;
  private static final int SHARE = BASES + 3 * 6 * 6;

  /** How many features {@link #ofBonds} has. */
  public static final int OF_BONDS = SHARE + 3 * 10;

  private static final int HELIX_PAIR = OF_RESIDUES;

  /** How many features {@link #ofWhole} has. */
  public static final int OF_WHOLE = HELIX_PAIR + Residue.COUNT * Residue.COUNT;

  private Features() {}

  /**
   * One position for the whole peptide, which takes a fraction of the time. Of the order of its
   * residues it knows the ends, and which are neighbours in the chain or on a turn of a helix.
   */
  public static void ofWhole(Chain chain, int source, Input input) {
    describeWhole(chain, source, input);
    for (int position = 0; position < chain.length() - 1; position++) {
      input.local().add(PAIR + pair(chain, position, position + 1), SUMMED_PAIR);
      for (int other = position + 3; other <= position + 4 && other < chain.length(); other++) {
        input.local().add(HELIX_PAIR + pair(chain, position, other), SUMMED_PAIR);
      }
    }
    input.endPosition();
  }

  private static int pair(Chain chain, int first, int second) {
    return chain.residue(first).ordinal() * Residue.COUNT + chain.residue(second).ordinal();
  }

  /** A position for each residue. */
  public static void ofResidues(Chain chain, int source, Input input) {
    describeWhole(chain, source, input);
    for (int position = 0; position < chain.length(); position++) {
      describePosition(chain, position, input);
      input.endPosition();
    }
  }

  /** A position for each peptide bond, which also knows where the protons can sit. */
  public static void ofBonds(Chain chain, int charge, int source, Input input) {
    describeWhole(chain, source, input);
    int length = chain.length();
    int arginines = chain.count(Residue.R, 0, length);
    int weakBases = chain.count(Residue.K, 0, length) + chain.count(Residue.H, 0, length);
    input.carried().add(CHARGE + clamp(charge - 1, MAX_CHARGE), 1);
    // Protons that no arginine holds are mobile, and drive most cleavages (Wysocki et al. 2000).
    int mobile = charge - arginines;
    input.carried().add(PROTONS + 7 * clamp(mobile, 4) + clamp(mobile - weakBases + 3, 7), 1);
    int chargeClass = clamp(charge - 2, 3);
    int leftArginines = 0;
    int leftWeak = 0;
    for (int bond = 0; bond < length - 1; bond++) {
      describePosition(chain, bond, input);
      Residue left = chain.residue(bond);
      leftArginines += left == Residue.R ? 1 : 0;
      leftWeak += left == Residue.K || left == Residue.H ? 1 : 0;
      int before = basicity(leftArginines, leftWeak);
      int after = basicity(arginines - leftArginines, weakBases - leftWeak);
      input.local().add(BASES + 36 * chargeClass + 6 * before + after, 1);
      input.local().add(SHARE + 10 * chargeClass + 10 * (bond + 1) / length, 1);
      input.endPosition();
    }
  }

  private static int basicity(int arginines, int weakBases) {
    return arginines > 1 ? 5 : arginines == 1 ? 3 + clamp(weakBases, 2) : clamp(weakBases, 3);
  }

  private static void describeWhole(Chain chain, int source, Input input) {
    input.clear();
    Terms whole = input.carried();
    if (source != ANY_SOURCE) {
      whole.add(source, 1);
    }
    for (int i = 0; i < END; i++) {
      add(chain, i - 1, ENDS + i * SLOT, 1, whole);
      add(chain, chain.length() - i, ENDS + (END + i) * SLOT, 1, whole);
    }
    for (int position = 0; position < chain.length(); position++) {
      add(chain, position, WHOLE, SUMMED, whole);
    }
    whole.add(SIZE, (float) (chain.mass() - 1700) / 1000);
    whole.add(SIZE + 1, 16f / chain.length() - 1);
  }

  private static void describePosition(Chain chain, int position, Input input) {
    Terms local = input.local();
    for (int offset = -REACH; offset <= REACH; offset++) {
      add(chain, position + offset, WINDOW + (offset + REACH) * SLOT, 1, local);
    }
    local.add(PAIR + pair(chain, position, position + 1), 0.5f);
    local.add(FROM_N + Math.min(position, MAX_DISTANCE), 1);
    local.add(FROM_C + Math.min(chain.length() - 1 - position, MAX_DISTANCE), 1);
    add(chain, position, PREFIX, SUMMED, input.carried());
  }

  private static void add(Chain chain, int position, int slot, float weight, Terms terms) {
    terms.add(slot + chain.residue(position).ordinal(), weight);
    Atoms difference = chain.difference(position);
    if (!difference.isNone()) {
      for (int element = 0; element < Atoms.ELEMENTS; element++) {
        terms.add(slot + Residue.COUNT + element, weight * difference.feature(element));
      }
    }
  }

  private static int clamp(int value, int classes) {
    return Math.max(0, Math.min(value, classes - 1));
  }
}
