package org.swathe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.experiment.Scheduler;
import org.swathe.experiment.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The {@code swathe} command: picks the subcommand and turns its outcome into an exit status. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, charsetOf("stdout")),
            new PrintWriter(System.err, true, charsetOf("stderr")),
            args));
  }

  /** A Windows console has a code page of its own, which Java names. Files and pipes get UTF-8. */
  private static Charset charsetOf(String stream) {
    String console = System.getProperty("sun." + stream + ".encoding");
    return File.separatorChar == '\\' && console != null && Charset.isSupported(console)
        ? Charset.forName(console)
        : UTF_8;
  }

  /** Runs a command line and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    return run(null, out, err, args);
  }

  /** The same, with the passes of {@code search} handed to a scheduler, unless that is null. */
  public static int run(
      @Nullable Scheduler scheduler, PrintWriter out, PrintWriter err, String... args) {
    return runWith(search -> search.scheduleWith(scheduler), out, err, args);
  }

  static int runWith(
      Consumer<SearchCommand> setUp, PrintWriter out, PrintWriter err, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      Stream<String> command = Arrays.stream(args).skip(1);
      return run(out, err, Stream.concat(command, Stream.of("--help")).toArray(String[]::new));
    }
    try {
      CommandLine parser = parser(args).setOut(out).setErr(err);
      CommandLine search = parser.getSubcommands().get("search");
      if (search != null) {
        setUp.accept(search.getCommand());
      }
      if (args.length == 0) {
        parser.usage(err);
        return Failures.BAD_INPUT;
      }
      return parser.execute(args);
    } catch (OutOfMemoryError e) {
      return Failures.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("app", AppCommand.class);
    commands.put("search", SearchCommand.class);
    commands.put("pseudo-spectra", PseudoSpectraCommand.class);
    commands.put("library", LibraryCommand.class);
    commands.put("classify", ClassifyCommand.class);
    commands.put("quantify", QuantifyCommand.class);
    commands.put("consensus", ConsensusCommand.class);
    commands.put("inspect", InspectCommand.class);
    commands.put("convert", ConvertCommand.class);
    commands.put("simulate", SimulateCommand.class);
    commands.put("validate", ValidateCommand.class);
    commands.put("stage", StageCommand.class);
    commands.put("demo", DemoCommand.class);
    return commands;
  }

  static CommandLine parser(String... args) {
    CommandSpec root = CommandSpec.create().name("swathe").version("Swathe " + Version.NUMBER);
    root.usageMessage()
        .description("Identifies and quantifies peptides in DIA and SWATH mass spectrometry runs.")
        .footer(
            "",
            "To see it work:        swathe demo",
            "In your browser:       swathe app",
            "With a library:        swathe search --library assays.tsv --out results runs/",
            "Without one:           swathe search --fasta proteins.fasta --out results runs/",
            "A command's options:   swathe search --help");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    CommandLine parser = new CommandLine(root);
    // Reading a command's annotations takes tens of milliseconds, so only the one asked for is
    // read.
    Map<String, Class<?>> commands = commands();
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().removeIf(name -> !name.equals(args[0]));
    }
    commands.forEach(parser::addSubcommand);
    EncodingOption.addTo(parser);
    HelpSections.addTo(parser);
    return Spellings.teach(parser)
        .setExecutionStrategy(EncodingOption::execute)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((e, given) -> Failures.report(e))
        .setExecutionExceptionHandler((e, line, parsed) -> Failures.report(e, line.getErr()));
  }
}
