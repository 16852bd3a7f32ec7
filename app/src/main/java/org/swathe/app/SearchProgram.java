package org.swathe.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.swathe.experiment.Stages;

/** The search command, which alone knows the options and what they mean. */
public interface SearchProgram {
  /** How an option's value is entered. */
  enum Kind {
    FLAG,
    TEXT,
    CHOICE,
    FILE,
    FOLDER
  }

  /**
   * An option as the command's help describes it.
   *
   * @param standard what holds if it is left empty; empty if the help does not say
   * @param section its heading in the help; empty for an everyday option
   * @param repeats whether it takes several values
   */
  record Option(
      String name,
      String standard,
      String help,
      String section,
      Kind kind,
      boolean repeats,
      List<String> choices) {}

  /** The options that suit a kind of sample. */
  record Preset(String name, String help, Map<String, List<String>> options) {}

  List<Option> options();

  List<Preset> presets();

  /**
   * The search that these arguments ask for. Nothing is searched or written yet.
   *
   * @throws org.swathe.base.BadInputException if the command would refuse them
   */
  Stages stages(List<String> arguments);

  /** Whether a search writes a file of this name into its output folder. */
  boolean writes(Path file);

  /** A class whose {@code main} hands its streams to {@link SearchWorker}. */
  Class<?> worker();
}
