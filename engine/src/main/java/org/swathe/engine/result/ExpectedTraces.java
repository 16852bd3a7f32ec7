package org.swathe.engine.result;

/**
 * What a run shows where a target was expected, and no peak of it passed.
 *
 * @param assay its index in the searched library
 * @param traces with nothing corrected
 */
public record ExpectedTraces(int assay, float predictedSeconds, Chromatogram traces) {}
