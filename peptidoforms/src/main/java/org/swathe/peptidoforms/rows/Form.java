package org.swathe.peptidoforms.rows;

import org.swathe.traml.Assay;

/**
 * A precursor that a library may or may not list.
 *
 * @param origin its own row if it is listed, and otherwise the row that it is made from
 */
public record Form(int origin, boolean listed, Assay assay) {}
