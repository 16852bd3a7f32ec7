package org.swathe.cli;

import picocli.CommandLine.Command;

/** {@code swathe library}. */
@Command(
    description = "Convert, filter, build and merge libraries, and add decoys.",
    subcommands = {
      LibraryConvertCommand.class,
      LibraryDecoysCommand.class,
      LibraryFilterCommand.class,
      LibraryBuildCommand.class,
      LibraryMergeCommand.class
    })
final class LibraryCommand {}
