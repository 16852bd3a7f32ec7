package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.swathe.dbsearch.database.PeptideDatabase;

/**
 * The wrong-monoisotope filter (Tsou's thesis, 2.2.12). Two peptidoforms of one sequence that elute
 * together an isotope or two apart, as a peptide and its deamidated peptidoform would seem to, are
 * one ion. The lighter stands, unless it is so much weaker that it must be noise below the real
 * one.
 */
final class MonoisotopeFilter {
  private static final double MIN_SHIFT = 0.5;
  private static final double MAX_SHIFT = 2.1;

  /** A wrong peptidoform matches only the ions without the modified residue: about half. */
  private static final double MIN_EVIDENCE_RATIO = 0.5;

  private MonoisotopeFilter() {}

  /** The hits that stand, in their order. */
  static List<Hit> apply(List<Hit> hits, PeptideDatabase database, double peakWidthSeconds) {
    Map<Integer, List<Hit>> bySequence =
        hits.stream().collect(Collectors.groupingBy(hit -> database.sequence(hit.form())));
    List<Hit> kept = new ArrayList<>();
    for (Hit hit : hits) {
      boolean stands = true;
      for (Hit other : bySequence.getOrDefault(database.sequence(hit.form()), List.of())) {
        double shift = database.mass(hit.form()) - database.mass(other.form());
        if (Math.abs(shift) > MIN_SHIFT
            && Math.abs(shift) < MAX_SHIFT
            && other.charge() == hit.charge()
            && other.query().spectrum() != hit.query().spectrum()
            && Math.abs(other.seconds() - hit.seconds()) < peakWidthSeconds / 2) {
          stands &= shift < 0 ? lighterStands(hit, other) : !lighterStands(other, hit);
        }
      }
      if (stands) {
        kept.add(hit);
      }
    }
    return kept;
  }

  private static boolean lighterStands(Hit lighter, Hit heavier) {
    return lighter.get(PsmScore.EVIDENCE) >= MIN_EVIDENCE_RATIO * heavier.get(PsmScore.EVIDENCE);
  }
}
