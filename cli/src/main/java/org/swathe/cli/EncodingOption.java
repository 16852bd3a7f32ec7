package org.swathe.cli;

import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.LegacyEncoding;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** {@code --encoding}, which every command has that reads a user's text. */
final class EncodingOption {
  private static final String NAME = "--encoding";

  /** These read none, or, as the later stages do, follow what a search was given. */
  private static final Set<String> WITHOUT = Set.of("simulate", "demo", "stage", "app");

  @Option(
      names = NAME,
      paramLabel = "NAME",
      description =
          "The encoding of text files that are not Unicode, such as windows-1251 or GBK (default:"
              + " windows-1252).")
  private @Nullable Charset charset;

  @Nullable Charset charset() {
    return charset;
  }

  static void addTo(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    if (WITHOUT.contains(spec.name())) {
      return;
    }
    if (command.getSubcommands().isEmpty() && spec.findOption(NAME) == null) {
      command.addMixin("encoding", new EncodingOption());
    }
    command.getSubcommands().values().forEach(EncodingOption::addTo);
  }

  /** Runs a command with its encoding in force. */
  @SuppressWarnings("try") // The readers find the encoding by themselves.
  static int execute(ParseResult parsed) {
    ParseResult last = parsed;
    while (last.hasSubcommand()) {
      last = last.subcommand();
    }
    CommandLine root = parsed.commandSpec().commandLine();
    try (LegacyEncoding encoding =
        LegacyEncoding.use(last.matchedOptionValue(NAME, null), root.getErr()::println)) {
      return new CommandLine.RunLast().execute(parsed);
    }
  }
}
