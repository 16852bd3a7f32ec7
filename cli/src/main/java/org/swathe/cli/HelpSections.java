package org.swathe.cli;

import java.util.ArrayList;
import java.util.List;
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
  private HelpSections() {}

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
    List<OptionSpec> everyday = new ArrayList<>(help.commandSpec().options());
    StringBuilder sections = new StringBuilder();
    appendSections(help, help.commandSpec(), everyday, sections);
    return sections.isEmpty()
        ? help.optionList()
        : help.optionListExcludingGroups(everyday) + sections;
  }

  private static void appendSections(
      Help help, CommandSpec spec, List<OptionSpec> rest, StringBuilder text) {
    spec.mixins()
        .forEach(
            (name, mixin) -> {
              if (Character.isUpperCase(name.charAt(0))) {
                rest.removeIf(option -> mixin.findOption(option.longestName()) != null);
                text.append(help.createHeading("%n" + name + ":%n"));
                text.append(help.optionListExcludingGroups(mixin.options()));
              } else {
                appendSections(help, mixin, rest, text);
              }
            });
  }
}
