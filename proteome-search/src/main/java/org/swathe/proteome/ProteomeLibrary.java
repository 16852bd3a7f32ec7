package org.swathe.proteome;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.swathe.base.BadInputException;
import org.swathe.chem.Masses;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.prediction.library.AssayPrediction;
import org.swathe.prediction.library.AssayPrediction.Request;
import org.swathe.prediction.library.PrecursorRange;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;

/** The predicted library of a database's targets. */
public final class ProteomeLibrary {
  // What a precursor takes while a library is sorted and written.
  private static final int BYTES_PER_PRECURSOR = 200;
  private static final int BYTES_PER_FRAGMENT = 12;

  /** About this share of the charges that put a peptide in range are likely. */
  private static final double LIKELY_SHARE = 0.6;

  private ProteomeLibrary() {}

  /** Fails at the start if the heap could not hold the assays. */
  public static void predict(
      PeptideDatabase database, AssayPrediction prediction, Consumer<Assay> sink) {
    int[] targets = IntStream.range(0, database.size()).filter(f -> !database.isDecoy(f)).toArray();
    requireRoom(database, prediction, Runtime.getRuntime().maxMemory());
    prediction.predict(
        targets.length,
        i -> new Request(database.peptide(targets[i]), 0, proteins(database, targets[i])),
        sink);
  }

  static void requireRoom(PeptideDatabase database, AssayPrediction prediction, long heapBytes) {
    PrecursorRange range = prediction.range();
    long inRange = 0;
    for (int charge = range.minCharge(); charge <= range.maxCharge(); charge++) {
      inRange +=
          database.firstFrom(Masses.neutral(range.maxMz(), charge))
              - database.firstFrom(Masses.neutral(range.minMz(), charge));
    }
    // Half of the database is decoys.
    double precursors = LIKELY_SHARE * inRange / 2;
    double bytes =
        precursors * (BYTES_PER_PRECURSOR + (double) BYTES_PER_FRAGMENT * prediction.fragments());
    if (bytes > heapBytes) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "About %,.0f precursors would take %.1f GB, and Java may use %.1f GB. Narrow"
                  + " --min-mz and --max-mz, allow fewer --fragments, --variable-mod or"
                  + " --missed-cleavages, or set JAVA_OPTS=-Xmx%.0fg.",
              precursors,
              bytes / 1e9,
              heapBytes / 1e9,
              Math.ceil(1.3 * bytes / 1e9)));
    }
  }

  private static List<Protein> proteins(PeptideDatabase database, int form) {
    return Protein.distinct(
        Arrays.stream(database.proteinsOf(form)).mapToObj(database.proteins()::get).toList());
  }
}
