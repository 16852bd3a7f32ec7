package org.swathe.experiment.merge;

import org.swathe.experiment.protein.ProteinGroup;
import org.swathe.experiment.quant.ProteinAmounts;

/** A protein group with its amounts in every run. */
public record QuantifiedProtein(ProteinGroup group, double globalQ, ProteinAmounts amounts) {}
