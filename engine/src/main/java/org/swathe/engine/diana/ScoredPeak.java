package org.swathe.engine.diana;

/**
 * A peak with the four scores that need no retention time. Ratio scores are minus the natural
 * logarithm of the Markov ratio probability.
 *
 * @param number its place among the assay's picked peaks, by which it is found again
 */
record ScoredPeak(
    int number,
    float apexSeconds,
    float startSeconds,
    float stopSeconds,
    float fragmentRatioScore,
    float fragmentCorrelation,
    float isotopeRatioScore,
    float isotopeCorrelation) {}
