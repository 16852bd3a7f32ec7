package org.swathe.results;

/** What {@code swathe inspect} says of a search engine's result file. */
public record ResultSummary(
    String format,
    int spectrumQueries,
    int queriesWithHit,
    int hits,
    int distinctTopHitSequences) {}
