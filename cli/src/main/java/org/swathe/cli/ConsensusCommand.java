package org.swathe.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.swathe.report.consensus.Consensus;
import org.swathe.report.consensus.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code swathe consensus}. */
@Command(
    description = "Combine engines' results, marking where they agree.",
    footer = "%nExample:%n  swathe consensus --out both.tsv results/report.tsv diann-report.tsv",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ConsensusCommand extends Subcommand {

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The table to write.")
  private Path out;

  @Parameters(
      arity = "2..*",
      paramLabel = "RESULT",
      description = "Reports of Swathe or DIA-NN, or PyProphet exports, for the same runs.")
  private List<Path> results;

  @Mixin private QValueOption qValue = new QValueOption();

  @Override
  public Integer call() {
    Destination.checkFile(out, spec);
    Consensus consensus = Consensus.of(results, qValue.threshold());
    consensus.write(out);
    for (Verdict.Concordance status : Verdict.Concordance.values()) {
      printed().printf(Locale.ROOT, "%-12s %,10d%n", status, consensus.count(status));
    }
    printed().println("Written to " + out);
    return 0;
  }
}
