package org.swathe.cli;

import picocli.CommandLine.Option;

/** The {@code --seed} option, as a picocli mixin. */
final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seeds every random choice (default: 1).")
  private long seed = 1;

  long seed() {
    return seed;
  }
}
