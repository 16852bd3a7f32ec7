package org.swathe.cli;

import picocli.CommandLine.Command;

/** {@code swathe library}. */
@Command(
    description = "Convert, filter, build, predict and merge libraries, and add decoys.",
    subcommands = {
      LibraryConvertCommand.class,
      LibraryDecoysCommand.class,
      LibraryFilterCommand.class,
      LibraryBuildCommand.class,
      LibraryPredictCommand.class,
      LibraryMergeCommand.class
    })
final class LibraryCommand {}
