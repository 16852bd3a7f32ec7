package org.swathe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swathe.app.SearchProgram;
import org.swathe.app.SearchWorker;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.experiment.Stages;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** {@code swathe search} as the app sees it, and the entry point of the app's searches. */
public final class AppSearch implements SearchProgram {
  private static final List<String> SET = List.of("true");

  /** The form is what the app searches with; a second source of options would hide from it. */
  private static final String NOT_OFFERED = "--settings";

  public static void main(String[] args) throws IOException {
    PrintWriter toApp = new PrintWriter(System.out, true, UTF_8);
    SearchWorker.run(System.in, toApp, AppSearch::search, () -> System.exit(Failures.OTHER));
    System.exit(0);
  }

  private static int search(
      List<String> arguments, Progress progress, PrintWriter out, PrintWriter err) {
    String[] words = Stream.concat(Stream.of("search"), arguments.stream()).toArray(String[]::new);
    return Main.runWith(search -> search.reportTo(progress), out, err, words);
  }

  @Override
  public List<Option> options() {
    var spec = new CommandLine(new SearchArguments()).getCommandSpec();
    return HelpSections.of(spec).entrySet().stream()
        .flatMap(section -> section.getValue().stream().map(o -> describe(o, section.getKey())))
        .filter(option -> !option.name().equals(NOT_OFFERED))
        .toList();
  }

  private static Option describe(OptionSpec option, String section) {
    Class<?> type = option.auxiliaryTypes()[0];
    List<String> choices =
        type.getEnumConstants() instanceof Enum<?>[] constants
            ? Arrays.stream(constants).map(Spellings::offered).toList()
            : List.of();
    Kind kind = choices.isEmpty() ? Kind.TEXT : Kind.CHOICE;
    if (type == Path.class) {
      kind = option.paramLabel().equals("DIR") ? Kind.FOLDER : Kind.FILE;
    } else if (option.typeInfo().isBoolean()) {
      kind = Kind.FLAG;
    }
    String help = String.join(" ", option.description());
    return new Option(
        option.names()[0],
        HelpSections.statedDefault(option).orElse(""),
        help,
        section,
        kind,
        option.isMultiValue(),
        choices);
  }

  @Override
  public List<Preset> presets() {
    return List.of(
        new Preset("Whole proteome", "Cells, tissue or plasma, in like amounts.", Map.of()),
        new Preset(
            "Pull-down or dilution series",
            "The runs are not normalised.",
            Map.of("--no-normalisation", SET)),
        new Preset(
            "Phosphopeptides",
            "From a FASTA file, with phosphorylated S, T and Y.",
            Map.of("--variable-mod", List.of("Phospho@STY", "Oxidation@M"))),
        new Preset(
            "HLA class I peptides",
            "From a small FASTA file, cut anywhere.",
            Map.of(
                "--enzyme", List.of("unspecific"),
                "--min-length", List.of("8"),
                "--max-length", List.of("12"),
                "--fixed-mod", List.of("none"))),
        new Preset(
            "SILAC",
            "Light and heavy K and R, with their ratios.",
            Map.of("--labels", List.of("silac"))));
  }

  @Override
  public Stages stages(List<String> arguments) {
    SearchArguments parsed = new SearchArguments();
    CommandLine parser = Spellings.teach(new CommandLine(parsed));
    try {
      return parsed.job(parser.parseArgs(arguments.toArray(String[]::new))).stages(Progress.SILENT);
    } catch (ParameterException e) {
      throw new BadInputException(Failures.plainly(e));
    }
  }

  @Override
  public boolean writes(Path file) {
    return Destination.SEARCH.writes(file);
  }

  @Override
  public Class<?> worker() {
    return AppSearch.class;
  }
}
