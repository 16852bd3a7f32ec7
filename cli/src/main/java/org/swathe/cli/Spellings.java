package org.swathe.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.swathe.base.BadInputException;
import org.swathe.chem.Tolerance;
import org.swathe.classifier.CrossValidation;
import org.swathe.classifier.Learner;
import org.swathe.classifier.NullModel;
import org.swathe.classifier.QMethod;
import org.swathe.decoys.DecoyMethod;
import org.swathe.engine.EngineSettings;
import org.swathe.report.export.Export;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** How option values are spelled: tolerances with a unit, and choices as {@code top-hat}. */
final class Spellings {
  private Spellings() {}

  /** Teaches a parser, and the subcommands that it has so far. */
  static CommandLine teach(CommandLine parser) {
    choices(parser, EngineSettings.Method.class);
    choices(parser, EngineSettings.Extraction.class);
    choices(parser, EngineSettings.RtModel.class);
    choices(parser, Learner.class);
    choices(parser, CrossValidation.class);
    choices(parser, NullModel.class);
    choices(parser, QMethod.class);
    choices(parser, DecoyMethod.class);
    choices(parser, Export.class);
    return parser
        .registerConverter(Tolerance.class, Spellings::tolerance)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  static String of(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <E extends Enum<E>> void choices(CommandLine parser, Class<E> type) {
    parser.registerConverter(type, text -> choice(type.getEnumConstants(), text));
  }

  private static <E extends Enum<E>> E choice(E[] choices, String text) {
    for (E choice : choices) {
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
