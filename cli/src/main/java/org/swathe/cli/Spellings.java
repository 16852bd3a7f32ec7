package org.swathe.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.swathe.base.BadInputException;
import org.swathe.chem.Tolerance;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** How option values are spelled: tolerances with a unit, and choices as {@code top-hat}. */
final class Spellings {
  private Spellings() {}

  /** Teaches a parser, and the subcommands that it has so far. */
  static CommandLine teach(CommandLine parser) {
    teachChoices(parser);
    return parser.registerConverter(Tolerance.class, Spellings::tolerance).setExpandAtFiles(false);
  }

  static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static void teachChoices(CommandLine command) {
    for (OptionSpec option : command.getCommandSpec().options()) {
      if (option.auxiliaryTypes()[0].getEnumConstants() instanceof Enum<?>[] choices) {
        register(command, option.auxiliaryTypes()[0], choices);
      }
    }
    command.getSubcommands().values().forEach(Spellings::teachChoices);
  }

  private static <T> void register(CommandLine command, Class<T> type, Enum<?>[] choices) {
    command.registerConverter(type, text -> type.cast(choice(choices, text)));
  }

  private static Enum<?> choice(Enum<?>[] choices, String text) {
    for (Enum<?> choice : choices) {
      if (of(choice).equalsIgnoreCase(text.replace('_', '-'))) {
        return choice;
      }
    }
    String known = Arrays.stream(choices).map(Spellings::of).collect(Collectors.joining(", "));
    throw new TypeConversionException("'" + text + "' is not one of " + known + ".");
  }

  private static Tolerance tolerance(String text) {
    try {
      return Tolerance.parse(text);
    } catch (BadInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
