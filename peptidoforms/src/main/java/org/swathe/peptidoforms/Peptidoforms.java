package org.swathe.peptidoforms;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.Progress;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.engine.RunSearch;
import org.swathe.engine.result.RunResult;
import org.swathe.peptidoforms.labels.ChannelSearch;
import org.swathe.peptidoforms.labels.Labelling;
import org.swathe.peptidoforms.rows.RunRows;
import org.swathe.peptidoforms.sites.EarlierSites;
import org.swathe.peptidoforms.sites.SiteSearch;
import org.swathe.peptidoforms.sites.VariableModifications;
import org.swathe.umpire.database.SearchSpace;

/**
 * Settles which form of its peptide each of a run's peaks is: first its sites, then its channels.
 */
public final class Peptidoforms {
  private final PrecursorTable library;
  private final @Nullable SearchSpace builtFrom;
  private final Labelling labelling;
  private final ClassifierSettings classifier;
  private @Nullable VariableModifications variable;

  /**
   * For the runs of one search.
   *
   * @param library that of the first pass
   * @param builtFrom null unless the library was built from these very runs
   */
  public Peptidoforms(
      PrecursorTable library,
      @Nullable SearchSpace builtFrom,
      Labelling labelling,
      ClassifierSettings classifier) {
    this.library = library;
    this.builtFrom = builtFrom;
    this.labelling = labelling;
    this.classifier = classifier;
  }

  public RunResult firstPass(RunSearch search, Progress progress) {
    return settled(search, search.result(), progress).result();
  }

  /** For match between runs, whose result has error rates of its own. */
  public RunResult secondPass(
      RunSearch search, RunResult result, Supplier<RunResult> firstPass, Progress progress) {
    RunRows rows = settled(search, result, progress);
    if (!variable().isEmpty()) {
      rows = EarlierSites.kept(rows, new RunRows(library, firstPass.get(), labelling::unlabelled));
    }
    return rows.result();
  }

  private RunRows settled(RunSearch search, RunResult result, Progress progress) {
    RunRows rows = new RunRows(search.library().table(), result, labelling::unlabelled);
    if (!variable().isEmpty()) {
      progress.stage("Localising modifications", 0);
      // A library that was cut from these peaks would only repeat what they say.
      PrecursorTable independent = builtFrom == null ? library : new PrecursorTable();
      rows = new SiteSearch(search, variable(), independent).localise(rows);
    }
    if (!labelling.isEmpty()) {
      progress.stage("Measuring the channels", 0);
      rows = new ChannelSearch(search, labelling, classifier, rows).rows();
    }
    return rows;
  }

  private synchronized VariableModifications variable() {
    if (variable == null) {
      variable =
          VariableModifications.of(
              library, builtFrom == null ? List.of() : builtFrom.variable(), labelling::isLabel);
    }
    return variable;
  }
}
