package org.swathe.cli;

import org.swathe.base.Workers;
import picocli.CommandLine.Option;

/** The {@code --threads} option, as a picocli mixin. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores). It changes no result.")
  private int threads = Runtime.getRuntime().availableProcessors();

  Workers workers() {
    return new Workers(threads);
  }
}
