package org.swathe.cli;

import picocli.CommandLine.Command;

/** {@code swathe library}. */
@Command(
    description = "Converts, filters, builds and merges libraries, and adds decoys.",
    subcommands = {
      LibraryConvertCommand.class,
      LibraryDecoysCommand.class,
      LibraryFilterCommand.class,
      LibraryBuildCommand.class,
      LibraryMergeCommand.class
    })
final class LibraryCommand {}
