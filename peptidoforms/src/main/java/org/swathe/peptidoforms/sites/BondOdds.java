package org.swathe.peptidoforms.sites;

/**
 * What a peak's ions say about each bond.
 *
 * @param byBondAndState the summed log odds that the ions of a bond in that state are there
 */
record BondOdds(double[][] byBondAndState) {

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
