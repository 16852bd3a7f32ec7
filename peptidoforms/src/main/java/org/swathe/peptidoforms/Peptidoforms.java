package org.swathe.peptidoforms;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.Progress;
import org.swathe.engine.RunSearch;
import org.swathe.engine.result.RunResult;
import org.swathe.peptidoforms.rows.RunRows;
import org.swathe.peptidoforms.sites.EarlierSites;
import org.swathe.peptidoforms.sites.SiteSearch;
import org.swathe.peptidoforms.sites.VariableModifications;
import org.swathe.umpire.database.SearchSpace;

/** Settles which form of its peptide each of a run's peaks is. */
public final class Peptidoforms {
  private final PrecursorTable library;
  private final @Nullable SearchSpace builtFrom;
  private @Nullable VariableModifications variable;

  /**
   * For the runs of one search.
   *
   * @param library that of the first pass
   * @param builtFrom null unless the library was built from these very runs
   */
  public Peptidoforms(PrecursorTable library, @Nullable SearchSpace builtFrom) {
    this.library = library;
    this.builtFrom = builtFrom;
  }

  public RunResult firstPass(RunSearch search, Progress progress) {
    return localised(search, rows(search, search.result()), progress).result();
  }

  /** For match between runs, whose result has error rates of its own. */
  public RunResult secondPass(
      RunSearch search, RunResult result, Supplier<RunResult> firstPass, Progress progress) {
    RunRows rows = localised(search, rows(search, result), progress);
    if (!variable().isEmpty()) {
      rows =
          EarlierSites.kept(rows, new RunRows(library, firstPass.get(), UnaryOperator.identity()));
    }
    return rows.result();
  }

  private RunRows rows(RunSearch search, RunResult result) {
    return new RunRows(search.library().table(), result, UnaryOperator.identity());
  }

  private RunRows localised(RunSearch search, RunRows rows, Progress progress) {
    if (variable().isEmpty()) {
      return rows;
    }
    progress.stage("Localising modifications", 0);
    // A library that was cut from these peaks would only repeat what they say.
    PrecursorTable independent = builtFrom == null ? library : new PrecursorTable();
    return new SiteSearch(search, variable(), independent).localise(rows);
  }

  private synchronized VariableModifications variable() {
    if (variable == null) {
      variable =
          VariableModifications.of(
              library, builtFrom == null ? List.of() : builtFrom.variable(), modification -> false);
    }
    return variable;
  }
}
