package org.swathe.engine.diana;

/**
 * A peak with the four scores that need no retention time. Ratio scores are minus the natural
 * logarithm of the Markov ratio probability.
 *
 * @param number its place among the assay's picked peaks, by which it is found again
 * @param seen a bit for each of the assay's fragments that is in the expected ratio to another
 */
record ScoredPeak(
    int number,
    float apexSeconds,
    float startSeconds,
    float stopSeconds,
    int seen,
    float fragmentRatioScore,
    float fragmentCorrelation,
    float isotopeRatioScore,
    float isotopeCorrelation) {}
