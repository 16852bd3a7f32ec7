package org.swathe.engine.result;

import org.swathe.traml.Assay;

/**
 * A site isomer or label channel that a run holds and its library does not list.
 *
 * @param row the number by which the run's result names it, beyond the library's last
 * @param origin the library's row that it was made from
 */
public record UnlistedAssay(int row, int origin, Assay assay) {}
