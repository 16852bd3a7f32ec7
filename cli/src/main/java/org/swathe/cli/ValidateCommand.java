package org.swathe.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.Decimals;
import org.swathe.report.validate.Figures;
import org.swathe.report.validate.Quantity;
import org.swathe.report.validate.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code swathe validate}. */
@Command(
    description = "Hold results against known answers or peaks marked by hand.",
    footer =
        "%nExample:%n  swathe validate --annotation sim/answers.tsv --design sim/design.tsv"
            + " results/report.tsv",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ValidateCommand extends Subcommand {

  @Option(
      names = "--annotation",
      required = true,
      paramLabel = "FILE",
      description =
          "A simulation's answers.tsv, or a table of precursor_id, run_id, leftWidth and"
              + " rightWidth (seconds).")
  private Path annotation;

  @Option(
      names = "--design",
      paramLabel = "FILE",
      description = "A table of Run, Condition and Concentration, for CVs and linearity.")
  private @Nullable Path design;

  @Option(
      names = "--quantity",
      paramLabel = "KIND",
      description = "The quantity to judge: precursor (default), normalised or ms1.")
  private Quantity quantity = Quantity.PRECURSOR;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the figures, their curves and validation.html with the plots here.")
  private @Nullable Path out;

  @Parameters(
      paramLabel = "RESULT",
      description = "A report of Swathe or DIA-NN, or a PyProphet export.")
  private Path result;

  @Mixin private QValueOption qValue = new QValueOption();

  @Override
  public Integer call() {
    IdleOptions.refusedIn(spec).when(design == null, "without --design", "--quantity");
    if (out != null) {
      Destination.VALIDATE.checkFolder(out, spec);
    }
    Validation validation =
        new Validation(result, annotation, design, qValue.threshold(), quantity);
    validation.notes().forEach(log()::println);
    print(validation.figures(), printed());
    if (out != null) {
      validation.write(out);
      printed().println("The plots are in " + out.resolve("validation.html") + ".");
    }
    return 0;
  }

  private static void print(List<Figures> groups, PrintWriter printed) {
    printed.printf(Locale.ROOT, "%-18s", "");
    groups.forEach(group -> printed.printf(Locale.ROOT, " %10s", group.group()));
    printed.println();
    for (Figures.Name name : Figures.Name.values()) {
      if (groups.stream().anyMatch(group -> !Double.isNaN(group.get(name)))) {
        printed.printf(Locale.ROOT, "%-18s", name.column());
        groups.forEach(g -> printed.printf(Locale.ROOT, " %10s", Decimals.fixed(g.get(name), 4)));
        printed.println();
      }
    }
  }
}
