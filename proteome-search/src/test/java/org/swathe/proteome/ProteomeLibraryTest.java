package org.swathe.proteome;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.Fasta;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.prediction.Batches;
import org.swathe.prediction.IonRange;
import org.swathe.prediction.library.AssayPrediction;
import org.swathe.prediction.library.PrecursorRange;
import org.swathe.umpire.database.SearchSpace;

class ProteomeLibraryTest {
  @Test
  void aLibraryThatTheHeapCannotHoldIsRefusedWithTheOptionsThatHelp() {
    PeptideDatabase database =
        new PeptideDatabase(
            List.of(Fasta.entry("P", "GAGSSEPVTGLDAKVEATFGVDESNAKTPVISGGPYEYR")),
            SearchSpace.DEFAULTS);
    AssayPrediction prediction =
        new AssayPrediction(
            12,
            IonRange.DEFAULTS,
            new PrecursorRange(2, 4, 350, 1500),
            new Batches(Workers.SERIAL, Progress.SILENT));
    ProteomeLibrary.requireRoom(database, prediction, 1_000_000);
    assertThatThrownBy(() -> ProteomeLibrary.requireRoom(database, prediction, 100))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("--max-mz", "--fragments", "-Xmx");
  }
}
