package org.swathe.experiment.merge;

import java.nio.file.Path;

/**
 * A run that has a result.
 *
 * @param column its place among such runs, and so in every array by run
 */
public record SearchedRun(int column, String name, Path file, String checksum) {}
