package org.swathe.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.swathe.base.io.OutputFile;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The completion script for bash and zsh, which the build puts into the archive. */
public final class Completion {
  private Completion() {}

  /** Writes the script to the file that the argument names. */
  public static void main(String[] args) {
    CommandLine parser = Main.parser();
    respellChoices(parser);
    OutputFile.text(Path.of(args[0]), text -> text.write(AutoComplete.bash("swathe", parser)));
  }

  /** Picocli would offer {@code TOP_HAT} where the help says {@code top-hat}. */
  private static void respellChoices(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    for (OptionSpec option : List.copyOf(spec.options())) {
      if (option.auxiliaryTypes()[0].getEnumConstants() instanceof Enum<?>[] choices) {
        List<String> spellings = Arrays.stream(choices).map(Spellings::of).toList();
        spec.remove(option).addOption(option.toBuilder().completionCandidates(spellings).build());
      }
    }
    command.getSubcommands().values().forEach(Completion::respellChoices);
  }
}
