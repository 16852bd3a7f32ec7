package org.swathe.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: its options as picocli parsed them, and where it prints. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  final PrintWriter printed() {
    return spec.commandLine().getOut();
  }

  final PrintWriter log() {
    return spec.commandLine().getErr();
  }
}
