package org.swathe.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.swathe.engine.result.UnlistedAssay;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.merge.Pass;
import org.swathe.experiment.merge.SearchedRun;

/**
 * The site isomers and label channels that runs found beyond their library. Each run numbers its
 * own; here they become rows at the library's end, under the same numbers in all runs.
 */
final class UnlistedRows {
  private final Pass stored;
  private final Map<String, UnlistedAssay> byId = new TreeMap<>();

  UnlistedRows(Pass stored, List<SearchedRun> runs) {
    this.stored = stored;
    for (SearchedRun run : runs) {
      stored
          .results()
          .unlisted(run.name())
          .forEach(one -> byId.putIfAbsent(one.assay().precursorId(), one));
    }
    int row = stored.library().size();
    for (Map.Entry<String, UnlistedAssay> entry : byId.entrySet()) {
      entry.setValue(new UnlistedAssay(row++, entry.getValue().origin(), entry.getValue().assay()));
    }
  }

  /** By rising row. */
  List<UnlistedAssay> assays() {
    return new ArrayList<>(byId.values());
  }

  /** The pass with these rows. */
  Pass pass() {
    if (byId.isEmpty()) {
      return stored;
    }
    Contenders library = stored.library().plus(assays());
    return new Pass(
        library,
        stored
            .results()
            .renumbered(one -> Objects.requireNonNull(byId.get(one.assay().precursorId())).row()));
  }
}
