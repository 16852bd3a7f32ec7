package org.swathe.experiment.sites;

import org.swathe.experiment.merge.Rollup;

/**
 * A site in the peptides that carry its modification so many times.
 *
 * @param amounts from the precursors that localise it well enough, run by run
 * @param confidence by run, the highest probability among those; NaN where there is none
 */
public record QuantifiedSite(
    ProteinSite site, int multiplicity, Rollup amounts, float[] confidence) {}
