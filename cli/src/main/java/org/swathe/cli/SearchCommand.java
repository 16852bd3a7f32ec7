package org.swathe.cli;

import org.jspecify.annotations.Nullable;
import org.swathe.base.Progress;
import org.swathe.experiment.Scheduler;
import org.swathe.experiment.Search;
import org.swathe.experiment.Stages;
import org.swathe.experiment.merge.Experiment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code swathe search}. */
@Command(
    name = "search",
    description = "Identify and quantify peptides and proteins in runs.",
    customSynopsis = {
      "swathe search --library FILE --out DIR [OPTIONS] RUN...",
      "       swathe search --fasta FILE --out DIR [OPTIONS] RUN..."
    },
    optionListHeading = "%nEveryday options:%n",
    parameterListHeading =
        "%nExample:%n  swathe search --library assays.tsv --fasta human.fasta --out results"
            + " runs/%n%n",
    sortOptions = false)
final class SearchCommand extends Subcommand {
  @Mixin private final SearchArguments arguments = new SearchArguments();
  private @Nullable Scheduler scheduler;
  private @Nullable Progress listener;

  /** Has the runs' passes taken by other processes. */
  void scheduleWith(@Nullable Scheduler other) {
    scheduler = other;
  }

  /** Has progress go there, and not to the error stream. */
  void reportTo(Progress other) {
    listener = other;
  }

  @Override
  public Integer call() {
    SearchJob job = arguments.job(spec.commandLine().getParseResult());
    try (ProgressDisplay display = ProgressDisplay.on(log())) {
      Progress shown = listener == null ? display : listener;
      return job.run(stages -> search(job, stages), shown).print(display, printed());
    }
  }

  private Experiment search(SearchJob job, Stages stages) {
    if (scheduler == null) {
      return Search.run(stages);
    }
    Plan.write(job, stages.runs());
    return Search.run(stages, scheduler);
  }
}
