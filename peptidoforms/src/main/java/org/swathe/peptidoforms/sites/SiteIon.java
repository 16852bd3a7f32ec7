package org.swathe.peptidoforms.sites;

import org.swathe.chem.NeutralLoss;
import org.swathe.traml.Fragment;

/**
 * An ion that all placements have whose bond is in this state.
 *
 * @param fragment its intensity is the expected share of the strongest ion's
 * @param listed whether that share is from the library, and not only predicted
 */
record SiteIon(int bond, int state, Fragment fragment, boolean listed) {

  /** Such an ion has the mass of the unmodified one less water, and so says less. */
  boolean hasLostPhosphate() {
    return fragment.loss() == NeutralLoss.H3PO4;
  }

  double mz() {
    return fragment.mz();
  }

  float share() {
    return fragment.intensity();
  }
}
