package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swathe.base.Workers;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.umpire.PseudoSpectrum;

/** One search of all spectra: the index nominates peptides, and the scorer matches them in full. */
record SearchPass(PeptideDatabase database, MassCalibration calibration, FragmentationModel model) {
  /** Peptides that an index covers at least, which keeps its ions within the processor's cache. */
  private static final int BATCH_FORMS = 1024;

  /** Bounds a task, so that threads finish together. */
  private static final int BATCH_QUERIES = 2048;

  /**
   * The best hits of each spectrum, in the order of the spectra.
   *
   * @param kept how many a spectrum may have; DIA spectra often hold several peptides
   */
  List<Hit> run(List<PseudoSpectrum> spectra, int kept, Workers workers) {
    List<List<Query>> batches = batches(spectra);
    List<Hit> hits = new ArrayList<>();
    workers.map(batches.size(), b -> search(batches.get(b), spectra, kept)).forEach(hits::addAll);
    hits.sort(
        Comparator.<Hit>comparingInt(h -> h.query().spectrum()).thenComparing(Hit.BEST_FIRST));
    List<Hit> best = new ArrayList<>();
    int to;
    for (int from = 0; from < hits.size(); from = to) {
      to = from + 1;
      while (to < hits.size()
          && hits.get(to).query().spectrum() == hits.get(from).query().spectrum()) {
        to++;
      }
      measureLeads(hits.subList(from, to));
      best.addAll(hits.subList(from, Math.min(to, from + kept)));
    }
    return best;
  }

  /** Queries of like mass share an index. Wide ones would bloat that of narrow ones. */
  private List<List<Query>> batches(List<PseudoSpectrum> spectra) {
    List<Query> queries = new ArrayList<>();
    for (int s = 0; s < spectra.size(); s++) {
      queries.addAll(Query.of(s, spectra.get(s), calibration, database));
    }
    queries.sort(Comparator.comparing(Query::isWide).thenComparingInt(Query::firstForm));
    List<List<Query>> batches = new ArrayList<>();
    int to;
    for (int from = 0; from < queries.size(); from = to) {
      Query first = queries.get(from);
      int lastStart = first.firstForm() + Math.max(BATCH_FORMS, first.candidates());
      to = from + 1;
      while (to < Math.min(queries.size(), from + BATCH_QUERIES)
          && queries.get(to).isWide() == first.isWide()
          && queries.get(to).firstForm() <= lastStart) {
        to++;
      }
      batches.add(queries.subList(from, to));
    }
    return batches;
  }

  private List<Hit> search(List<Query> batch, List<PseudoSpectrum> spectra, int kept) {
    int endForm = batch.stream().mapToInt(Query::endForm).max().orElseThrow();
    FragmentIndex index =
        new FragmentIndex(
            database, batch.get(0).firstForm(), endForm, calibration.fragment().tolerance());
    SpectrumScorer scorer = new SpectrumScorer(database, calibration, model);
    Map<Integer, PeakList> peakLists = new HashMap<>();
    List<Hit> all = new ArrayList<>();
    List<Hit> hits = new ArrayList<>();
    for (Query query : batch) {
      PseudoSpectrum spectrum = spectra.get(query.spectrum());
      PeakList peaks =
          peakLists.computeIfAbsent(
              query.spectrum(), s -> new PeakList(spectrum, calibration.fragment()));
      hits.clear();
      // The index ranks roughly, so it nominates more than are kept.
      for (int form : index.best(query, peaks, 3 * kept)) {
        Hit hit = scorer.score(spectrum, peaks, query, form);
        if (hit != null) {
          hits.add(hit);
        }
      }
      hits.sort(Hit.BEST_FIRST);
      all.addAll(hits.subList(0, Math.min(hits.size(), kept)));
    }
    return all;
  }

  /** Another peptidoform of the same sequence is no rival: it differs in a few ions at most. */
  private void measureLeads(List<Hit> ranked) {
    for (Hit hit : ranked) {
      float rival = 0;
      for (Hit other : ranked) {
        if (database.sequence(other.form()) != database.sequence(hit.form())) {
          rival = Math.max(rival, other.get(PsmScore.EVIDENCE));
        }
      }
      hit.set(PsmScore.LEAD, hit.get(PsmScore.EVIDENCE) - rival);
    }
  }
}
