package org.swathe.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code swathe library convert}. */
@Command(
    name = "convert",
    description = "Write a library as TraML, TSV, PQP or DIA-NN TSV.",
    footer = "%nExample:%n  swathe library convert library.sptxt --out library.TraML",
    sortOptions = false)
final class LibraryConvertCommand extends Subcommand {
  @Mixin private LibraryFileOptions files = new LibraryFileOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() {
    files.write(files.read(threads.workers()).assays());
    return 0;
  }
}
