package org.swathe.engine.result;

import org.jspecify.annotations.Nullable;

/**
 * The best peak of one target or decoy in one run.
 *
 * @param assay its index in the searched library
 * @param score the classifier's score; higher is better, and comparable only within a run
 * @param pep the probability that this identification is wrong
 * @param quantities null for a peak that is almost surely wrong
 * @param chromatogram kept only for confident targets
 * @param subscores in the order of {@link RunResult#scoreWeights}; kept only on request
 */
public record Identification(
    int assay,
    double score,
    double qValue,
    double pep,
    Peak peak,
    @Nullable Quantities quantities,
    @Nullable Chromatogram chromatogram,
    float @Nullable [] subscores) {}
