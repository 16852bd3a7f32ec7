package org.swathe.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.swathe.base.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into one message and an exit status. */
final class Failures {
  static final int BAD_INPUT = 2;
  static final int OTHER = 1;

  private Failures() {}

  static int report(ParameterException wrongUsage) {
    CommandLine command = wrongUsage.getCommandLine();
    if (wrongUsage.getCause() instanceof BadInputException cause) {
      return report(cause, command.getErr());
    }
    PrintWriter err = command.getErr();
    err.println("Error: " + plainly(wrongUsage));
    UnmatchedArgumentException.printSuggestions(wrongUsage, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  /** Picocli's message, unless that speaks of indexes and arities. */
  static String plainly(ParameterException wrongUsage) {
    CommandLine command = wrongUsage.getCommandLine();
    String commands = String.join(", ", command.getSubcommands().keySet());
    if (wrongUsage instanceof UnmatchedArgumentException extra && !extra.isUnknownOption()) {
      String word = "'" + extra.getUnmatched().get(0) + "'";
      return commands.isEmpty()
          ? word + " is one argument too many. Put quotes round a path that has spaces."
          : word + " is not a command.";
    }
    if (wrongUsage instanceof MissingParameterException few
        && few.getMissing().size() == 1
        && few.getMissing().get(0) instanceof PositionalParamSpec files
        && files.arity().min() > 1) {
      return "Give at least " + files.arity().min() + " files to combine.";
    }
    String message = String.valueOf(wrongUsage.getMessage()).replaceFirst("^Error: ", "");
    return message.equals("Missing required subcommand") ? "Add one of " + commands + "." : message;
  }

  static int report(Throwable failure, PrintWriter err) {
    if (failure instanceof BadInputException) {
      err.println("Error: " + failure.getMessage());
      return BAD_INPUT;
    }
    Throwable cause = failure instanceof UncheckedIOException e ? e.getCause() : failure;
    boolean explained = cause != failure && !String.valueOf(cause).equals(failure.getMessage());
    if (explained) {
      err.println("Error: " + failure.getMessage());
    } else if (cause instanceof NoSuchFileException missing) {
      err.println("Error: " + missing.getFile() + ": there is no such file. Check the path.");
      return BAD_INPUT;
    } else if (cause instanceof AccessDeniedException denied) {
      err.println("Error: " + denied.getFile() + ": permission denied. Check its access rights.");
    } else if (cause instanceof IOException io) {
      err.println("Error: reading or writing failed: " + io.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      err.println("Error: " + heapAdvice(Runtime.getRuntime().maxMemory()));
    } else {
      err.println("Error: this is a fault in Swathe. Please report it with the lines below.");
      failure.printStackTrace(err);
    }
    return OTHER;
  }

  /** The need is unknown once the heap has run out; doubling finds it in few tries. */
  static String heapAdvice(long heapBytes) {
    long megabytes = heapBytes >> 20;
    long gigabytes = Math.max(1, (2 * megabytes + 1023) / 1024);
    return "the Java heap of "
        + megabytes
        + " MB is too small. Set JAVA_OPTS=-Xmx"
        + gigabytes
        + "g and run the command again; a search keeps the runs that it has finished.";
  }
}
