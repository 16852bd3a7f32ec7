package org.swathe.training;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.swathe.base.io.Table;
import org.swathe.base.io.TableReader;
import org.swathe.chem.NeutralLoss;
import org.swathe.prediction.model.Ions;

/** Which ions each source of spectra looked for. The absence of others says nothing. */
final class LookedFor {
  /** What an assay library can be trusted to have considered. */
  private static final Limits OF_ASSAYS = new Limits(3, 400, 1500, "");

  /** One source's limits. */
  record Limits(int minNumber, double minMz, double maxMz, String losses) {
    boolean include(Ions ions, int ion) {
      NeutralLoss loss = Ions.loss(ion);
      return ions.number(ion) >= minNumber
          && ions.mz(ion) >= minMz
          && ions.mz(ion) <= maxMz
          && (loss == NeutralLoss.NONE || losses.contains(loss.name()));
    }
  }

  private final Map<String, Limits> bySource = new HashMap<>();

  LookedFor(Path file) {
    if (!Files.exists(file)) {
      return;
    }
    try (Table table = TableReader.open(file, "file")) {
      while (table.next()) {
        bySource.put(
            Tables.sourceOf(Path.of(table.text(table.require("file")))),
            new Limits(
                (int) table.number(table.require("min_ordinal")),
                table.number(table.require("min_mz")),
                table.number(table.require("max_mz")),
                table.text(table.require("losses"))));
      }
    }
  }

  Limits of(String source) {
    return bySource.getOrDefault(source, OF_ASSAYS);
  }
}
