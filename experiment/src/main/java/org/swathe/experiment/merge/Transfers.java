package org.swathe.experiment.merge;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.swathe.assays.PrecursorKey;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.RunResult;

/** Tells which peaks pass only through match between runs. */
final class Transfers {
  private final Pass first;
  private final Pass last;
  private final Map<Integer, PrecursorKey> firstKeys = new HashMap<>();
  private final Map<Integer, PrecursorKey> lastKeys = new HashMap<>();

  Transfers(Pass first, Pass last) {
    this.first = first;
    this.last = last;
  }

  /** The assays that pass in this result, and that the first pass did not find at the same peak. */
  BitSet in(SearchedRun run, RunResult reported) {
    BitSet transferred = new BitSet();
    if (first.results() == last.results()) {
      return transferred;
    }
    Map<PrecursorKey, Peak> own = new HashMap<>();
    for (Identification found : first.results().result(run.name()).identifications()) {
      if (found.qValue() <= CONFIDENT_Q) {
        own.put(key(first, firstKeys, found), found.peak());
      }
    }
    for (Identification found : reported.identifications()) {
      if (found.qValue() <= CONFIDENT_Q) {
        Peak before = own.get(key(last, lastKeys, found));
        float apex = found.peak().apexSeconds();
        transferred.set(
            found.assay(),
            before == null || apex < before.startSeconds() || apex > before.stopSeconds());
      }
    }
    return transferred;
  }

  private static PrecursorKey key(
      Pass pass, Map<Integer, PrecursorKey> known, Identification found) {
    return known.computeIfAbsent(
        found.assay(), assay -> PrecursorKey.of(pass.library().assays().get(assay)));
  }
}
