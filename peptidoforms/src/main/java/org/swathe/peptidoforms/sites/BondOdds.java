package org.swathe.peptidoforms.sites;

import java.util.Arrays;

/**
 * What a peak's ions say about each bond.
 *
 * @param byBondAndState the summed log odds that the ions of a bond in that state are there
 */
record BondOdds(double[][] byBondAndState) {

  /** The log odds that a bond gives no ions, whatever was expected of it. */
  private static final double SILENT = -3;

  /**
   * A bond that shows in no state may just not have broken, and then speaks for none of them,
   * however much more was expected of one.
   */
  BondOdds allowingSilence() {
    return new BondOdds(
        Arrays.stream(byBondAndState)
            .map(
                bond ->
                    bond[Odds.best(bond)] > 0
                        ? bond
                        : Arrays.stream(bond).map(odds -> Odds.sum(odds, SILENT)).toArray())
            .toArray(double[][]::new));
  }

  /** The evidence for the placement with these states. */
  double of(int[] states) {
    double sum = 0;
    for (int bond = 1; bond < states.length; bond++) {
      sum += byBondAndState[bond][states[bond]];
    }
    return sum;
  }

  /** The same from the ions alone that another placement lacks. */
  double beyond(int[] states, int[] others) {
    double sum = 0;
    for (int bond = 1; bond < states.length; bond++) {
      sum += states[bond] == others[bond] ? 0 : byBondAndState[bond][states[bond]];
    }
    return sum;
  }

  /** With each bond in the state that suits it best. */
  double ofBestStates() {
    double sum = 0;
    for (double[] bond : byBondAndState) {
      double best = Double.NEGATIVE_INFINITY;
      for (double odds : bond) {
        best = Math.max(best, odds);
      }
      sum += best;
    }
    return sum;
  }
}
