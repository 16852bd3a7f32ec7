package org.swathe.cli;

import java.util.Objects;
import java.util.function.BiConsumer;
import org.swathe.base.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Finds options that the others leave without effect. One at its default asks for nothing.
 *
 * @param found takes such an option's name, and a sentence about it
 */
record IdleOptions(CommandSpec spec, BiConsumer<String, String> found) {
  static IdleOptions refusedIn(CommandSpec spec) {
    return new IdleOptions(
        spec,
        (name, sentence) -> {
          throw refusal(sentence);
        });
  }

  static BadInputException refusal(String sentence) {
    return new BadInputException(sentence + " Leave it out.");
  }

  void when(boolean idle, String circumstance, String... names) {
    for (String name : names) {
      if (idle && isChanged(name)) {
        found.accept(name, name + " has no effect " + circumstance + ".");
      }
    }
  }

  boolean isChanged(String name) {
    OptionSpec option = spec.findOption(name);
    return !Objects.equals(option.getValue(), option.initialValue());
  }
}
