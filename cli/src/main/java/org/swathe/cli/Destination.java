package org.swathe.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.swathe.base.BadInputException;
import org.swathe.base.io.InputFile;
import org.swathe.base.io.OutputFile;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Checks {@code --out} before any long work, and creates nothing. A command may replace its own
 * earlier outputs, but not another's, and none of its inputs. The constants are the commands that
 * choose their files' names; of two that share a name, the first with its mark in the folder wrote
 * the file.
 */
enum Destination {
  SEARCH(
      "report\\.(tsv|html|parquet|osw|blib)|(precursor|peptide|protein|gene|site|ratio)-matrix\\.tsv"
          + "|msstats\\.csv|(proteins|sites|site-errors|runs|entrapment|mapdia|pyprophet)\\.tsv|saint-\\w+\\.txt"
          + "|differential-abundance\\.tsv|methods\\.txt|search\\.log",
      "store",
      "settings.json",
      SearchLog.NAME),
  LIBRARY_FREE_SEARCH("library\\.tsv", "store/library.key"),
  QUANTIFY("(protein-matrix|proteins)\\.tsv", "protein-matrix.tsv"),
  VALIDATE("(summary|curves|dilutions|cv|linearity)\\.tsv|validation\\.html", "curves.tsv"),
  PSEUDO_SPECTRA(".+_(Q[1-3]|clustered)\\.(mgf|mzML)", "."),
  SIMULATE("(library|irt|answers|design)\\.(tsv|TraML)|proteins\\.fasta|.+\\.mzML", "answers.tsv");

  private final String names;

  @SuppressWarnings("ImmutableEnumChecker") // It is only read.
  private final String[] marks;

  Destination(String names, String... marks) {
    this.names = names;
    this.marks = marks;
  }

  /** Throws unless this command may write to the folder. The inputs are the command's paths. */
  void checkFolder(Path folder, CommandSpec command) {
    checkWritable(folder);
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, this::writes)) {
      for (Path file : files) {
        checkNoInput(file, command);
        Optional<Destination> writer = writerOf(file);
        if (!writer.equals(Optional.of(this))) {
          throw taken(file, writer.map(Spellings::of).orElse("something else"));
        }
        OutputFile.checkNotHeld(file);
      }
    } catch (IOException e) {
      throw InputFile.unreadable(folder, e);
    }
  }

  /** The same for a file that the user names. */
  static void checkFile(Path file, CommandSpec command) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file, "this is a folder", "Give --out the name of a file");
    }
    checkWritable(file.toAbsolutePath().resolveSibling(""));
    if (Files.exists(file)) {
      checkNoInput(file, command);
      OutputFile.checkNotHeld(file);
      Optional<Destination> writer = writerOf(file);
      if (writer.isPresent()) {
        throw taken(file, Spellings.of(writer.get()));
      }
    }
  }

  boolean writes(Path file) {
    return file.getFileName().toString().matches(names);
  }

  private static Optional<Destination> writerOf(Path file) {
    return Stream.of(values())
        .filter(command -> command.writes(file))
        .filter(
            command -> Stream.of(command.marks).map(file::resolveSibling).anyMatch(Files::exists))
        .findFirst();
  }

  private static BadInputException taken(Path file, String writer) {
    return new BadInputException(
        file,
        "it is an output of " + writer + ", and could be replaced",
        "Give another --out, or move the file");
  }

  private static void checkWritable(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !OutputFile.canWriteIn(existing)) {
      throw new BadInputException(
          existing, "this is not a folder that can be written to", "Give another --out");
    }
  }

  private static void checkNoInput(Path file, CommandSpec command) {
    for (ArgSpec argument : command.args()) {
      Object value = argument.getValue();
      for (Object one : value instanceof List<?> several ? several : Arrays.asList(value)) {
        if (one instanceof Path input && !isOutput(argument) && isSame(input, file)) {
          throw new BadInputException(file, "it is also an input", "Give another --out");
        }
      }
    }
  }

  private static boolean isOutput(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.longestName().equals("--out")
        : argument.paramLabel().equals("OUTPUT");
  }

  private static boolean isSame(Path input, Path file) {
    try {
      return Files.exists(input) && Files.isSameFile(input, file);
    } catch (IOException e) {
      throw InputFile.unreadable(input, e);
    }
  }
}
