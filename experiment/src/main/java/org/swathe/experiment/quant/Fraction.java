package org.swathe.experiment.quant;

/**
 * A run that holds one fraction of a sample.
 *
 * @param sample the name of its column in the protein tables
 * @param label which fraction it is; runs are normalised only against those with the same label
 */
public record Fraction(String run, String sample, String label) {}
