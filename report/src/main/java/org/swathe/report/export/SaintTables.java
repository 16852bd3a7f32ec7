package org.swathe.report.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.swathe.base.BadInputException;
import org.swathe.base.io.CellText;
import org.swathe.base.io.Decimals;
import org.swathe.base.io.OutputFile;
import org.swathe.base.io.Table;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.QuantifiedProtein;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.quant.Samples.Sample;

/**
 * The three headerless files of SAINT's intensity model, with Top6pep/Top6fra amounts as in
 * DIA-Umpire. A run's condition is its bait.
 */
final class SaintTables {
  /** SAINT splits its lines at any white space, and a spreadsheet would join them at a quote. */
  private static final Pattern BREAK = Pattern.compile("(?U)[\\s\\p{Cntrl}\"]+");

  private static final int DIGITS = 6;

  private SaintTables() {}

  static void write(Path folder, Experiment experiment, Design design) {
    List<QuantifiedProtein> preys = experiment.proteins();
    OutputFile.text(
        folder.resolve("saint-bait.txt"),
        out -> {
          for (Sample sample : experiment.samples().list()) {
            Design.Sample listed = design.of(experiment.runs().get(sample.firstRun()).name());
            line(out, sample.name(), listed.condition(), listed.control() ? "C" : "T");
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
          for (Sample sample : experiment.samples().list()) {
            SearchedRun run = experiment.runs().get(sample.firstRun());
            for (QuantifiedProtein prey : preys) {
              float amount = prey.amounts().topSix()[run.column()];
              if (amount > 0) {
                line(
                    out,
                    sample.name(),
                    design.of(run.name()).condition(),
                    prey.group().accessions(),
                    Decimals.significant(amount, DIGITS));
              }
            }
          }
        });
  }

  /** Throws if two runs or two baits would get one name. */
  static void check(Design design, List<String> runs) {
    List<String> baits = runs.stream().map(run -> design.of(run).condition()).distinct().toList();
    for (List<String> names : List.of(runs, baits)) {
      Map<String, String> written = new HashMap<>();
      for (String name : names) {
        String other = written.put(word(name), name);
        if (other != null) {
          throw new BadInputException(
              "SAINT allows no spaces, so %s and %s would be one. Rename one of them."
                  .formatted(Table.quote(other), Table.quote(name)));
        }
      }
    }
  }

  private static String word(String name) {
    return CellText.guarded(BREAK.matcher(name).replaceAll("_"));
  }

  private static void line(Writer out, String... cells) throws IOException {
    for (int i = 0; i < cells.length; i++) {
      out.write(word(cells[i]));
      out.write(i + 1 < cells.length ? '\t' : '\n');
    }
  }
}
