package org.swathe.cli;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.swathe.base.BadInputException;
import org.swathe.chem.Tolerance;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** How option values are spelled: tolerances with a unit, and choices as {@code k-fold}. */
final class Spellings {
  /** Further names of choices. Settings files keep the released ones. */
  private static final Map<String, String> SYNONYMS =
      Map.of("bartlett", "top-hat", "shuffle-and-reposition", "shuffle-reposition");

  private Spellings() {}

  /** Teaches a parser, and the subcommands that it has so far. */
  static CommandLine teach(CommandLine parser) {
    teachChoices(parser);
    return parser
        .registerConverter(Charset.class, Spellings::charset)
        .registerConverter(Tolerance.class, Spellings::tolerance)
        .setExpandAtFiles(false);
  }

  static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Who looks for OpenSWATH's flat "tophat" must not be led to the triangle. */
  static String offered(Enum<?> choice) {
    return of(choice).replace("top-hat", "bartlett");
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
    String name = text.toLowerCase(Locale.ROOT).replace('_', '-');
    for (Enum<?> choice : choices) {
      if (of(choice).equals(SYNONYMS.getOrDefault(name, name))) {
        return choice;
      }
    }
    String known = Arrays.stream(choices).map(Spellings::of).collect(Collectors.joining(", "));
    // Who types OpenSWATH's flat "tophat" must not take ours for it.
    throw new TypeConversionException(
        "'"
            + text
            + "' is not one of "
            + known.replace("top-hat", "top-hat (or bartlett, a triangle)")
            + ".");
  }

  private static Charset charset(String name) {
    try {
      // To Java, cp932 and cp949 are IBM's code pages, where people mean Microsoft's.
      return Charset.forName(name.replaceFirst("(?i)^cp(9\\d\\d)$", "ms$1"));
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(
          "'" + name + "' is no known encoding. Write one like windows-1251, GBK or Shift_JIS.");
    }
  }

  private static Tolerance tolerance(String text) {
    try {
      return Tolerance.parse(text);
    } catch (BadInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
