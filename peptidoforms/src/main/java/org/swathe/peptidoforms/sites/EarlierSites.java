package org.swathe.peptidoforms.sites;

import java.util.HashMap;
import java.util.Map;
import org.swathe.assays.PrecursorKey;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Localisation;
import org.swathe.peptidoforms.rows.Row;
import org.swathe.peptidoforms.rows.RunRows;

/**
 * Matching between runs neither raises nor lowers the confidence of a peak that was weighed before.
 */
public final class EarlierSites {
  private EarlierSites() {}

  /** The second pass's rows, with the first pass's confidence where that had the same peak. */
  public static RunRows kept(RunRows second, RunRows first) {
    Map<PrecursorKey, Identification> earlier = new HashMap<>();
    for (Row row : first.targets()) {
      if (row.found().localisation() != null) {
        earlier.put(PrecursorKey.of(row.assay()), row.found());
      }
    }
    return second.with(
        second.targets().stream()
            .map(
                row -> {
                  Identification before = earlier.get(PrecursorKey.of(row.assay()));
                  Localisation then = before == null ? null : before.localisation();
                  Localisation now = row.found().localisation();
                  if (before == null
                      || then == null
                      || now == null
                      || row.apexSeconds() < before.peak().startSeconds()
                      || row.apexSeconds() > before.peak().stopSeconds()) {
                    return row;
                  }
                  // The traces of the deciding ions go with the row's chromatogram.
                  return row.with(row.found().withLocalisation(then.withIons(now.ions())));
                })
            .toList());
  }
}
