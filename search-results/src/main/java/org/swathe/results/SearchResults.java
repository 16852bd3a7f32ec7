package org.swathe.results;

import java.nio.file.Path;
import java.util.List;

/**
 * The content of one result file.
 *
 * @param spectrumQueries spectra searched; one tried at two charges counts twice
 * @param hits peptides of every rank
 * @param topHits the best of each query, unless the file does not say what its peptide is
 */
public record SearchResults(
    Path file, int spectrumQueries, int queriesWithHit, int hits, List<ReportedMatch> topHits) {}
