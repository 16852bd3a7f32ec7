package org.swathe.report.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.swathe.base.io.Decimals;
import org.swathe.base.io.OutputFile;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.QuantifiedProtein;
import org.swathe.experiment.merge.SearchedRun;

/**
 * The three headerless files of SAINT's intensity model, with Top6pep/Top6fra amounts as in
 * DIA-Umpire. A run's condition is its bait.
 */
final class SaintTables {
  /** SAINT splits its lines at any white space. */
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private static final int DIGITS = 6;

  private SaintTables() {}

  static void write(Path folder, Experiment experiment, Design design) {
    List<QuantifiedProtein> preys = experiment.proteins();
    OutputFile.text(
        folder.resolve("saint-bait.txt"),
        out -> {
          for (SearchedRun run : experiment.runs()) {
            Design.Sample sample = design.of(run.name());
            line(out, run.name(), sample.condition(), sample.control() ? "C" : "T");
          }
        });
    OutputFile.text(
        folder.resolve("saint-prey.txt"),
        out -> {
          for (QuantifiedProtein prey : preys) {
            String genes = prey.group().genes();
            line(
                out,
                prey.group().accessions(),
                genes.isEmpty() ? prey.group().accessions() : genes);
          }
        });
    OutputFile.text(
        Export.SAINT.file(folder),
        out -> {
          for (SearchedRun run : experiment.runs()) {
            for (QuantifiedProtein prey : preys) {
              float amount = prey.amounts().topSix()[run.column()];
              if (amount > 0) {
                line(
                    out,
                    run.name(),
                    design.of(run.name()).condition(),
                    prey.group().accessions(),
                    Decimals.significant(amount, DIGITS));
              }
            }
          }
        });
  }

  private static void line(Writer out, String... cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      out.write(SPACE.matcher(cells[i]).replaceAll("_"));
      out.write(i + 1 < cells.length ? '\t' : '\n');
    }
  }
}
