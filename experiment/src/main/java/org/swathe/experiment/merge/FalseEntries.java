package org.swathe.experiment.merge;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.classifier.QValues;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.umpire.library.ErrorFloor;

/**
 * Adds the errors of a library that was built from several runs to those of each run's search. A
 * row is wrong if its entry is false or if its peak is, so the two add up. And false entries were
 * cut from the background that all samples share: a run that shows a fifth of the library may still
 * show all of them, so their odds are five times as high among its rows.
 */
final class FalseEntries {
  private final Contenders library;
  private final double[] entryPeps;
  private final long entries;

  FalseEntries(Contenders library, ErrorFloor floor) {
    this.library = library;
    entryPeps = new double[library.size()];
    for (int assay = 0; assay < entryPeps.length; assay++) {
      String id = library.assays().get(library.rival()[assay]).precursorId();
      entryPeps[assay] = floor.lists(id) ? floor.precursorPep(id) : 0;
    }
    entries = IntStream.range(0, library.size()).filter(this::isBuilt).count();
  }

  /** With error probabilities that allow for both, and no q-value below their mean. */
  RunResult addedTo(RunResult result) {
    List<Identification> all = result.identifications();
    long shown = all.stream().filter(f -> f.qValue() <= CONFIDENT_Q && isBuilt(f.assay())).count();
    double excess = Math.max(1, (double) entries / Math.max(1, shown));
    double[] peps = all.stream().mapToDouble(found -> pep(found, excess)).toArray();
    int[] targets =
        IntStream.range(0, peps.length).filter(i -> !library.isDecoy(all.get(i).assay())).toArray();
    double[] means = QValues.meanPep(Arrays.stream(targets).mapToDouble(i -> peps[i]).toArray());
    double[] floors = new double[peps.length];
    for (int i = 0; i < targets.length; i++) {
      floors[targets[i]] = means[i];
    }
    List<Identification> corrected = new ArrayList<>();
    for (int i = 0; i < peps.length; i++) {
      Identification found = all.get(i);
      corrected.add(found.withErrorRates(Math.max(found.qValue(), floors[i]), peps[i]));
    }
    return result.with(corrected, result.unlisted());
  }

  private boolean isBuilt(int assay) {
    return !library.isDecoy(assay) && entryPeps[assay] > 0;
  }

  private double pep(Identification found, double excess) {
    double entry = entryPeps[found.assay()];
    double falseEntry = excess * entry / (excess * entry + 1 - entry);
    return 1 - (1 - falseEntry) * (1 - found.pep());
  }
}
