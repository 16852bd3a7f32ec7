package org.swathe.peptidoforms.sites;

import org.swathe.traml.Fragment;

/**
 * An ion that all placements have whose bond is in this state.
 *
 * @param fragment its intensity is the expected share of the strongest ion's
 * @param listed whether that share is from the library, and not only predicted
 * @param ambiguous whether the bond gives this m/z in another state too, as a loss of phosphoric
 *     acid and a loss of water do
 */
record SiteIon(int bond, int state, Fragment fragment, boolean listed, boolean ambiguous) {

  double mz() {
    return fragment.mz();
  }

  float share() {
    return fragment.intensity();
  }
}
