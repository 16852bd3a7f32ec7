package org.swathe.experiment.merge;

/** The q-values of a precursor, its sequence and its protein group (NaN if it has none). */
public record QLevels(double precursor, double peptide, double group) {}
