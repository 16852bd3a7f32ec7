package org.swathe.report.html;

import java.io.IOException;
import java.util.List;
import org.swathe.report.differential.Change;
import org.swathe.report.differential.Comparison;
import org.swathe.report.differential.Differential;

/** What the page itself holds of the comparisons. Their proteins are loaded on demand. */
record Changes(List<String> model, double threshold, List<Heading> comparisons) {
  record Heading(
      String condition, String reference, String obstacle, long tested, long significant) {}

  /** By protein, in the order of the index's groups. */
  private record Columns(
      int[] samples, int[] referenceSamples, double[] log2Ratio, double[] p, double[] adjustedP) {}

  static Changes write(Differential differential, DataFolder folder) throws IOException {
    List<Comparison> all = differential.comparisons();
    for (int i = 0; i < all.size(); i++) {
      List<Change> changes = all.get(i).changes();
      folder.write(
          "changes-" + i,
          new Columns(
              changes.stream().mapToInt(Change::samples).toArray(),
              changes.stream().mapToInt(Change::referenceSamples).toArray(),
              changes.stream().mapToDouble(Change::log2Ratio).toArray(),
              changes.stream().mapToDouble(Change::p).toArray(),
              changes.stream().mapToDouble(Change::adjustedP).toArray()));
    }
    return new Changes(
        differential.model(),
        Change.SIGNIFICANT,
        all.stream()
            .map(
                c ->
                    new Heading(
                        c.condition(), c.reference(), c.obstacle(), c.tested(), c.significant()))
            .toList());
  }
}
