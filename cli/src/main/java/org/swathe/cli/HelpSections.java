package org.swathe.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Gives every command {@code --help}. Its everyday options come first; a mixin whose name starts
 * with a capital letter follows as a section under that heading.
 */
final class HelpSections {
  private static final Pattern DEFAULT = Pattern.compile("\\(default: ([^)]+)\\)");

  private HelpSections() {}

  /** What the help says holds without the option, which its value may not tell. */
  static Optional<String> statedDefault(OptionSpec option) {
    return DEFAULT
        .matcher(String.join(" ", option.description()))
        .results()
        .map(found -> found.group(1))
        .findFirst();
  }

  static void addTo(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    if (spec.findOption("--help") == null) {
      spec.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    command
        .getHelpSectionMap()
        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpSections::options);
    command.getSubcommands().values().forEach(HelpSections::addTo);
  }

  private static String options(Help help) {
    Map<String, List<OptionSpec>> sections = of(help.commandSpec());
    StringBuilder text = new StringBuilder();
    sections.forEach(
        (heading, options) -> {
          text.append(heading.isEmpty() ? "" : help.createHeading("%n" + heading + ":%n"));
          text.append(help.optionListExcludingGroups(options));
        });
    return sections.size() == 1 ? help.optionList() : text.toString();
  }

  /** The options by their headings. The everyday ones come first, under an empty one. */
  static Map<String, List<OptionSpec>> of(CommandSpec command) {
    Map<String, List<OptionSpec>> sections = new LinkedHashMap<>();
    List<OptionSpec> everyday = new ArrayList<>(command.options());
    sections.put("", everyday);
    addSections(command, everyday, sections);
    return sections;
  }

  private static void addSections(
      CommandSpec spec, List<OptionSpec> rest, Map<String, List<OptionSpec>> sections) {
    spec.mixins()
        .forEach(
            (name, mixin) -> {
              if (Character.isUpperCase(name.charAt(0))) {
                rest.removeIf(option -> mixin.findOption(option.longestName()) != null);
                sections.put(name, mixin.options());
              } else {
                addSections(mixin, rest, sections);
              }
            });
  }
}
