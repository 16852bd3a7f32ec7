package org.swathe.experiment.merge;

import java.nio.file.Path;

/**
 * A run that has no result.
 *
 * @param badInput whether the file is at fault
 */
public record FailedRun(String name, Path file, String message, boolean badInput) {}
